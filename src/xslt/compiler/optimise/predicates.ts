import {
  comparedWithPosition,
  CURRENT,
  type Expression,
  FOCUS,
  IMPURE,
  isPositional,
  LOCAL,
  NODE,
  ROOT,
  SIZE,
  typeOf,
} from '../ir/expression.js';
import { isIndex } from '../ir/shapes.js';

/** How a predicate is run. */
export type PredicatePlan =
  /** On each node, with no position. */
  | 'test'
  /** It is one number, which picks one node. */
  | 'index'
  /** It is `position() = value`, with one value for all nodes. */
  | 'positions'
  /** It has one value for all nodes, which may turn out to be a number. */
  | 'constant'
  /** On each node, while they are counted. */
  | 'counted'
  /** On each node of a list, whose length is known. */
  | 'sized';

/** `isListed` says that the nodes can be had as a list at no cost. */
export function planOf(predicate: Expression, isListed: boolean): PredicatePlan {
  if (!isPositional(predicate)) return 'test';
  if (isIndex(predicate) && !(predicate.uses & IMPURE)) return 'index';
  const wanted = comparedWithPosition(predicate);
  if (isListed && wanted !== undefined && !(wanted.uses & (FOCUS | IMPURE))) return 'positions';
  if (isListed && !(predicate.uses & (FOCUS | IMPURE))) return 'constant';
  return predicate.uses & SIZE ? 'sized' : 'counted';
}

/**
 * Finds an equality that the predicate requires, where one side depends only on the node and the other does not depend
 * on it.
 */
export function joinIn(predicate: Expression, isGuarded = false): [key: Expression, value: Expression] | undefined {
  if (predicate.type !== 'binary') return undefined;
  const { operator, left, right } = predicate;
  if (operator === 'and') return joinIn(left, isGuarded) ?? joinIn(right, true);
  const [key, value] = left.uses & NODE ? [left, right] : [right, left];
  if (operator !== '=' || !(key.uses & NODE) || key.uses & (CURRENT | LOCAL | IMPURE)) return undefined;
  if (value.uses & (NODE | ROOT | IMPURE) || value.type === 'literal') return undefined;
  // A join evaluates both sides before the tests to their left, which may be there to prevent an error.
  if (isGuarded && !(cannotFail(key) && cannotFail(value))) return undefined;
  return typeOf(key) === 'node-set' || typeOf(key) === 'string' ? [key, value] : undefined;
}

function cannotFail(path: Expression): boolean {
  if (path.type !== 'step') return ['context', 'current', 'variable'].includes(path.type);
  return path.predicates.length === 0 && typeOf(path.base) === 'node-set' && cannotFail(path.base);
}
