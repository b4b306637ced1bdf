import type { Charset } from './charset.js';

export type StandardEncoding = 'UTF-8' | 'UTF-16' | 'UTF-16LE' | 'UTF-16BE' | 'ISO-8859-1' | 'US-ASCII';

const LABELS = new Map<string, StandardEncoding>([
  ['utf8', 'UTF-8'],
  ['utf16', 'UTF-16'],
  ['utf16le', 'UTF-16LE'],
  ['utf16be', 'UTF-16BE'],
  ['iso88591', 'ISO-8859-1'],
  ['latin1', 'ISO-8859-1'],
  ['usascii', 'US-ASCII'],
  ['ascii', 'US-ASCII'],
]);

/** The usual name of an encoding that needs no tables. */
export function standardEncoding(label: string): StandardEncoding | undefined {
  if (label === 'UTF-8' || label === 'utf-8') return 'UTF-8';
  return LABELS.get(label.toLowerCase().replace(/[-_ ]/g, ''));
}

function utf16(mark: string, littleEndian: boolean): Charset {
  return {
    has: () => true,
    encode(text) {
      const units = mark + text.toWellFormed();
      const view = new DataView(new ArrayBuffer(units.length * 2));
      for (let i = 0; i < units.length; i++) view.setUint16(i * 2, units.charCodeAt(i), littleEndian);
      return new Uint8Array(view.buffer);
    },
  };
}

function oneByte(doubtful: RegExp, last: number): Charset {
  return {
    doubtful,
    has: (character) => character.charCodeAt(0) <= last,
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
      return bytes;
    },
  };
}

/** If the encoding's name gives the byte order, no byte order mark is written (RFC 2781 §3.3). */
const CHARSETS: Record<StandardEncoding, Charset> = {
  'UTF-8': { has: () => true, encode: (text) => new TextEncoder().encode(text) },
  'UTF-16': utf16('\uFEFF', true),
  'UTF-16LE': utf16('', true),
  'UTF-16BE': utf16('', false),
  'ISO-8859-1': oneByte(/[^\0-\xFF]/gu, 0xff),
  'US-ASCII': oneByte(/[^\0-\x7F]/gu, 0x7f),
};

/** The encodings that work without Node and without `iconv-lite`. */
export function standardCharset(label: string): Charset | undefined {
  const encoding = standardEncoding(label);
  return encoding && CHARSETS[encoding];
}
