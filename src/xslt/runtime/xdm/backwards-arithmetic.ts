// Arithmetic in XPath 1.0 compatibility mode (XPath 3.1 §3.5), for operands that may be dates or durations.
import { derivesFrom } from '../../types/atomic-types.js';
import type { Render3 } from '../v3/render.js';
import { add, divide, integerDivide, modulo, multiply, subtract } from './arithmetic.js';
import { Atomic, type AtomicValue, boxDouble } from './items.js';
import { NOT_NUMERIC, numberOf, rankOf } from './numeric.js';

const OPERATIONS = { '+': add, '-': subtract, '*': multiply, div: divide, idiv: integerDivide, mod: modulo };

/** Numbers, strings, booleans and untyped values become doubles. */
export function backwardsOperand(value: AtomicValue | undefined): AtomicValue {
  const isKept = value instanceof Atomic && rankOf(value) === NOT_NUMERIC && !derivesFrom(value.type, 'string');
  return isKept ? value : boxDouble(numberOf(value));
}

/** A missing operand makes NaN, even where NaN as an operand would be an error. */
export function backwardsArithmetic(
  operator: keyof typeof OPERATIONS,
  a: AtomicValue | undefined,
  b: AtomicValue | undefined,
  c: Render3,
): AtomicValue {
  if (a === undefined || b === undefined) return boxDouble(NaN);
  return OPERATIONS[operator](backwardsOperand(a), backwardsOperand(b), c);
}
