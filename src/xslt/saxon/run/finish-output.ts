import type { Charset } from '../../../dom/charset.js';
import type { Serialized } from '../../../dom/write/output-settings.js';
import { requireEncodable, withCharacterReferences } from '../../../dom/write/unencodable.js';
import { withCdataSections } from './cdata-sections.js';
import { guardHtml, withoutMarks } from './guard-html.js';
import type { OutputFormat } from './output-formats.js';

const DECLARED_ENCODING = /^(<\?xml [^>]*?encoding=")UTF-8/;
const META_ENCODING = /(<(?:[\w.-]+:)?meta http-equiv="Content-Type" content="[^"]*charset=)UTF-8/g;

/** The method that SaxonJS has chosen by the first element (XSLT 3.0 §26). */
function chosenMethod(text: string): string {
  for (const [, name, attributes] of text.matchAll(/<!--[^]*?-->|<\?[^]*?>|<([^\s!/>]+)([^>]*)/g)) {
    if (name === undefined) continue;
    if (name === 'html' && attributes.includes('xmlns="http://www.w3.org/1999/xhtml"')) return 'xhtml';
    return name.toLowerCase() === 'html' && !attributes.includes('xmlns="') && !DECLARED_ENCODING.test(text)
      ? 'html'
      : 'xml';
  }
  return 'xml';
}

function withJsonEscapes(json: string, charset: Charset): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  if (charset.doubtful === undefined) return json;
  return json.replace(charset.doubtful, (found) => (charset.has(found) ? found : found.replace(/[^]/g, escape)));
}

/** SaxonJS knows four encodings, so it always writes for UTF-8, and its text is then fitted to the real one. */
export function finishOutput(written: string, format: OutputFormat, charset: Charset): Serialized {
  const { encoding, cdataElements, method = chosenMethod(written) } = format;
  let text = withoutMarks(method === 'html' ? guardHtml(written) : written);
  if (encoding !== 'UTF-8' && !/^utf-?8$/i.test(encoding)) text = text.replace(/^\uFEFF/, '');
  if (method === 'json') return { text: withJsonEscapes(text, charset), method, encoding };
  if (method === 'text' || method === 'adaptive')
    return { text: requireEncodable(text, charset, encoding), method, encoding };

  if (encoding !== 'UTF-8') {
    const relabel = (_: string, start: string): string => start + encoding;
    text = text.replace(DECLARED_ENCODING, relabel);
    if (method !== 'xml') text = text.replace(META_ENCODING, relabel);
  }
  if (method !== 'html' && cdataElements.length > 0) text = withCdataSections(text, cdataElements, charset);
  return { text: withCharacterReferences(text, charset), method, encoding };
}
