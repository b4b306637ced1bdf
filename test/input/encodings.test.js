import { expect, test } from 'vitest';
import { findCharset } from '../../src/xslt/loader/charsets.js';
import { parse, refusal } from './reading.js';

const declared = (encoding, content) => `<?xml version="1.0" encoding="${encoding}"?>\n<a>${content}</a>`;
const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ['UTF-8', Buffer.from('<a>é😀\uFFFD</a>'), 'é😀\uFFFD'],
  ['UTF-8 with a mark that outranks the declaration', Buffer.from(`\uFEFF${declared('ISO-8859-1', 'é')}`), 'é'],
  ['UTF-16LE', utf16('\uFEFF<a>é😀</a>'), 'é😀'],
  ['UTF-16BE', utf16('\uFEFF<a>é😀</a>').swap16(), 'é😀'],
  ['UTF-16 without a mark', utf16(declared('UTF-16', 'é')).swap16(), 'é'],
  ['UTF-16 that still declares UTF-8', utf16(`\uFEFF${declared('UTF-8', 'é')}`), 'é'],
  ['UTF-32', utf32('\uFEFF<a>😀</a>'), '😀'],
  ['Latin-1 after blank lines', bytes(`\r\n\r\n${declared('iso-8859-1', '\xE9\x80')}`), 'é\x80'],
  ['Latin-1 after many blank lines', bytes('\n'.repeat(600) + declared('iso-8859-1', '\xE9')), 'é'],
  ['Windows-1252', bytes(declared('windows-1252', '\x80\x93')), '€“'],
  ['Shift_JIS', bytes(declared('Shift_JIS', '\x93\xFA\x96\x7B')), '日本'],
  ['ISO-2022-JP', bytes(declared('ISO-2022-JP', '\x1B$BF|K\\\x1B(B')), '日本'],
  ['a view into a larger buffer', new Uint8Array(bytes(`..${declared('cp1252', '\x80')}..`)).subarray(2, -2), '€'],
])('reads %s', (_, source, text) => expect(parse(source).stringValue()).toBe(text));

test.each([
  [bytes('<a>\ncaf\xE9 </a>'), /2:4: .*not UTF-8.*encoding="windows-1252"/],
  [bytes(declared('UTF-8', '\xE9 ')), /2:4: .*declares UTF-8/],
  [bytes(declared('US-ASCII', '\xE9')), /2:4: .*declares US-ASCII/],
  [bytes(declared('Shift_JIS', '\xFF')), /2:4: .*declares Shift_JIS/],
  [bytes(declared('UTF-16', 'x')), /declares the encoding UTF-16.*Declare UTF-8/],
  [bytes(declared('klingon', 'x')), /"klingon" is unknown/],
  [bytes(declared('base64', 'x')), /"base64" is unknown/],
  [bytes('\x1F\x8B\x08\0'), /gzip/],
])('refuses bytes that are not what they claim (%#)', (source, cause) => {
  expect(refusal(() => parse(source)).message).toMatch(cause);
});

test.each([
  utf16('\uFEFF<a/>').toString('utf8'),
  utf16('<a/>').toString('utf8'),
  utf16('\uFEFF<a/>').swap16().toString('latin1'),
  Buffer.from('\uFEFF<a/>').toString('latin1'),
])('asks for the bytes of a string that was decoded wrongly (%#)', (source) => {
  expect(refusal(() => parse(source)).message).toMatch(/wrong encoding. Pass the bytes/);
});

test.each([
  [Buffer.from(declared('ISO-8859-1', 'é')), ['UTF-8']],
  [bytes(declared('ISO-8859-1', '\x93')), ['windows-1252']],
  [bytes(declared('ISO-8859-1', '\xE9')), []],
])('warns where another encoding is likelier (%#)', (source, expected) => {
  const suggested = [];
  parse(source, { onWarning: (text) => suggested.push(/encoding="(.*)"/.exec(text)[1]) });
  expect(suggested).toEqual(expected);
});

test.each([
  ['utf-8', 'é', 'c3a9', '😀', true],
  ['UTF-16', 'é', 'fffee900', '😀', true],
  ['UTF-16BE', 'é', '00e9', '€', true],
  ['ISO-8859-1', 'é', 'e9', '€', false],
  ['windows-1252', '€', '80', '日', false],
  ['Shift_JIS', '日', '93fa', 'é', false],
  ['ISO-2022-JP', '日', '1b2442467c1b2842', 'ｱ', false],
])('writes %s', (name, character, hex, other, hasOther) => {
  const charset = findCharset(name);
  expect(Buffer.from(charset.encode(character)).toString('hex')).toBe(hex);
  expect([charset.has(character), charset.has(other)]).toEqual([true, hasOther]);
});

test.each(['klingon', 'constructor', 'Constructor', 'hex', ''])('knows no output encoding %j', (name) => {
  expect(refusal(() => findCharset(name)).code).toBe('UNKNOWN_ENCODING');
});
