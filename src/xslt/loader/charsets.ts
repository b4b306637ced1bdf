import type Iconv from 'iconv-lite';
import type { Charset } from '../../dom/charset.js';
import { standardCharset } from '../../dom/standard-charsets.js';
import { fail } from '../../errors/fail.js';
import { BoundedCache } from './bounded-cache.js';
import { iso2022jp } from './iso-2022-jp.js';
import { requirePackage } from './on-demand.js';
import { standardCodesOf } from './standard-codes.js';

/** `iconv-lite` knows these too, but they are no character sets. */
const TRANSFER_ENCODINGS = /^[\W_]*(base[\W_]*64|hex|binary|internal)[\W_]*$/i;

const ISO_2022_JP = /^iso-?2022-?jp$/i;

let iconv: typeof Iconv | undefined;
const charsets = new BoundedCache<Charset>(32);

function converterFor(encoding: string): typeof Iconv | undefined {
  iconv ??= requirePackage('iconv-lite') as typeof Iconv;
  const isName = /^[A-Za-z][\w.:-]*$/.test(encoding) && !TRANSFER_ENCODINGS.test(encoding) && !(encoding in {});
  return isName && iconv.encodingExists(encoding) ? iconv : undefined;
}

export function findCharset(encoding: string): Charset {
  const known = standardCharset(encoding) ?? charsets.get(encoding);
  if (known !== undefined) return known;
  if (ISO_2022_JP.test(encoding)) return iso2022jp(findCharset('EUC-JP'));
  const converter =
    converterFor(encoding) ?? fail('UNKNOWN_ENCODING', `The encoding "${encoding}" is unknown. Use UTF-8`);
  const encode = (text: string): Buffer => converter.encode(text, encoding);
  const isStandard = standardCodesOf(encoding);
  const isWritable = (character: string, bytes: Buffer): boolean =>
    converter.decode(bytes, encoding) === character && isStandard(bytes.toString('hex'));
  const answers = new Map<string, boolean>();
  const has = (character: string): boolean => {
    const answer = answers.get(character) ?? isWritable(character, encode(character));
    if (answers.size < 0x4000) answers.set(character, answer);
    return answer;
  };
  const charset = { doubtful: /^(utf|ucs)/i.test(encoding) ? undefined : /[^\0-\x7F]/gu, has, encode };
  charsets.set(encoding, charset);
  return charset;
}

/** See `DecodeOptions`. Node's own `TextDecoder` misreads Windows-1252. */
export function decodeLegacy(bytes: Uint8Array, encoding: string): string | undefined {
  if (ISO_2022_JP.test(encoding)) return new TextDecoder('iso-2022-jp').decode(bytes);
  return converterFor(encoding)?.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
}
