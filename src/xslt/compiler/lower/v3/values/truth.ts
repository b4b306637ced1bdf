import { mayBeEmpty } from '../../../../types/sequence-type.js';
import { isOf } from '../../../infer/v3/sequence-types.js';
import { ABSENT, and, block, conditional, invoke, isDefined, NO, or, YES } from '../../../ir/build-sequences.js';
import { type Expression, typeOf } from '../../../ir/expression.js';
import { coreCall } from './core-calls.js';
import { toItems } from './forms.js';
import { isNodes, type Typed } from './typed.js';

/** The effective boolean value (XPath 3.1 §2.4.3). */
export function truthOf(value: Typed): Expression {
  const { ir, form, type, split } = value;
  if (typeOf(ir) === 'boolean') return ir;
  if (split !== undefined) {
    if ('body' in split) return block(split.body, truthOf(split.value));
    const [then, otherwise] = [truthOf(split.then), truthOf(split.otherwise)];
    if (otherwise === NO || then === YES) return otherwise === NO ? and(split.test, then) : or(split.test, otherwise);
    return conditional(split.test, then, otherwise, 'boolean');
  }
  if (ir === ABSENT || isNodes(value)) return hasItems(value);
  if (typeOf(ir) === 'string' || typeOf(ir) === 'number') return coreCall('boolean', [ir]);
  const isPrimitive = isOf(type, 'boolean') || (value.bare && (isOf(type, 'string') || isOf(type, 'integer')));
  if (form === 'double' || (form === 'item' && isPrimitive)) return invoke('isTruthy', 'boolean', [ir]);
  return invoke('effectiveBoolean', 'boolean', [toItems(value)]);
}

/** `fn:exists`. */
export function hasItems({ ir, form, type }: Typed): Expression {
  if (ir === ABSENT) return NO;
  if (form === 'nodes') return coreCall('boolean', [ir]);
  if (ir.type === 'variable' && !mayBeEmpty(type.occurs)) return YES;
  return isDefined(form === 'items' ? { type: 'first', yields: 'item', uses: ir.uses, items: ir } : ir);
}

export const not = (test: Expression): Expression => (test === YES ? NO : test === NO ? YES : coreCall('not', [test]));
