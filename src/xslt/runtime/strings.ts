import { flattened, inSlices, Pieces } from '../../dom/flat-text.js';
import { intern } from '../../dom/qname.js';
import { isSpace } from '../../dom/white-space.js';
import { chargeText } from '../../errors/long-text.js';
import { findMeasured, keepMeasured, type Measured, offsetIn, WORTH_MEASURING } from './long-texts.js';
import type { Render } from './render.js';
import { findText } from './search.js';

const SURROGATE = /[\uD800-\uDBFF]/;
const FEW = 24;

/** Checks the length of a concatenated string, since one that doubles in each iteration would soon fill the heap. */
export function bounded(render: Render, text: string): string {
  if (text.length > 4096) {
    render.budget.grown(text);
    chargeText(text.length);
  }
  return text;
}

/** Strings count code points (XPath 1.0 §3.6). */
export function stringLength(text: string): number {
  return text.length > WORTH_MEASURING ? measured(text).size : countCodePoints(text);
}

function measured(text: string): Measured {
  return findMeasured(text) ?? keepMeasured(text, countCodePoints(text));
}

function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let i = 0; i < text.length; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** The offset that lies `count` code points after `from`. */
function advance(text: string, from: number, count: number): number {
  if (count >= text.length - from) return text.length;
  if (count > FEW && !SURROGATE.test(text)) return from + count;
  for (; count > 0 && from < text.length; count--) from += (text.charCodeAt(from) & 0xfc00) === 0xd800 ? 2 : 1;
  return from;
}

export function substring(text: string, start: number, length?: number): string {
  const first = Math.round(start);
  const from = Math.max(first, 1);
  const count = length === undefined ? Infinity : first + Math.round(length) - from;
  if (!(count > 0 && from <= text.length)) return '';
  if (text.length > WORTH_MEASURING) {
    // The first few characters are found sooner than the whole text is measured.
    const isNear = from <= FEW && (count <= FEW || count === Infinity);
    const known = isNear ? findMeasured(text) : measured(text);
    if (known !== undefined) return partOf(known, from - 1, count);
  }
  const offset = advance(text, 0, from - 1);
  return text.slice(offset, advance(text, offset, count));
}

/** The size of a part follows from that of the whole, so the next step of a walk need not measure it. */
function partOf(whole: Measured, skipped: number, count: number): string {
  const part = whole.text.slice(offsetIn(whole, skipped), offsetIn(whole, skipped + count));
  if (part.length > WORTH_MEASURING) keepMeasured(part, Math.min(count, whole.size - skipped));
  return part;
}

export function substringBefore(text: string, part: string): string {
  const at = findText(text, part);
  return at < 0 ? '' : text.slice(0, at);
}

export function substringAfter(text: string, part: string): string {
  const at = findText(text, part);
  if (at < 0) return '';
  const rest = text.slice(at + part.length);
  const known = rest.length > WORTH_MEASURING ? findMeasured(text) : undefined;
  if (known !== undefined) keepMeasured(rest, known.size - countCodePoints(text.slice(0, at + part.length)));
  return rest;
}

export function normalizeSpace(text: string): string {
  chargeText(text.length);
  let normal = '';
  const pieces = text.length > 0xffff ? new Pieces() : undefined;
  for (let i = 0; i < text.length; i++) {
    if (isSpace(text.charCodeAt(i))) continue;
    // Words that are already separated by single spaces are copied in one slice.
    const start = i;
    while (++i < text.length) {
      const code = text.charCodeAt(i);
      if (code <= 32 && isSpace(code) && (code !== 32 || i + 1 === text.length || isSpace(text.charCodeAt(i + 1))))
        break;
    }
    if (pieces !== undefined) pieces.add(` ${text.slice(start, i)}`);
    else normal = normal === '' ? text.slice(start, i) : `${normal} ${text.slice(start, i)}`;
  }
  return pieces?.text().slice(1) ?? normal;
}

interface Translation {
  readonly to: string;
  /** Indexed by code point. Most code points are small, and V8 keeps the large ones in a dictionary. */
  readonly table: readonly (string | undefined)[];
}

const translations = /* @__PURE__ */ new Map<string, Translation>();

function translationOf(from: string, to: string): Translation {
  const known = translations.get(from);
  if (known?.to === to) return known;
  const isKept = from.length + to.length < 4096;
  // A slice would keep its whole document alive.
  if (isKept) [from, to] = [intern(from), intern(to)];
  const table: (string | undefined)[] = new Array(128).fill(undefined);
  const replacements = to[Symbol.iterator]();
  let count = 0;
  for (const character of from) {
    const replacement = replacements.next().value ?? '';
    table[character.codePointAt(0)!] ??= replacement;
    if (++count % 0x10000 === 0) chargeText(0x10000);
  }
  if (translations.size >= 128) translations.clear();
  const translation = { to, table };
  if (isKept) translations.set(from, translation);
  return translation;
}

export function translate(text: string, from: string, to: string): string {
  if (text.length === 0) return text;
  const { table } = translationOf(from, to);
  return text.length > 0xffff
    ? inSlices(text, (slice) => {
        chargeText(slice.length);
        return flattened(translateBy(slice, table));
      })
    : translateBy(text, table);
}

function translateBy(text: string, table: Translation['table']): string {
  let translated = '';
  let done = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    const replacement = table[code];
    if (replacement !== undefined) {
      translated += i === done ? replacement : text.slice(done, i) + replacement;
      done = i + (code > 0xffff ? 2 : 1);
    }
    if (code > 0xffff) i++;
  }
  return translated + text.slice(done);
}
