import type { Axis } from '../../../xpath/syntax.js';
import { binary, CONTEXT_NODE, filter, NO_PREDICATES, step } from '../../ir/build.js';
import {
  type Expression,
  comparedWithPosition,
  isPositional,
  NODE,
  POSITION,
  ROOT,
  type Step,
  type Test,
  typeOf,
} from '../../ir/expression.js';

const varies = (expression: Expression): boolean => (expression.uses & ~ROOT) !== 0;

function isDoubleSlash(path: Expression): path is Step & { readonly axis: 'descendant-or-self' } {
  return (
    path.type === 'step' && path.axis === 'descendant-or-self' && path.test.type === 'node' && !path.predicates.length
  );
}

/** A step, in the form that is cheapest to run. */
export function simplifiedStep(
  base: Expression,
  axis: Axis,
  test: Test,
  predicates: readonly Expression[],
): Expression {
  if (axis === 'self' && test.type === 'node' && predicates.length === 0 && base.yields === 'node-set') return base;
  if (isDoubleSlash(base) && (axis === 'child' || axis === 'attribute')) {
    if (axis === 'child' && !predicates.some(isPositional)) {
      return simplifiedStep(base.base, 'descendant', test, predicates);
    }
    // In `//item[$i]` the parents of items are the same each time, and few.
    const reused = !varies(base) && varies(step(base, axis, test, predicates));
    const having = reused ? [step(CONTEXT_NODE, axis, test)] : NO_PREDICATES;
    base = step(base.base, 'descendant-or-self', { type: 'container' }, having);
  }
  const whole = step(base, axis, test, predicates);
  if (varies(base) || !varies(whole)) return whole;
  // In `//item[@id = $id]` the items are the same each time, so they can be kept and indexed.
  const fixed = predicates.findIndex((predicate) => varies(step(base, axis, test, [predicate])));
  const rest = predicates.slice(fixed);
  return rest.some(isPositional) ? whole : filter(step(base, axis, test, predicates.slice(0, fixed)), rest);
}

/** `[position() = n]` is `[n]`. */
export function simplifiedPredicate(predicate: Expression): Expression {
  const other = comparedWithPosition(predicate);
  return other !== undefined && typeOf(other) === 'number' && !(other.uses & (NODE | POSITION)) ? other : predicate;
}

/** `* | text()` is one pass over the children. Two names stay apart, so that a model is asked only for those. */
export function simplifiedUnion(left: Expression, right: Expression): Expression {
  if (left.type === 'step' && right.type === 'step' && left.base === right.base) {
    const onChildren = [left, right].every(({ axis, predicates }) => axis === 'child' && predicates.length === 0);
    if (onChildren && (left.test.type !== 'name' || right.test.type !== 'name')) {
      return step(left.base, 'child', { type: 'either', tests: [left.test, right.test] });
    }
  }
  return binary('|', left, right);
}
