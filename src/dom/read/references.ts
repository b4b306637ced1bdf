import { Pieces } from '../flat-text.js';
import { standsAt } from './name-table.js';
import { describeCharacter, type Scanner } from './scanner.js';

const PREDEFINED = [
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['&apos;', "'"],
] as const;

const CHARACTER_REFERENCE = /&#(?:\d+|x[\dA-Fa-f]+);/y;

/** Reads a reference that needs no DTD, or nothing if another kind stands here. */
export function readBuiltInReference(scanner: Scanner): string | undefined {
  const { text, pos } = scanner;
  if (text.charCodeAt(pos + 1) === 35) return readCharacterReference(scanner);
  for (let i = 0; i < PREDEFINED.length; i++) {
    if (!standsAt(text, pos, PREDEFINED[i][0])) continue;
    scanner.pos += PREDEFINED[i][0].length;
    return PREDEFINED[i][1];
  }
  return undefined;
}

/** Reads text up to `end`, or up to an entity of the DTD. */
export function readEscapedText(scanner: Scanner, end: number): string {
  const { text } = scanner;
  const pieces = new Pieces();
  while (scanner.pos < end) {
    const start = scanner.pos;
    let pos = start;
    while (pos < end && text.charCodeAt(pos) !== 38) pos++;
    pieces.add(text.slice(start, (scanner.pos = pos)));
    const character = pos < end ? readBuiltInReference(scanner) : undefined;
    if (character === undefined) break;
    pieces.add(character);
  }
  return pieces.text();
}

export function readCharacterReference(scanner: Scanner): string {
  const start = scanner.pos;
  const reference =
    scanner.match(CHARACTER_REFERENCE) ??
    scanner.fail('A character reference reads &#160; or &#xA0;. For the character & itself, write &amp;');
  const code = reference[2] === 'x' ? parseInt(reference.slice(3), 16) : parseInt(reference.slice(2), 10);
  if (isXmlCharacter(code)) return String.fromCodePoint(code);
  if (code > 0x10ffff) scanner.fail('This reference is beyond the last character of Unicode', start);
  return scanner.fail(`XML 1.0 does not allow the character ${describeCharacter(code)}, even as a reference`, start);
}

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** Reads `&name;` or `%name;`, and gives it whole. */
export function readEntityReference(scanner: Scanner): string {
  const start = scanner.pos++;
  if (scanner.optionalName() !== undefined && scanner.take(';')) return scanner.text.slice(start, scanner.pos);
  const mark = scanner.text[start];
  const cure = mark === '&' ? '&amp;' : '&#37;';
  return scanner.fail(
    `A bare ${mark} is not allowed, since it starts a reference such as ${mark}name;. Write ${cure}`,
    start,
  );
}
