import { fail } from '../../errors/fail.js';
import { exceed } from '../../errors/limits.js';
import { standardEncoding } from '../standard-charsets.js';
import { isSpace } from '../white-space.js';
import { LineIndex } from './line-index.js';
import type { DecodeOptions } from './parse-options.js';
import { isLargerThan } from './utf8-size.js';

/** The longest string of V8. */
const MAX_LENGTH = 2 ** 29 - 24;

/** First bytes that settle the encoding (XML 1.0 §F.1). `-1` is any byte but zero. */
const SIGNATURES: readonly (readonly [encoding: string, ...bytes: number[]])[] = [
  ['UTF-8', 0xef, 0xbb, 0xbf],
  ['UTF-32LE', 0xff, 0xfe, 0, 0],
  ['UTF-32BE', 0, 0, 0xfe, 0xff],
  ['UTF-16LE', 0xff, 0xfe],
  ['UTF-16BE', 0xfe, 0xff],
  ['UTF-32LE', -1, 0, 0, 0],
  ['UTF-32BE', 0, 0, 0, -1],
  ['UTF-16LE', -1, 0],
  ['UTF-16BE', 0, -1],
];

/**
 * Matches the start of a string that was decoded wrongly: UTF-16 read as UTF-8 or Latin-1, or UTF-8 with a byte order
 * mark read as Latin-1.
 */
const MISREAD = /^(?:\uFFFD\uFFFD|\xFF\xFE|\xFE\xFF|\xEF\xBB\xBF|<\0|\0<)/;

const DECLARED = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)/;

/**
 * The characters of an XML or JSON file, without a byte order mark. A mark outranks the declaration, which editors
 * leave as it is when they save in another encoding. A string is decoded already, whatever it declares.
 */
export function decode(
  source: string | Uint8Array,
  options: DecodeOptions,
  format: 'XML' | 'JSON' | 'text' = 'XML',
): string {
  const { limits, file } = options;
  const isText = typeof source === 'string';
  if (isText ? isLargerThan(source, limits.inputBytes) : source.length > limits.inputBytes) {
    exceed('inputBytes', limits, 'The input is too large', { file });
  }
  if (source.length > MAX_LENGTH) fail('LIMIT_EXCEEDED', 'The input is larger than a JavaScript string', { file });
  if (isText && MISREAD.test(source)) {
    const cure = 'Pass the bytes of the file instead: readFileSync(path), with no encoding';
    fail('WRONG_ENCODING', `This string was decoded in the wrong encoding. ${cure}`, { file, line: 1, column: 1 });
  }
  const text = isText ? source : decodeBytes(source, options, format);
  return text.charCodeAt(0) === 0xfeff ? text.replace(/^\uFEFF+/, '') : text;
}

function decodeBytes(bytes: Uint8Array, options: DecodeOptions, format: string): string {
  const { file } = options;
  refuseArchive(bytes, format, file);
  const signed = SIGNATURES.find(([, ...start]) => start.every((byte, i) => (byte < 0 ? bytes[i] : bytes[i] === byte)));
  const { encoding } = options;
  // A zero byte only hints at the encoding, whereas a byte order mark settles it.
  if (encoding !== undefined && (signed === undefined || (signed.includes(-1) && !/16$|32$/.test(encoding)))) {
    return decodeAs(encoding, bytes, options, `These bytes are not ${encoding}. Name the encoding that the file has`);
  }
  if (signed !== undefined) {
    return decodeAs(
      signed[0],
      bytes,
      options,
      `The file starts as ${signed[0]}, but these bytes are not. Save it again`,
    );
  }
  const start = bytes.findIndex((byte) => !isSpace(byte));
  const declared = DECLARED.exec(latin1(bytes.subarray(start, start + 512)))?.[1];
  if (declared === undefined) {
    const cure = format === 'XML' ? ', or name its encoding: <?xml version="1.0" encoding="windows-1252"?>' : '';
    return decodeAs('UTF-8', bytes, options, `These bytes are not UTF-8. Save the file in the encoding UTF-8${cure}`);
  }
  if (/^(utf-?(16|32)|ucs-?[24]|unicode$)/i.test(declared)) {
    const reason = `The file declares the encoding ${declared}, but has one byte for each letter. Declare UTF-8 instead`;
    fail('WRONG_ENCODING', reason, { file, line: 1, column: 1 });
  }
  const cure = `Declare the encoding that it has, or save it as ${declared}`;
  const text = decodeAs(declared, bytes, options, `The file declares ${declared}, but these bytes are not. ${cure}`);
  if (standardEncoding(declared) !== 'UTF-8') warnOfLikelierEncoding(bytes, text, declared, options);
  return text;
}

function refuseArchive(bytes: Uint8Array, format: string, file: string | undefined): void {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (isGzip || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)) {
    fail('WRONG_ENCODING', `This is a ${isGzip ? 'gzip' : 'zip'} file, not ${format}. Unpack it first`, { file });
  }
}

function decodeAs(encoding: string, bytes: Uint8Array, { file, decodeLegacy }: DecodeOptions, reason: string): string {
  const standard = standardEncoding(encoding);
  if (standard === 'ISO-8859-1') return latin1(bytes);
  let text;
  if (standard === 'US-ASCII') text = latin1(bytes).replace(/[^\0-\x7F]/, '\uFFFD');
  else if (standard === undefined) text = decodeLegacy?.(bytes, encoding);
  else text = strictly(standard, bytes);
  if (standard?.startsWith('UTF')) {
    if (text !== undefined) return text;
    text = new TextDecoder(standard).decode(bytes);
  }
  if (text === undefined) {
    fail('UNKNOWN_ENCODING', `The encoding "${encoding}" is unknown. Save the file as UTF-8, and declare that`, {
      file,
    });
  }
  const fault = text.indexOf('\uFFFD');
  return fault < 0 ? text : fail('WRONG_ENCODING', reason, new LineIndex(text, file).place(fault));
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** `TextDecoder` takes the label Latin-1 for Windows-1252. */
function latin1(bytes: Uint8Array): string {
  const pieces = [];
  for (let at = 0; at < bytes.length; at += 4096) {
    pieces.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 4096)));
  }
  return pieces.join('');
}

/** Any bytes are legal in a one-byte encoding, so the declaration is obeyed. But the result is probably garbled. */
function warnOfLikelierEncoding(bytes: Uint8Array, text: string, declared: string, options: DecodeOptions): void {
  if (options.onWarning === undefined || !/[^\0-\x7F]/.test(text)) return;
  const isUtf8 = text.length === bytes.length && strictly('UTF-8', bytes) !== undefined;
  if (!isUtf8 && !/[\x80-\x9F]/.test(text)) return;
  const likelier = isUtf8 ? 'UTF-8' : 'windows-1252';
  options.onWarning(
    `${options.file ?? 'The document'} declares the encoding ${declared} and is read so, but its bytes look like ` +
      `${likelier}. If characters come out wrong, declare encoding="${likelier}".`,
  );
}
