/** Text that is safe in a string literal, an attribute value template and a URI. */
export function encodeJson(value: unknown): string {
  return encodeURIComponent(JSON.stringify(value)).replaceAll("'", '%27');
}

export function decodeJson(text: string): unknown {
  return JSON.parse(decodeURIComponent(text));
}
