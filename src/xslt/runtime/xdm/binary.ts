// The text of `xs:hexBinary` and `xs:base64Binary`.

export function readHex(text: string): Uint8Array | undefined {
  if (text.length % 2 !== 0 || /[^\da-fA-F]/.test(text)) return undefined;
  return new Uint8Array(text.length / 2).map((_, i) => parseInt(text.slice(i * 2, i * 2 + 2), 16));
}

export function readBase64(text: string): Uint8Array | undefined {
  const letters = text.replace(/[ \t\r\n]+/g, '');
  // XML Schema wants the bits before the padding to be zero.
  const end = /^(?:[^=]*|[^=]{2}[AEIMQUYcgkosw048]=|[^=][AQgw]==)$/.test(letters.slice(-4));
  if (!end || letters.length % 4 !== 0 || /[^A-Za-z\d+/=]|=.{2}/.test(letters)) return undefined;
  const decoded = atob(letters);
  const bytes = new Uint8Array(decoded.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = decoded.charCodeAt(i);
  return bytes;
}

/** One character for each byte. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += 4096) {
    text += String.fromCharCode.apply(undefined, bytes.subarray(i, i + 4096) as unknown as number[]);
  }
  return text;
}

export function hexText(bytes: Uint8Array): string {
  const digit = (value: number): number => value + (value < 10 ? 48 : 55);
  return byteString(
    new Uint8Array(bytes.length * 2).map((_, i) => digit(i & 1 ? bytes[i >> 1] & 15 : bytes[i >> 1] >> 4)),
  );
}
