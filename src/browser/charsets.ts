import type { Charset } from '../dom/charset.js';
import { standardCharset } from '../dom/standard-charsets.js';
import { fail } from '../errors/fail.js';

export function decodeLegacy(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * A browser can read many encodings, but writes only UTF-8. So the characters of one byte are found by reading each
 * byte, and all others become character references.
 */
export function findCharset(encoding: string): Charset {
  const standard = standardCharset(encoding);
  if (standard !== undefined) return standard;
  const bytes = new Map<string, number>();
  for (let byte = 0; byte < 256; byte++) {
    const character = decodeLegacy(Uint8Array.of(byte), encoding);
    if (character === undefined) fail('UNKNOWN_ENCODING', `The encoding "${encoding}" is unknown. Use UTF-8`);
    if (character !== '\uFFFD') bytes.set(character, byte);
  }
  return {
    doubtful: /[^\0-\x7F]/gu,
    has: (character) => bytes.has(character),
    encode: (text) => Uint8Array.from(text, (character) => bytes.get(character)!),
  };
}
