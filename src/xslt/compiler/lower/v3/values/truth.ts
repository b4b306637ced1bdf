import { mayBeEmpty } from '../../../../types/sequence-type.js';
import { isOf } from '../../../infer/v3/sequence-types.js';
import { ABSENT, and, block, conditional, invoke, isDefined, NO, or, YES } from '../../../ir/build-sequences.js';
import { type Expression, NODE, typeOf } from '../../../ir/expression.js';
import { coreCall } from './core-calls.js';
import { toItems } from './forms.js';
import { type Compared, isNodes, type Typed } from './typed.js';

/** The effective boolean value (XPath 3.1 §2.4.3). */
export function truthOf(value: Typed): Expression {
  const test = plainTruthOf(value);
  return value.compares === undefined ? test : withEquality(test, value.compares);
}

/** Notes the operands of what may be a join, unless the test shows them as one of XPath 1.0 would. */
function withEquality(test: Expression, { rules, operator, left, right }: Compared): Expression {
  const isShown = test.type === 'binary' && test.operator === '=' && typeOf(test.left) !== 'number';
  const isOneSided = (left.ir.uses ^ right.ir.uses) & NODE && [left, right].every(({ ir }) => ir.type !== 'literal');
  if (operator !== '=' || isShown || !isOneSided || test.type === 'literal') return test;
  const equality = { rules, left: toItems(left), right: toItems(right) };
  return { type: 'known', yields: 'boolean', uses: test.uses, value: test, equality };
}

function plainTruthOf(value: Typed): Expression {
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
