// The text of `xs:double` and `xs:float`.
import { trimSpace } from '../../../dom/white-space.js';
import { invalidText } from './invalid-text.js';
import { Atomic } from './items.js';

export const boxFloat = (value: number): Atomic<number> => new Atomic('float', Math.fround(value));

const NUMERAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

export function readDouble(text: string): number | undefined {
  const { length } = text;
  if (length < 16) {
    // Up to 15 digits and their power of ten are exact, so the one division rounds correctly.
    let units = 0;
    let divisor = 0;
    let i = 0;
    for (; i < length; i++) {
      const digit = text.charCodeAt(i) - 48;
      if (digit >= 0 && digit <= 9) {
        units = units * 10 + digit;
        divisor *= 10;
      } else if (digit === -2 && divisor === 0 && i > 0) divisor = 1;
      else break;
    }
    if (i === length) return length === 0 ? undefined : divisor === 0 ? units : units / divisor;
  }
  text = trimSpace(text);
  if (NUMERAL.test(text)) return +text;
  return text === 'INF' || text === '+INF' ? Infinity : text === '-INF' ? -Infinity : text === 'NaN' ? NaN : undefined;
}

export function parseDouble(text: string): number {
  return readDouble(text) ?? invalidText(text, 'double');
}

/** F&O 3.1 §19.1.2.2: a million or more, and less than a millionth, are written with an exponent. */
export function doubleToString(value: number): string {
  const size = Math.abs(value);
  if (size < 1e6 && size >= 1e-6) return `${value}`;
  if (size === 0) return 1 / value < 0 ? '-0' : '0';
  if (!Number.isFinite(size)) return size !== size ? 'NaN' : value < 0 ? '-INF' : 'INF';
  const [mantissa, exponent] = value.toExponential().split('e');
  return `${mantissa}${mantissa.includes('.') ? '' : '.0'}E${+exponent}`;
}

/** The double with the fewest digits that stands for this float. */
export function shortestFloat(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  for (let digits = 2; ; digits++) {
    const short = +value.toPrecision(digits);
    if (Math.fround(short) === value) return short;
  }
}
