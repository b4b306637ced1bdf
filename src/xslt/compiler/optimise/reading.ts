// How a path can be read with fewer nodes than it names.
import { type Expression, type Pattern, type Step, typeOf } from '../ir/expression.js';
import { nameKeyOf } from '../ir/node-tests.js';
import { orderOf } from '../ir/shapes.js';

/** The name in the last step of a path, if its string values can be read from the parent, with no node for them. */
export function leafKeyOf(path: Step): string | undefined {
  return path.predicates.length === 0 && (path.axis === 'child' || path.axis === 'attribute')
    ? nameKeyOf(path)
    : undefined;
}

/** Whether a path ends in `text()`, and its first node is the first text of the first parent that has any. */
export function isOwnText(path: Step): boolean {
  return path.axis === 'child' && path.test.type === 'text' && !path.predicates.length && orderOf(path) === 'ordered';
}

/** Whether both sides of a comparison have types that are known, so that the runtime need not look at them. */
export function comparesByType(left: Expression, right: Expression): boolean {
  return typeOf(left) !== 'any' && typeOf(right) !== 'any';
}

/** The one name of all that a pattern can match, if it has one. */
export function soleNameOf(pattern: Pattern): string | undefined {
  const names = new Set(pattern.map((path) => (path.type === 'step' ? nameKeyOf(path) : undefined)));
  return names.size === 1 ? [...names][0] : undefined;
}

function isOwn(path: Expression, axis: string): path is Step {
  return path.type === 'step' && path.axis === axis && path.base.type === 'context';
}

export function isOwnChildren(path: Expression): boolean {
  return isOwn(path, 'child') && path.test.type === 'node' && path.predicates.length === 0;
}

/** `@* | node()` is one loop after the other, with nothing to merge. */
export function attributesAndChildren(select: Expression): Expression[] | undefined {
  if (select.type !== 'binary' || select.operator !== '|') return undefined;
  const [first, second] = isOwn(select.left, 'child') ? [select.right, select.left] : [select.left, select.right];
  return isOwn(first, 'attribute') && isOwn(second, 'child') ? [first, second] : undefined;
}
