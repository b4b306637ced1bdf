/** What a file is, going by how it starts. Extensions are never trusted. */
export type Kind = 'stylesheet' | 'styled-xml' | 'xml' | 'json';

const HEAD_BYTES = 1 << 16;

/** The start of a file, with its ASCII readable whatever the encoding: UTF-16 only loses its zeros and its mark. */
export function headOf(bytes: Buffer): string {
  return bytes
    .toString('latin1', 0, HEAD_BYTES)
    .replaceAll('\0', '')
    .replace(/^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)+/, '');
}

/** Anything that is not markup counts as JSON, whose parser then says what is wrong with it. */
export function sniff(bytes: Buffer): Kind {
  const head = headOf(bytes);
  if (!/^\s*</.test(head))
    return head.trim() === '' && bytes.length > HEAD_BYTES ? sniff(bytes.subarray(HEAD_BYTES)) : 'json';
  let kind: Kind = 'xml';
  // Comments, instructions and declarations are passed over whole, since they may quote markup.
  const tokens = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<(?:"[^"]*"|'[^']*'|[^<>"'])*/g;
  for (const [token] of head.matchAll(tokens)) {
    if (/^<\?xml-stylesheet\s/.test(token) && !token.includes('text/css')) kind = 'styled-xml';
    if (!/^<[!?]/.test(token)) return isStylesheetTag(token) ? 'stylesheet' : kind;
  }
  return kind;
}

/** A literal result element with `xsl:version` is a stylesheet too (XSLT 1.0 §2.3). */
function isStylesheetTag(tag: string): boolean {
  if (/^<xslt?:(stylesheet|transform|package)\s/.test(tag)) return true;
  return (
    tag.includes('/XSL/Transform') &&
    /^<([^\s:]+:)?(stylesheet|transform|package)\s|\s(?!xmlns:)[^\s:]+:version\s*=/.test(tag)
  );
}
