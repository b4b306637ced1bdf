// Exact integers. JavaScript numbers do the work until a result leaves the safe range.
import { raise } from '../../types/raise.js';
import type { Atomic, AtomicValue, Integer } from './items.js';

export const MAX_SAFE = 9007199254740991;

/** Numbers are bounded so that no single operation on them takes long. */
export const MAX_DIGITS = 9000;
const MAX_BITS = 30_000;

export function integerOfBig(value: bigint): Integer {
  if (value <= 9007199254740991n && value >= -9007199254740991n) return Number(value);
  if (BigInt.asIntN(MAX_BITS, value) !== value) raise('FOAR0002', `A number grows beyond ${MAX_DIGITS} digits`);
  return value;
}

/** `value` is finite. Its fraction is dropped. */
export function integerOfDouble(value: number): Integer {
  return Math.abs(value) <= MAX_SAFE ? Math.trunc(value) + 0 : BigInt(value);
}

/** `digits` may have a sign. */
export function integerLiteral(digits: string): Integer {
  if (digits.length < 16) return +digits + 0;
  if (digits.length > MAX_DIGITS && digits.replace(/^[-+]?0*/, '').length > MAX_DIGITS) {
    raise('FOCA0003', `A number can have at most ${MAX_DIGITS} digits`);
  }
  return integerOfBig(BigInt(digits));
}

/** For a value of `xs:integer` or of a type derived from it. */
export function bareInteger(value: AtomicValue): Integer {
  return typeof value === 'object' ? (value as Atomic<Integer>).value : (value as Integer);
}

export function addIntegers(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= MAX_SAFE) return a + b;
  return integerOfBig(BigInt(a) + BigInt(b));
}

export function negateInteger(value: Integer): Integer {
  return typeof value === 'number' ? 0 - value : -value;
}

export function subtractIntegers(a: Integer, b: Integer): Integer {
  return addIntegers(a, negateInteger(b));
}

export function multiplyIntegers(a: Integer, b: Integer): Integer {
  // Adding 0 turns -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= MAX_SAFE) return a * b + 0;
  return integerOfBig(BigInt(a) * BigInt(b));
}

export function divisionByZero(): never {
  raise('FOAR0001', 'Division by zero. Test the divisor first');
}

/** `idiv`. */
export function divideIntegers(a: Integer, b: Integer): Integer {
  if (b === 0) divisionByZero();
  if (typeof a === 'number' && typeof b === 'number') return Math.trunc(a / b) + 0;
  return integerOfBig(BigInt(a) / BigInt(b));
}

export function moduloIntegers(a: Integer, b: Integer): Integer {
  if (b === 0) divisionByZero();
  if (typeof a === 'number' && typeof b === 'number') return (a % b) + 0;
  return integerOfBig(BigInt(a) % BigInt(b));
}
