// A list takes quadratic time if each row searches all rows before or after it. This file recognises the searches that
// an index or a running total can answer: those for rows with an equal value, and counts and sums.
import { binary, CONTEXT_NODE, filter, literal, step } from '../ir/build.js';
import { type Expression, FOCUS, IMPURE, isCallOf, isPositional, SIZE, type Step, usesOf } from '../ir/expression.js';
import { isSingle } from '../ir/shapes.js';
import { cannotFail, type Join, joinIn, joinOf } from './predicates.js';

const LAST: Expression = {
  type: 'call',
  yields: 'number',
  uses: SIZE,
  name: 'last',
  callee: { kind: 'intrinsic', intrinsic: 'last', params: [], returns: 'number', uses: SIZE },
  args: [],
  source: undefined as never,
  locals: undefined,
};

const BACKWARDS = ['preceding-sibling', 'preceding'];

export const isSideways = ({ axis }: Step): boolean => axis.startsWith('preceding') || axis.startsWith('following');

/**
 * An index evaluates the keys of nodes on both sides of the row, so their errors must stay hidden. In XSLT 3.0 the
 * index `catches` them.
 */
function isSafe(join: Join | undefined, catches: boolean): join is Join {
  return join !== undefined && (catches || (cannotFail(join.key) && cannotFail(join.value)));
}

/** The join in `preceding-sibling::item[@group = current()/@group]`. */
export function sidewaysJoinOf(path: Step, catches: boolean): Join | undefined {
  for (const predicate of isSideways(path) ? path.predicates : []) {
    if (isPositional(predicate)) break;
    const join = joinIn(predicate);
    if (isSafe(join, catches)) return join;
  }
  return undefined;
}

/** Cuts `preceding::item/price` into its sideways step, and the steps down from there, which then start at `start`. */
function cut(path: Expression, start: (side: Step) => Expression): [side: Step, rest: Expression] | undefined {
  if (path.type !== 'step' || path.uses & IMPURE) return undefined;
  if (isSideways(path)) return path.predicates.some(isPositional) ? undefined : [path, start(path)];
  const { base, axis, test, predicates } = path;
  const goesDown = (axis === 'child' || axis === 'attribute') && !(usesOf(predicates) & ~FOCUS);
  const parts = goesDown ? cut(base, start) : undefined;
  return parts && [parts[0], step(parts[1], axis, test, predicates)];
}

/** `preceding-sibling::item/@group = value` as a path with a join: `preceding-sibling::item[@group = value]`. */
export function asSidewaysSearch(path: Expression, value: Expression): Expression | undefined {
  const parts = cut(path, () => CONTEXT_NODE);
  if (parts === undefined || !cannotFail(parts[1])) return undefined;
  const [{ base, axis, test, predicates }, key] = parts;
  return step(base, axis, test, [...predicates, binary('=', key, value)]);
}

export interface RunningTotal {
  readonly side: Step;
  /** Together they choose the nodes that count for one row. */
  readonly joins: readonly Join[];
  /** What one of those nodes adds, as a path from it. */
  readonly share: Expression;
  /** What the row itself adds last, in `(. | preceding-sibling::item)/price`. */
  readonly own: Expression | undefined;
}

function goesDownFromContext(path: Expression): boolean {
  if (path.type !== 'step') return path.type === 'context';
  return (path.axis === 'child' || path.axis === 'attribute') && goesDownFromContext(path.base);
}

/** Splits a path into what lies before the context node, and what lies in it. */
function splitAtContext(path: Expression): [before: Expression, own: Expression] | undefined {
  if (path.type === 'step' && (path.axis === 'child' || path.axis === 'attribute')) {
    const onward = (base: Expression): Expression => step(base, path.axis, path.test, path.predicates);
    const bases = splitAtContext(path.base);
    return bases && [onward(bases[0]), onward(bases[1])];
  }
  if (path.type !== 'binary' || path.operator !== '|') return undefined;
  const [before, own] = goesDownFromContext(path.left) ? [path.right, path.left] : [path.left, path.right];
  const side = cut(before, () => CONTEXT_NODE)?.[0];
  const isBefore = side?.axis === 'preceding-sibling' && side.base.type === 'context';
  return isBefore && goesDownFromContext(own) ? [before, own] : undefined;
}

function conjuncts(test: Expression): Expression[] {
  return test.type === 'binary' && test.operator === 'and' ? [test.left, test.right].flatMap(conjuncts) : [test];
}

/** For the count or the sum of a path such as `preceding-sibling::item[@group = current()/@group]/price`. */
export function runningTotalOf(path: Expression, isCount: boolean, catches: boolean): RunningTotal | undefined {
  const joins: (Join | undefined)[] = [];
  const [before, own] = splitAtContext(path) ?? [path, undefined];
  const parts = cut(before, ({ test, predicates }) => {
    const tests = predicates.flatMap(conjuncts);
    joins.push(...tests.filter(({ uses }) => uses & ~FOCUS).map(joinOf));
    const fixed = tests.filter(({ uses }) => !(uses & ~FOCUS));
    // An operand of `and` that is a number must not turn into a position.
    const asTest = (each: Expression): Expression => (isPositional(each) ? binary('and', each, each) : each);
    return step(CONTEXT_NODE, 'self', test, fixed.map(asTest));
  });
  if (parts === undefined || !joins.every((join) => isSafe(join, catches))) return undefined;
  const [side, share] = parts;
  const isKnown = BACKWARDS.includes(side.axis) || (isCount && side.axis === 'following-sibling');
  // The other counts look at nodes that are off the axis too.
  return isKnown && (!isCount || side.axis === 'preceding-sibling' || cannotFail(share))
    ? { side, joins, share, own }
    : undefined;
}

/** `(preceding-sibling::*)[last()]` is `preceding-sibling::*[1]`, which needs no list. So it is with its kin. */
export function nearestOnAxis(base: Expression, [first, ...rest]: readonly Expression[]): Expression | undefined {
  const parts = cut(base, () => CONTEXT_NODE);
  if (parts !== undefined && parts[0].axis === 'preceding-sibling' && isSingle(parts[0].base)) {
    const [side, tail] = parts;
    const picking = (...tests: Expression[]): Expression =>
      step(side.base, side.axis, side.test, [...side.predicates, ...tests]);
    // The first in document order is the farthest.
    if (side === base && first.type === 'literal' && first.value === 1 && side.predicates.length === 0)
      return picking(LAST, ...rest);
    // In `(preceding-sibling::item/price)[last()]`, only the nearest item that has a price counts.
    if (side !== base && isCallOf(first, 'last'))
      return filter(cut(base, () => picking(tail, literal(1)))![1], [first, ...rest]);
  }
  if (base.type !== 'step' || !BACKWARDS.includes(base.axis) || !isCallOf(first, 'last')) return undefined;
  const predicates = [...base.predicates, literal(1), ...rest];
  const nearest = step(base.base, base.axis, base.test, predicates);
  if (isSingle(base.base)) return nearest;
  // Of several nodes, each has its nearest, and the last of these is meant.
  const isDone = base.predicates.at(-1)?.type === 'literal';
  return isDone
    ? undefined
    : filter(step(base.base, base.axis, base.test, [...base.predicates, literal(1)]), [first, ...rest]);
}
