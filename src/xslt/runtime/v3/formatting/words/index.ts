// Numbers as words and as ordinals, which `Intl` does not offer. `ordinal` is `undefined` for a cardinal number, and
// otherwise may name a variant, such as the ending `-er`.
import { english } from './english.js';
import { french } from './french.js';
import { german } from './german.js';

/** The languages in which a full stop makes a number an ordinal. */
const WITH_FULL_STOP = /^(?:bs|cs|da|de|et|eu|fi|fo|hr|hu|is|lv|nb|nn|no|pl|sk|sl|sr|tr)$/;

function primaryOf(language: string): string {
  return language.split('-', 1)[0].toLowerCase();
}

/** English stands in for the languages that are missing. */
export function inWords(value: number, language: string, ordinal: string | undefined): string {
  const primary = primaryOf(language);
  return (primary === 'de' ? german : primary === 'fr' ? french : english)(value, ordinal);
}

/** What follows the digits of an ordinal. A language that is missing gets the cardinal. */
export function ordinalSuffix(digits: string, language: string, ordinal: string): string {
  const primary = primaryOf(language);
  if (primary === 'en') return /1\d$/.test(digits) ? 'th' : (['th', 'st', 'nd', 'rd'][Number(digits.at(-1))] ?? 'th');
  if (WITH_FULL_STOP.test(primary)) return '.';
  if (primary === 'fr') return digits !== '1' ? 'e' : french(1, ordinal) === 'premier' ? 'er' : 're';
  if (primary === 'sv') return /(?<!1)[12]$/.test(digits) ? ':a' : ':e';
  if (/^(?:es|gl|it|pt)$/.test(primary)) return /^-[aª]$|feminine$/.test(ordinal) ? 'ª' : 'º';
  return primary === 'nl' ? 'e' : '';
}
