// The functions of F&O 3.1 §5 that take no collation and no pattern. An empty sequence counts as the empty string.
import { trimSpace } from '../../../../dom/white-space.js';
import { chargeText } from '../../../../errors/long-text.js';
import { raise } from '../../../types/raise.js';
import { contains } from '../../search.js';
import { normalizeSpace, stringLength, substring, substringAfter, substringBefore, translate } from '../../strings.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { compareCodePoints } from '../../xdm/collation.js';
import { bareInteger } from '../../xdm/integer.js';
import { Atomic, type AtomicValue } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { madeText } from './made-text.js';
import { inNormalForm } from './normal-form.js';

/** More arguments than these could overflow the stack. */
const CODES_PER_CALL = 4096;

function xmlCharacter(value: AtomicValue): number {
  const code = Number(bareInteger(value));
  if (code < 0x20 ? code === 9 || code === 10 || code === 13 : code < 0xd800) return code;
  if ((code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff)) return code;
  raise('FOCH0001', `The code point ${code} is no character that XML allows`);
}

export function codePointsToString(c: Render3, codes: readonly AtomicValue[]): string {
  if (codes.length === 1) return String.fromCodePoint(xmlCharacter(codes[0]));
  let text = '';
  for (let i = 0; i < codes.length; i += CODES_PER_CALL) {
    text += String.fromCodePoint(...codes.slice(i, i + CODES_PER_CALL).map(xmlCharacter));
  }
  return madeText(c, text);
}

export function stringToCodePoints(c: Render3, text = ''): number[] {
  chargeText(text.length);
  c.budget.allowItems(text.length);
  const codes = [];
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    if (code > 0xffff) i++;
    codes.push(code);
  }
  return codes;
}

export function compareTexts(a: string | undefined, b: string | undefined): number | undefined {
  if (a === undefined || b === undefined) return undefined;
  chargeText(a.length);
  return Math.sign(compareCodePoints(a, b));
}

export function codePointEqual(a: string | undefined, b: string | undefined): boolean | undefined {
  return a === undefined || b === undefined ? undefined : a === b;
}

export function stringJoin(c: Render3, values: readonly AtomicValue[], separator = ''): string {
  if (values.length === 0) return '';
  if (values.length < 32) {
    let text = stringOfAtomic(values[0]);
    for (let i = 1; i < values.length; i++) text += separator + stringOfAtomic(values[i]);
    if (text.length > 4096) c.budget.grown(text);
    return madeText(c, text);
  }
  const texts = values.map(stringOfAtomic);
  const length = texts.reduce((sum, text) => sum + text.length, separator.length * (texts.length - 1));
  c.budget.allowLength(length);
  c.budget.spend(texts.length >> 3);
  chargeText(length);
  return texts.join(separator);
}

export function substringOf(text = '', start: number, length?: number): string {
  return substring(text, start, length);
}

export function lengthOfText(text = ''): number {
  return stringLength(text);
}

export function normalizeText(text = ''): string {
  return normalizeSpace(text);
}

export function normalizeUnicode(c: Render3, text = '', given = 'NFC'): string {
  const form = trimSpace(given).toUpperCase();
  if (form === '') return text;
  if (!/^NFK?[CD]$/.test(form)) {
    raise('FOCH0003', `"${given.slice(0, 60)}" is no normalization form. The forms are NFC, NFD, NFKC and NFKD`);
  }
  // Reordering a run of marks takes time with the square of its length, and cannot be stopped (UAX #15 §13).
  if (text.length > 4096 && /(?<!\p{M})\p{M}{4096}/u.test(text)) {
    raise('FOCH0003', 'A text with thousands of combining marks in a row cannot be normalized');
  }
  return madeText(c, inNormalForm(text, form));
}

export function upperCase(c: Render3, text = ''): string {
  return madeText(c, text.toUpperCase());
}

export function lowerCase(c: Render3, text = ''): string {
  return madeText(c, text.toLowerCase());
}

export function translateText(c: Render3, text = '', from: string, to: string): string {
  return madeText(c, translate(text, from, to));
}

export function containsText(text = '', part = ''): boolean {
  return contains(text, part);
}

export function startsWithText(text = '', part = ''): boolean {
  return text.startsWith(part);
}

export function endsWithText(text = '', part = ''): boolean {
  return text.endsWith(part);
}

export function textBefore(text = '', part = ''): string {
  return substringBefore(text, part);
}

export function textAfter(text = '', part = ''): string {
  return substringAfter(text, part);
}

export function defaultLanguage(c: Render3): Atomic<string> {
  return new Atomic('language', c.job.options.locale ?? 'en');
}
