import type { Axis } from '../../xpath/syntax.js';
import { CONTEXT_NODE, filter, NO_PREDICATES, step } from '../ir/build.js';
import { mapList } from '../ir/children.js';
import {
  type Binary,
  type Filter,
  type Expression,
  comparedWithPosition,
  FOCUS,
  isPositional,
  NODE,
  POSITION,
  ROOT,
  type Step,
  type Test,
  typeOf,
} from '../ir/expression.js';
import { nameKeyOf } from '../ir/node-tests.js';
import { isSingle } from '../ir/shapes.js';
import { inputsOf } from './inputs.js';
import { joinIn } from './predicates.js';
import { nearestOnAxis } from './sideways.js';

const varies = (expression: Expression): boolean => (expression.uses & ~ROOT) !== 0;

/** A path or a union in the form that is cheapest to run, given that its parts are. */
export function simplifiedExpression(expression: Expression): Expression {
  if (expression.type === 'step') {
    const { base, axis, test, predicates } = expression;
    // Most steps are as simple as can be, and need no copy.
    if (predicates.length === 0 && axis !== 'self' && !isDoubleSlash(base)) return expression;
    return simplifiedStep(base, axis, test, mapList(predicates, simplifiedPredicate));
  }
  if (expression.type === 'filter') {
    const simplified = withSimplifiedPredicates(expression);
    return nearestOnAxis(simplified.base, simplified.predicates) ?? simplified;
  }
  return expression.type === 'binary' && expression.operator === '|' ? simplifiedUnion(expression) : expression;
}

/** The steps of a pattern stay as they are written, since it is matched from the last to the first. */
export function simplifiedPath(path: Expression): Expression {
  return path.type === 'step' ? withSimplifiedPredicates(path) : path;
}

function withSimplifiedPredicates(path: Step | Filter): Step | Filter {
  const predicates = mapList(path.predicates, simplifiedPredicate);
  return predicates === path.predicates ? path : { ...path, predicates };
}

function isDoubleSlash(path: Expression): path is Step & { readonly axis: 'descendant-or-self' } {
  return (
    path.type === 'step' && path.axis === 'descendant-or-self' && path.test.type === 'node' && !path.predicates.length
  );
}

function simplifiedStep(base: Expression, axis: Axis, test: Test, predicates: readonly Expression[]): Expression {
  if (axis === 'self' && test.type === 'node' && predicates.length === 0 && typeOf(base) === 'node-set') return base;
  if (isDoubleSlash(base) && (axis === 'child' || axis === 'attribute')) {
    if (axis === 'child' && !predicates.some(isPositional)) {
      return simplifiedStep(base.base, 'descendant', test, predicates);
    }
    // In `//item[$i]` the parents of items are the same each time, and few.
    const reused = !varies(base) && varies(step(base, axis, test, predicates));
    const having = reused ? [step(CONTEXT_NODE, axis, test)] : NO_PREDICATES;
    const key = axis === 'attribute' ? nameKeyOf({ axis, test }) : undefined;
    base = step(base.base, 'descendant-or-self', { type: 'container', having: key }, having);
  }
  const whole = step(base, axis, test, predicates);
  if (varies(base)) return asSearchOfList(whole) ?? whole;
  if (!varies(whole)) return whole;
  // In `//item[@id = $id]` the items are the same each time, so they can be kept and indexed.
  const fixed = predicates.findIndex((predicate) => varies(step(base, axis, test, [predicate])));
  const rest = predicates.slice(fixed);
  return rest.some(isPositional) ? whole : filter(step(base, axis, test, predicates.slice(0, fixed)), rest);
}

/** In `$orders/item[@id = $id]` and `..//item[@id = $id]`, one list of all items can be kept and indexed. */
function asSearchOfList({ base, axis, test, predicates }: Step): Expression | undefined {
  const place = predicates.findIndex((predicate) => predicate.uses & ~FOCUS);
  const rest = predicates.slice(place);
  if (place < 0 || joinIn(rest[0]) === undefined || rest.some(isPositional)) return undefined;
  const isSpread = axis === 'descendant' || (axis === 'child' && !isSingle(base));
  return isSpread && inputsOf(base) ? filter(step(base, axis, test, predicates.slice(0, place)), rest) : undefined;
}

/** `[position() = n]` is `[n]`. */
function simplifiedPredicate(predicate: Expression): Expression {
  const other = comparedWithPosition(predicate);
  return other !== undefined && typeOf(other) === 'number' && !(other.uses & (NODE | POSITION)) ? other : predicate;
}

/** `* | text()` is one pass over the children. Two names stay apart, so that a model is asked only for those. */
function simplifiedUnion(union: Binary): Expression {
  const { left, right } = union;
  if (left.type === 'step' && right.type === 'step' && left.base === right.base) {
    const onChildren = [left, right].every(({ axis, predicates }) => axis === 'child' && predicates.length === 0);
    if (onChildren && (left.test.type !== 'name' || right.test.type !== 'name')) {
      return step(left.base, 'child', { type: 'either', tests: [left.test, right.test] });
    }
  }
  return union;
}
