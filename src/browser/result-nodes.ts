// A result becomes nodes through the browser's parsers, as in Chromium. So an HTML result has HTML elements, with
// the `tbody` that the stylesheet left out, and text with `disable-output-escaping` becomes markup.
import type { Serialized } from '../dom/write/output-settings.js';
import { serializeNode } from '../dom/write/serialize.js';
import type { XNode } from '../dom/x-node.js';
import { fail } from '../errors/fail.js';
import { isHtmlDocument } from './markup-of.js';

export const XHTML = 'http://www.w3.org/1999/xhtml';

const TEXT_PAGE =
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd">' +
  `<html xmlns="${XHTML}">\n<head><title/></head>\n<body>\n<pre/>\n</body>\n</html>`;

const isMarkup = (method: string): boolean => ['xml', 'html', 'xhtml'].includes(method);

/** Chromium drops the last line end of a text. Markup has one where it is indented. */
function contentOf({ text, method }: Serialized): string {
  return text.endsWith(isMarkup(method) ? '>\n' : '\n') ? text.slice(0, -1) : text;
}

export function toDocument(page: Serialized): Document {
  const { method } = page;
  const parser = new DOMParser();
  const content = contentOf(page);
  if (isMarkup(method)) return parser.parseFromString(content, method === 'html' ? 'text/html' : 'application/xml');
  const wrapper = parser.parseFromString(TEXT_PAGE, 'application/xhtml+xml');
  wrapper.querySelector('pre')!.textContent = content;
  return wrapper;
}

/** Why the text of an XML document was not well-formed, if it was not. */
export function parserErrorIn(document: Document): string | undefined {
  const report = document.getElementsByTagName('parsererror')[0];
  return report && `The result is no well-formed document: ${(report.querySelector('div') ?? report).textContent}`;
}

export function toFragment(page: Serialized, owner: Document): DocumentFragment {
  const { method } = page;
  const content = contentOf(page);
  if (method === 'html') return owner.adoptNode(parseHtml(content, owner));
  const fragment = owner.createDocumentFragment();
  if (!isMarkup(method)) {
    fragment.append(content);
    return fragment;
  }
  const holder = (isHtmlDocument(owner) ? owner.implementation.createDocument(null, '') : owner).createElementNS(
    null,
    'holder',
  );
  holder.innerHTML = content;
  while (holder.firstChild) fragment.append(holder.firstChild);
  return fragment;
}

/** Unlike those of `innerHTML`, its scripts run once they are in a page. */
function parseHtml(html: string, owner: Document): DocumentFragment {
  const parsing = isHtmlDocument(owner) ? owner : owner.implementation.createHTMLDocument();
  const range = parsing.createRange();
  range.selectNodeContents(parsing.createElement('body'));
  return range.createContextualFragment(html);
}

export function treeToDocument(root: XNode): Document {
  const document = toDocument(serializeNode(root, { method: 'xml', omitXmlDeclaration: true }));
  const fault = parserErrorIn(document);
  return fault === undefined ? document : fail('NOT_A_DOCUMENT', `${fault}. Wrap it in one element, or call transform`);
}
