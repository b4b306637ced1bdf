import { replaceEach } from '../flat-text.js';
import type { QName } from '../qname.js';
import { IN_HTML_ATTRIBUTE } from './escaping.js';
import type { OutputSettings } from './output-settings.js';

/** In HTML a `>` ends the document type, even between quotes. An identifier that has both quotes is a URI too. */
function quoted(identifier: string): string {
  const text = replaceEach(identifier, identifier.includes("'") ? /[<>"]/g : /[<>]/g, encodeURIComponent);
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}

export function xmlDeclaration({ omitXmlDeclaration, version, encoding, standalone }: OutputSettings): string {
  if (omitXmlDeclaration) return '';
  const alone = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  return `<?xml version="${version === '1.1' ? version : '1.0'}" encoding="${encoding ?? 'UTF-8'}"${alone}?>\n`;
}

export function doctype({ doctypePublic, doctypeSystem, version }: OutputSettings, html: boolean, root: QName): string {
  const name = html ? 'html' : root.lexical;
  const system = doctypeSystem ? ` ${quoted(doctypeSystem)}` : '';
  if (doctypePublic && (html || system)) return `<!DOCTYPE ${name} PUBLIC ${quoted(doctypePublic)}${system}>\n`;
  if (system) return `<!DOCTYPE ${name} SYSTEM${system}>\n`;
  return html && Number(version) === 5 ? '<!DOCTYPE html>\n' : '';
}

/** Pages with these document types are mostly sent as HTML, so libxml2 writes them for its parser (XHTML 1.0 §C.3). */
export function isXhtml1({ doctypePublic, doctypeSystem }: OutputSettings): boolean {
  return doctypeSystem !== undefined && /DTD XHTML 1\.0 |\/xhtml1-\w+\.dtd$/.test(`${doctypePublic} ${doctypeSystem}`);
}

/** Whether markup that was made ready for the declared settings has `<p/>` where the actual ones need an end tag. */
export const lacksEndTags = (declared: OutputSettings, actual: OutputSettings): boolean =>
  actual !== declared && actual.method !== 'html' && isXhtml1(actual) && !isXhtml1(declared);

export function contentTypeMeta({ mediaType = 'text/html', encoding = 'UTF-8' }: OutputSettings): string {
  return `<meta http-equiv="Content-Type" content="${IN_HTML_ATTRIBUTE.apply(`${mediaType}; charset=${encoding}`)}">`;
}
