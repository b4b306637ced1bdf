// Stylesheets for JSON, DITA or HTML have hundreds of rules for one name, told apart by an attribute, as in
// `map[@key = 'title']`. The function that chooses a rule reads such an attribute once, and only compares strings.
import { type Expression, isCallOf, literalText } from '../ir/expression.js';
import { nameKeyOf } from '../ir/node-tests.js';

/** A test that a rule cannot match without: an attribute of the node, or of its parent, has this text. */
export interface Discriminant {
  readonly onParent: boolean;
  readonly key: string;
  readonly text: string;
}

export function discriminantOf(guard: Expression, onParent = false): Discriminant | undefined {
  if (guard.type === 'attempt') return discriminantOf(guard.value, onParent);
  if (isCallOf(guard, 'boolean')) {
    const [path] = guard.args;
    const isParent = !onParent && path.type === 'step' && path.axis === 'parent' && path.base.type === 'context';
    return isParent && path.predicates.length === 1 ? discriminantOf(path.predicates[0], true) : undefined;
  }
  if (guard.type !== 'binary') return undefined;
  const { operator, left, right } = guard;
  if (operator === 'and') return discriminantOf(right, onParent) ?? discriminantOf(left, onParent);
  const text = literalText(right);
  if (operator !== '=' || text === undefined || left.type !== 'step' || left.base.type !== 'context') return undefined;
  const key = left.axis === 'attribute' && left.predicates.length === 0 ? nameKeyOf(left) : undefined;
  return key === undefined ? undefined : { onParent, key, text };
}
