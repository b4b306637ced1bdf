// What the four numeric types have in common.
import { raise } from '../../types/raise.js';
import { Decimal, decimalToDouble } from './decimal.js';
import { parseDouble, readDouble } from './double.js';
import { bareInteger } from './integer.js';
import { type Atomic, type AtomicValue, typeOfAtomic } from './items.js';

// Two numbers meet in the higher of their ranks (XPath 3.1 §B.1).
export const INTEGER = 0;
export const DECIMAL = 1;
export const FLOAT = 2;
export const DOUBLE = 3;
export const UNTYPED = 4;
export const NOT_NUMERIC = 5;

export function rankOf(value: AtomicValue): number {
  if (typeof value !== 'object') return typeof value === 'number' || typeof value === 'bigint' ? INTEGER : NOT_NUMERIC;
  const { type } = value;
  if (type === 'double') return DOUBLE;
  if (type === 'decimal') return DECIMAL;
  if (type === 'untypedAtomic') return UNTYPED;
  if (type === 'float') return FLOAT;
  return typeof value.value === 'number' || typeof value.value === 'bigint' ? INTEGER : NOT_NUMERIC;
}

export function isNumeric(value: AtomicValue): boolean {
  return rankOf(value) <= DOUBLE;
}

export function isNaNValue(value: AtomicValue): boolean {
  return typeof value === 'object' && value.value !== value.value;
}

/** For a decimal or an integer. */
export function exactValue(value: AtomicValue): Decimal {
  if (typeof value === 'object' && value.type === 'decimal') return value.value as Decimal;
  return new Decimal(bareInteger(value), 0);
}

/** The cast to `xs:double`. */
export function toDouble(value: AtomicValue): number {
  if (typeof value === 'number') return value;
  const held = typeof value === 'object' ? value.value : value;
  if (typeof held === 'number') return held;
  if (typeof held === 'string' && (value as Atomic).type !== 'anyURI') return parseDouble(held);
  if (held instanceof Decimal) return decimalToDouble(held);
  if (typeof held === 'bigint' || typeof held === 'boolean') return Number(held);
  raise('XPTY0004', `An xs:${typeOfAtomic(value)} cannot be cast to a number`);
}

/** `fn:number`. */
export function numberOf(value: AtomicValue | undefined): number {
  if (typeof value !== 'object') return typeof value === 'string' ? (readDouble(value) ?? NaN) : Number(value);
  if (typeof value.value === 'string') return value.type === 'anyURI' ? NaN : (readDouble(value.value) ?? NaN);
  return isNumeric(value) ? toDouble(value) : NaN;
}
