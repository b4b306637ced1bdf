// The picture of `format-number` (F&O 3.1 §4.7.3 and §4.7.4).
import type { DecimalSymbols } from '../static-context.js';
import { type Grouping, groupingOf } from './grouping.js';
import { type Reject, rejecter } from './pictures.js';

export interface Subpicture {
  readonly prefix: string;
  readonly suffix: string;
  /** 2 with a percent sign, 3 with a per-mille sign. */
  readonly shift: number;
  readonly minInteger: number;
  readonly grouping: Grouping;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly fractionSeparators: ReadonlyMap<number, string>;
  /** 0 without an exponent. */
  readonly minExponent: number;
  /** How many digits a mantissa has before its point. */
  readonly scalingFactor: number;
}

export interface DecimalPicture {
  readonly positive: Subpicture;
  readonly negative: Subpicture;
  readonly zero: number;
  readonly point: string;
  readonly minus: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly nan: string;
}

/** Each attribute of `xsl:decimal-format` that a picture can hold, with its default. */
export const ROLES = {
  'decimal-separator': '.',
  'grouping-separator': ',',
  'exponent-separator': 'e',
  percent: '%',
  'per-mille': '‰',
  digit: '#',
  'pattern-separator': ';',
};

function count(shape: string, signs: RegExp): number {
  return shape.match(signs)?.length ?? 0;
}

/** Each separator by the number of digits before it. */
function separatorsIn(signs: readonly string[], separator: string): Map<number, string> {
  const separators = new Map<number, string>();
  for (const [i, sign] of signs.entries()) if (sign === ',') separators.set(i - separators.size, separator);
  return separators;
}

function checkMantissa(mantissa: string, reject: Reject): void {
  if (!/[#0]/.test(mantissa)) reject('has no digit sign, such as 0 or #');
  if (/[^#0.,]/.test(mantissa)) reject('has text between its digits');
  if (count(mantissa, /\./g) > 1) reject('has more than one decimal separator');
  if (/,[,.]|\.,|^[^.]*,$/.test(mantissa)) reject('has a grouping separator that is not between digits');
  if (/^[^.]*0,?#/.test(mantissa)) reject('has an optional digit after a required one. Write #0, not 0#');
  if (/\..*#,?0/.test(mantissa)) reject('has a required digit after an optional one. Write .0#, not .#0');
}

/** `shape` has one sign for each of the `characters`: its role in the default format, or else a space. */
function readSubpicture(characters: readonly string[], shape: string, separator: string, reject: Reject): Subpicture {
  const start = Math.max(0, shape.search(/[#0.,]/));
  const end = shape.replace(/[^#0.,]*$/, '').length;
  const [mantissa, exponent, ...more] = shape.slice(start, end).split('e');
  checkMantissa(mantissa, reject);
  if (count(shape, /[%‰]/g) > 1) reject('has more than one percent or per-mille sign');
  const shift = shape.includes('%') ? 2 : shape.includes('‰') ? 3 : 0;
  if (exponent !== undefined) {
    if (more.length > 0 || !/^0+$/.test(exponent)) reject('has an exponent that is not all digits');
    if (shift > 0) reject('has both an exponent and a percent or per-mille sign');
  }

  const [integer, fraction = ''] = mantissa.split('.');
  const scalingFactor = count(integer, /0/g);
  let [minInteger, minFraction, maxFraction] = [scalingFactor, count(fraction, /0/g), count(fraction, /[#0]/g)];
  if (minInteger === 0 && maxFraction === 0) {
    if (exponent === undefined) minInteger = 1;
    else minFraction = maxFraction = 1;
  }
  if (exponent !== undefined && minInteger === 0 && integer.includes('#')) minInteger = 1;
  if (minInteger === 0 && minFraction === 0) minFraction = 1;
  return {
    prefix: characters.slice(0, start).join(''),
    suffix: characters.slice(end).join(''),
    shift,
    minInteger,
    grouping: groupingOf(separatorsIn([...integer].reverse(), separator), count(integer, /[#0]/g)),
    minFraction,
    maxFraction,
    fractionSeparators: separatorsIn([...fraction], separator),
    minExponent: exponent?.length ?? 0,
    scalingFactor,
  };
}

export function parseDecimalPicture(text: string, symbols: DecimalSymbols): DecimalPicture {
  const reject = rejecter(text, 'FODF1310');
  const symbol = (name: keyof typeof ROLES): string => symbols[name] ?? ROLES[name];
  const roles = new Map(Object.entries(ROLES).map(([name, role]) => [symbols[name] ?? role, role]));
  const zero = symbols['zero-digit']?.codePointAt(0) ?? 48;
  for (let digit = 0; digit < 10; digit++) roles.set(String.fromCodePoint(zero + digit), '0');

  const parts = text.split(symbol('pattern-separator'));
  if (parts.length > 2) reject(`has more than one "${symbol('pattern-separator')}"`);
  const [positive, negative] = parts.map((part) => {
    const characters = [...part];
    const shape = characters.map((character) => roles.get(character) ?? ' ').join('');
    return readSubpicture(characters, shape, symbol('grouping-separator'), reject);
  });
  const minus = symbols['minus-sign'] ?? '-';
  return {
    positive,
    negative: negative ?? { ...positive, prefix: minus + positive.prefix },
    zero,
    point: symbol('decimal-separator'),
    minus,
    exponent: symbol('exponent-separator'),
    infinity: symbols.infinity ?? 'Infinity',
    nan: symbols.NaN ?? 'NaN',
  };
}
