// The format tokens that `format-integer`, `xsl:number` and the pictures of dates share (F&O 3.1 §4.6.1).
import { findNumeral } from '../../format/numerals.js';
import type { Integer } from '../../xdm/items.js';
import type { DigitPattern } from './digit-pattern.js';
import { type Grouping, groupingOf, NO_GROUPING, withGrouping } from './grouping.js';
import { inCase } from './languages.js';
import { findSymbolNumeral } from './symbol-numerals.js';
import { inWords, ordinalSuffix } from './words/index.js';

export interface Numbering {
  /** For a numbering that is not in decimal digits. It gives `undefined` for a number that it has no form for. */
  readonly spell: ((value: number, language: string, ordinal: string | undefined) => string | undefined) | undefined;
  readonly zero: number;
  readonly width: number;
  readonly grouping: Grouping;
}

export function digitNumbering({ zero, required, digits, separators }: DigitPattern): Numbering {
  return { spell: undefined, zero, width: required, grouping: groupingOf(separators, digits) };
}

/** A token that is not known numbers as `1` does. */
export function namedNumbering(token: string, traditional: boolean): Numbering {
  const letters = findNumeral(token, traditional);
  let spell: Numbering['spell'] = findSymbolNumeral(token);
  if (letters !== undefined) spell = (value) => (value > 0 ? letters(value) : undefined);
  if (/^(?:w|W|Ww)$/.test(token)) {
    spell = (value, language, ordinal) => inCase(inWords(value, language, ordinal), token, language);
  }
  return { spell, zero: 48, width: 1, grouping: NO_GROUPING };
}

/** `ordinal` is `undefined` for a cardinal number. */
export function writeNumber(
  value: Integer,
  numbering: Numbering,
  language: string,
  ordinal: string | undefined,
  grouping = numbering.grouping,
): string {
  if (value < 0) return `-${writeNumber(-value, numbering, language, ordinal, grouping)}`;
  const spelt = typeof value === 'number' ? numbering.spell?.(value, language, ordinal) : undefined;
  if (spelt !== undefined) return spelt;
  const digits = `${value}`;
  const padded = digits.length < numbering.width ? digits.padStart(numbering.width, '0') : digits;
  const text = withGrouping(padded, numbering.zero, grouping);
  return ordinal === undefined ? text : text + ordinalSuffix(digits, language, ordinal);
}
