import { numberToString } from '../../../dom/number-to-string.js';
import { parseNumber } from '../values.js';
import { grouped } from './digits.js';
import { type NumberFormat, parseNumberFormat } from './number-format.js';
import { remember } from './remember.js';

const alphabeticFormats = new Map<string, NumberFormat>();
const traditionalFormats = new Map<string, NumberFormat>();

/**
 * The text of `xsl:number` (XSLT 1.0 §7.7.1). The numbers are rounded here. `lang` changes nothing, since the
 * format token names the alphabet.
 */
export function formatNumberList(
  numbers: readonly number[],
  format: string,
  _lang: string | undefined,
  letterValue: string | undefined,
  groupingSeparator: string | undefined,
  groupingSize: string | undefined,
): string {
  if (numbers.length === 0) return '';
  const traditional = letterValue === 'traditional';
  const known = traditional ? traditionalFormats : alphabeticFormats;
  const { prefix, tokens, suffix } =
    known.get(format) ?? remember(known, format, (copy) => parseNumberFormat(copy, traditional));
  let groupSize = 0;
  let separator = '';
  if (groupingSeparator && groupingSize) {
    groupSize = Math.max(0, Math.floor(parseNumber(groupingSize))) || 0;
    separator = String.fromCodePoint(groupingSeparator.codePointAt(0)!);
  }

  let text = prefix;
  for (let i = 0; i < numbers.length; i++) {
    const value = Math.round(numbers[i]);
    // As the errata to §7.7 have it, a value that cannot number anything is written as by `string`.
    if (!(value >= 0 && value < Infinity)) return numberToString(numbers[i]);
    const token = tokens[Math.min(i, tokens.length - 1)];
    if (i > 0) text += token.separator;
    const letters = value > 0 && value <= Number.MAX_SAFE_INTEGER ? token.numeral?.(value) : undefined;
    text += letters ?? grouped(numberToString(value).padStart(token.width, '0'), token.zero, groupSize, separator);
  }
  return text + suffix;
}
