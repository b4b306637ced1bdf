/** `instanceof` would miss the arrays of another realm, such as a test runner's. */
export function isText(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || (ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1);
}
