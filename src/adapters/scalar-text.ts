import { numberToString } from '../dom/number-to-string.js';
import { classOf } from './class-info.js';

/** `String.fromCharCode` takes its bytes as arguments, which are limited in number. */
const BYTES_PER_CALL = 8192;

function base64(value: ArrayBufferView | ArrayBuffer): string {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
  const native = globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (native !== undefined) return native.toString('base64');
  let binary = '';
  for (let i = 0; i < bytes.length; i += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(i, i + BYTES_PER_CALL));
  }
  return btoa(binary);
}

const unboxed = (value: object): string => scalarText(value.valueOf());

/** The built-in classes whose objects are text. */
const TEXT_OF = new Map<unknown, (value: never) => string>([
  ['String', unboxed],
  ['Number', unboxed],
  ['Boolean', unboxed],
  ['BigInt', unboxed],
  ['Date', (date: Date) => date.toISOString()],
  ['RegExp', String],
  ['Uint8Array', base64],
  ['ArrayBuffer', base64],
  ['SharedArrayBuffer', base64],
  ['DataView', base64],
]);

/** The name of the nearest built-in class of an object. */
export function builtInOf(value: object): string | undefined {
  return classOf(value).lineage.find((identity) => typeof identity === 'string');
}

export function isScalarClass(builtIn: string | undefined): boolean {
  return TEXT_OF.has(builtIn);
}

export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && value !== null && builtInOf(value) === 'Date';
}

/** A value as text, which may still hold characters that XML forbids. */
export function scalarText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberToString(value);
  const convert = typeof value === 'object' && value !== null ? TEXT_OF.get(builtInOf(value)) : undefined;
  return (convert ?? String)(value as never);
}
