import { bigTen, Decimal, decimalOf, TENS, unitsAt } from './decimal.js';
import { divisionByZero, integerOfBig, MAX_DIGITS, MAX_SAFE, multiplyIntegers, negateInteger } from './integer.js';
import type { Integer } from './items.js';

/** A quotient that does not end gets this many places, and more if it is small. The specification leaves it open. */
const QUOTIENT_PLACES = 18;

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  const x = unitsAt(a, scale);
  const y = unitsAt(b, scale);
  if (typeof x === 'number' && typeof y === 'number' && Math.abs(x + y) <= MAX_SAFE) return decimalOf(x + y, scale);
  return decimalOf(BigInt(x) + BigInt(y), scale);
}

export function negateDecimal(value: Decimal): Decimal {
  return new Decimal(negateInteger(value.units), value.scale);
}

export function subtractDecimals(a: Decimal, b: Decimal): Decimal {
  return addDecimals(a, negateDecimal(b));
}

export function multiplyDecimals(a: Decimal, b: Decimal): Decimal {
  const x = a.units;
  const y = b.units;
  const fits = typeof x === 'number' && typeof y === 'number' && Math.abs(x * y) <= MAX_SAFE;
  return decimalOf(fits ? x * y : BigInt(x) * BigInt(y), a.scale + b.scale);
}

export function divideDecimals(a: Decimal, b: Decimal): Decimal {
  const divisor = b.units;
  if (divisor === 0) divisionByZero();
  let scale = a.scale - b.scale;
  if (typeof a.units === 'number' && typeof divisor === 'number') {
    // Most quotients in business end after a few places, as all those by 100 do.
    for (let units = a.units; Math.abs(units) <= MAX_SAFE; units *= 10, scale++) {
      if (scale >= 0 && units % divisor === 0) return decimalOf(units / divisor, scale);
    }
  }
  // A huge divisor would leave no digit in those places.
  const smallness = typeof divisor === 'bigint' ? `${divisor}`.length - `${a.units}`.length : 0;
  scale = QUOTIENT_PLACES + Math.max(0, a.scale - b.scale + (smallness > QUOTIENT_PLACES ? smallness : 0));
  const dividend = BigInt(a.units) * bigTen(scale + b.scale - a.scale);
  const by = BigInt(divisor);
  return decimalOf(by < 0n ? roundBig(-dividend, -by, 'half-down') : roundBig(dividend, by, 'half-down'), scale);
}

/** `idiv`. */
export function decimalQuotient(a: Decimal, b: Decimal): Integer {
  if (b.units === 0) divisionByZero();
  const scale = Math.max(a.scale, b.scale);
  const x = unitsAt(a, scale);
  const y = unitsAt(b, scale);
  return typeof x === 'number' && typeof y === 'number' ? Math.trunc(x / y) + 0 : integerOfBig(BigInt(x) / BigInt(y));
}

export function moduloDecimals(a: Decimal, b: Decimal): Decimal {
  if (b.units === 0) divisionByZero();
  const scale = Math.max(a.scale, b.scale);
  const x = unitsAt(a, scale);
  const y = unitsAt(b, scale);
  return decimalOf(typeof x === 'number' && typeof y === 'number' ? x % y : BigInt(x) % BigInt(y), scale);
}

/** `down` is towards zero. `half-ceiling` is the rule of `round()`. */
export type Rounding = 'floor' | 'ceiling' | 'down' | 'half-ceiling' | 'half-even' | 'half-down';

/** Whether an inexact result moves away from zero. `half` has the sign of what was cut off, less one half. */
function movesAway(rounding: Rounding, negative: boolean, half: number, odd: boolean): boolean {
  if (rounding === 'half-ceiling') return half > 0 || (half === 0 && !negative);
  if (rounding === 'half-even') return half > 0 || (half === 0 && odd);
  if (rounding === 'half-down') return half > 0;
  return rounding === (negative ? 'floor' : 'ceiling');
}

function roundBig(units: bigint, divisor: bigint, rounding: Rounding): bigint {
  const whole = units / divisor;
  const rest = units - whole * divisor;
  if (rest === 0n) return whole;
  const negative = rest < 0n;
  const half = Number((negative ? -rest : rest) * 2n - divisor);
  return movesAway(rounding, negative, half, whole % 2n !== 0n) ? whole + (negative ? -1n : 1n) : whole;
}

function roundSmall(units: number, divisor: number, rounding: Rounding): number {
  const whole = Math.trunc(units / divisor);
  const rest = units - whole * divisor;
  if (rest === 0 || !movesAway(rounding, rest < 0, Math.abs(rest) * 2 - divisor, whole % 2 !== 0)) return whole;
  return whole + (rest < 0 ? -1 : 1);
}

/** `places` may be negative: -2 rounds to hundreds. */
export function roundDecimal(value: Decimal, places: number, rounding: Rounding): Decimal {
  const { units, scale } = value;
  if (scale <= places) return value;
  places = Math.max(places, -2 * MAX_DIGITS);
  const cut = scale - places;
  const rounded =
    typeof units === 'number' && cut < 23
      ? roundSmall(units, TENS[cut], rounding)
      : roundBig(BigInt(units), bigTen(cut), rounding);
  return places >= 0 ? decimalOf(rounded, places) : new Decimal(multiplyIntegers(rounded, bigTen(-places)), 0);
}
