import type { Charset } from '../charset.js';
import { standardEncoding } from '../standard-charsets.js';
import type { Serialized } from './output-settings.js';

const endsInHighSurrogate = (piece: string): boolean => piece.charCodeAt(piece.length - 1) >> 10 === 0xd800 >> 10;

/**
 * The bytes of a page. A long one in UTF-8 is encoded from the pieces that it was joined from, in half the time: V8
 * need not copy it into one string first, and Node writes a piece of ASCII as fast as it copies memory.
 */
export function encodePage({ text, encoding, joined }: Serialized, charset: Charset): Uint8Array {
  const { Buffer } = globalThis;
  const isAsJoined = joined?.text === text && !joined.pieces.some(endsInHighSurrogate);
  if (!isAsJoined || Buffer === undefined || standardEncoding(encoding) !== 'UTF-8') return charset.encode(text);
  const sizes = joined.pieces.map((piece) => Buffer.byteLength(piece));
  const bytes = Buffer.allocUnsafeSlow(sizes.reduce((sum, size) => sum + size));
  let at = 0;
  joined.pieces.forEach((piece, i) => (at += bytes.write(piece, at, sizes[i] === piece.length ? 'latin1' : 'utf8')));
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}
