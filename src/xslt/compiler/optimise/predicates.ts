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
  type Step,
} from '../ir/expression.js';
import { childrenOfExpression } from '../ir/children.js';
import type { Equality } from '../ir/sequence-forms.js';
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
 * An equality where `key` depends only on the node, and `value` does not depend on it. Without `rules`, the sides are
 * compared as in XPath 1.0.
 */
export interface Join {
  readonly key: Expression;
  readonly value: Expression;
  readonly rules?: Equality['rules'];
}

/** The test as a join, if it is one. */
export function joinOf(test: Expression): Join | undefined {
  const equality = test.type === 'known' ? test.equality : undefined;
  const sides = equality ?? (test.type === 'binary' && test.operator === '=' ? test : undefined);
  if (sides === undefined) return undefined;
  const [key, value] = sides.left.uses & NODE ? [sides.left, sides.right] : [sides.right, sides.left];
  if (!(key.uses & NODE) || key.uses & (CURRENT | LOCAL | IMPURE)) return undefined;
  if (value.uses & (NODE | ROOT | IMPURE) || value.type === 'literal') return undefined;
  const isIndexed = equality !== undefined || typeOf(key) === 'node-set' || typeOf(key) === 'string';
  return isIndexed ? { key, value, rules: equality?.rules } : undefined;
}

/** Finds a join that the predicate requires. */
export function joinIn(predicate: Expression, isGuarded = false): Join | undefined {
  if (predicate.type === 'binary' && predicate.operator === 'and')
    return joinIn(predicate.left, isGuarded) ?? joinIn(predicate.right, true);
  const join = joinOf(predicate);
  // A join evaluates both sides before the tests to their left, which may be there to prevent an error.
  const isSafe = !isGuarded || join?.rules !== undefined || (join && cannotFail(join.key) && cannotFail(join.value));
  return isSafe ? join : undefined;
}

const SAFE_LEAVES = /^(literal|context|current|root|variable|global|fixed|focus-item)$/;
const SAFE_FORMS = /^(step|filter|binary|negate|concat|call|one|first|known|atoms|atom-text)$/;
const SAFE_CALLS =
  /^((local-)?name|namespace-uri|generate-id|string(-length)?|substring(-\w+)?|normalize-space|translate|contains|starts-with|boolean|not|number|count|position|last)$/;

/** Whether an expression is sure to raise no error of its own. */
export function cannotFail(expression: Expression): boolean {
  if (SAFE_LEAVES.test(expression.type)) return true;
  if (!SAFE_FORMS.test(expression.type) || (expression.type === 'call' && !SAFE_CALLS.test(expression.name)))
    return false;
  const needsNodes = (i: number): boolean => {
    if (expression.type === 'call') return expression.callee.params[i] === 'node-set';
    if (expression.type === 'binary') return expression.operator === '|';
    return i === 0 && (expression.type === 'step' || expression.type === 'filter');
  };
  return childrenOfExpression(expression).expressions.every(
    (part, i) => cannotFail(part) && (!needsNodes(i) || typeOf(part) === 'node-set'),
  );
}

/** Whether a step such as `parent::table[@border]` can be tested without a loop. Most patterns of XSLT 3.0 have one. */
export function testsParent({ axis, base, predicates }: Step): boolean {
  return axis === 'parent' && base.type === 'context' && !predicates.some(isPositional);
}
