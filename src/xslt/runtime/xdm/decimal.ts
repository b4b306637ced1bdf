import { raise } from '../../types/raise.js';
import { integerLiteral, integerOfBig, integerOfDouble, MAX_DIGITS, MAX_SAFE } from './integer.js';
import { Atomic, type Integer } from './items.js';

/** The powers of ten that a double holds exactly. */
export const TENS: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** Places beyond these are dropped. Any double fits. */
export const MAX_SCALE = 2000;

/**
 * The exact number `units / 10 ** scale`. The scale is never negative and as small as it can be, so that equal
 * numbers have equal fields. `decimalOf` sees to that.
 */
export class Decimal {
  constructor(
    readonly units: Integer,
    readonly scale: number,
  ) {}
}

export const boxDecimal = (value: Decimal): Atomic<Decimal> => new Atomic('decimal', value);

export const bigTen = (exponent: number): bigint => 10n ** BigInt(exponent);

/** `units` is a safe integer, or any `bigint`. */
export function decimalOf(units: Integer, scale: number): Decimal {
  if (scale > MAX_SCALE) return decimalOf(BigInt(units) / bigTen(scale - MAX_SCALE), MAX_SCALE);
  if (typeof units === 'bigint') {
    for (; scale >= 8 && units % 100_000_000n === 0n; scale -= 8) units /= 100_000_000n;
    for (; scale > 0 && units % 10n === 0n; scale--) units /= 10n;
    return new Decimal(integerOfBig(units), scale);
  }
  for (let tenth; scale > 0 && (tenth = Math.trunc(units / 10)) * 10 === units; scale--) units = tenth;
  return new Decimal(units + 0, scale);
}

/** The units of `value` at a scale that is no less than its own. The result may be of any size. */
export function unitsAt(value: Decimal, scale: number): Integer {
  const { units } = value;
  const shift = scale - value.scale;
  if (shift === 0) return units;
  if (typeof units === 'number' && shift < 23 && Math.abs(units * TENS[shift]) <= MAX_SAFE) return units * TENS[shift];
  return BigInt(units) * bigTen(shift);
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const scale = Math.max(a.scale, b.scale);
  const x = unitsAt(a, scale);
  const y = unitsAt(b, scale);
  return x < y ? -1 : x > y ? 1 : 0;
}

const NUMERAL = /^[ \t\r\n]*([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?[ \t\r\n]*$/;

export function readDecimal(text: string): Decimal | undefined {
  const { length } = text;
  if (length < 16) {
    const start = text.charCodeAt(0) === 45 ? 1 : 0;
    let units = 0;
    let point = -1;
    let i = start;
    for (; i < length; i++) {
      const digit = text.charCodeAt(i) - 48;
      if (digit >= 0 && digit <= 9) units = units * 10 + digit;
      else if (digit === -2 && point < 0) point = i;
      else break;
    }
    if (i === length && length > start + (point < 0 ? 0 : 1)) {
      return decimalOf(start === 0 ? units : -units, point < 0 ? 0 : length - point - 1);
    }
  }
  const match = NUMERAL.exec(text);
  if (match === null) return undefined;
  const whole = match[2].replace(/^0+/, '');
  const fraction = (match[3] ?? '').slice(0, MAX_SCALE);
  if (whole.length + fraction.length > MAX_DIGITS) raise('FOCA0001', `A number can have at most ${MAX_DIGITS} digits`);
  return decimalOf(integerLiteral(`${match[1]}0${whole}${fraction}`), fraction.length);
}

export function decimalLiteral(text: string): Atomic<Decimal> {
  return boxDecimal(readDecimal(text) as Decimal);
}

export function decimalToString({ units, scale }: Decimal): string {
  if (scale === 0) return `${units}`;
  const digits = `${units < 0 ? -units : units}`.padStart(scale + 1, '0');
  return `${units < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export function decimalToDouble({ units, scale }: Decimal): number {
  return typeof units === 'number' && scale < 23 ? units / TENS[scale] : +`${units}e-${scale}`;
}

/** The exact value of a finite double, which for 0.1 has 55 places. */
export function decimalOfDouble(value: number): Decimal {
  let scale = 0;
  for (; !Number.isInteger(value); scale++) value *= 2;
  return new Decimal(scale === 0 ? integerOfDouble(value) : integerOfBig(BigInt(value) * 5n ** BigInt(scale)), scale);
}
