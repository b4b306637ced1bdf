import { grouped, inFamily } from '../../format/digits.js';

/** Where separators stand among digits. */
export interface Grouping {
  /** Above 0 if `separator` is repeated at this distance without end. */
  readonly size: number;
  readonly separator: string;
  /** Otherwise, each separator by the number of digits to its right. */
  readonly irregular: ReadonlyMap<number, string> | undefined;
}

export const NO_GROUPING: Grouping = { size: 0, separator: '', irregular: undefined };

/** From the separators of a picture with this many digits (F&O 3.1 §4.6.1 and §4.7.4). */
export function groupingOf(separators: ReadonlyMap<number, string>, digits: number): Grouping {
  if (separators.size === 0) return NO_GROUPING;
  const size = Math.min(...separators.keys());
  const separator = separators.get(size)!;
  let regular = [...separators].every(([position, each]) => position % size === 0 && each === separator);
  for (let position = size; regular && position < digits; position += size) regular = separators.has(position);
  return regular ? { size, separator, irregular: undefined } : { size: 0, separator: '', irregular: separators };
}

/** Rewrites ASCII digits in the family of `zero`, with separators. */
export function withGrouping(digits: string, zero: number, { size, separator, irregular }: Grouping): string {
  if (irregular === undefined) return grouped(digits, zero, size, separator);
  let text = '';
  for (let i = 0; i < digits.length; i++) {
    text += ((i > 0 && irregular.get(digits.length - i)) || '') + inFamily(digits[i], zero);
  }
  return text;
}

/** The same for the digits after a point, whose separators are counted from the left. */
export function withFractionGrouping(digits: string, zero: number, separators: ReadonlyMap<number, string>): string {
  if (separators.size === 0) return inFamily(digits, zero);
  return Array.from(digits, (digit, i) => (separators.get(i) ?? '') + inFamily(digit, zero)).join('');
}
