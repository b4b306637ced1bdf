import { parseDocument } from '../../dom/read/parse-document.js';
import { DEFAULT_LIMITS } from '../../errors/limits.js';
import { fragmentOf } from '../../xslt/loader/embedded-stylesheet.js';
import { linkedStylesheet } from '../../xslt/loader/linked-stylesheet.js';
import { compileAsBrowser, reportFailure } from '../as-browser.js';
import { markupOf } from '../markup-of.js';
import { resolveUri } from '../reader.js';
import { fromOwnOrigin } from '../same-origin.js';
import { ownScript } from './own-script.js';
import { showPage } from './show-page.js';

/**
 * Replaces an XML document with the result of its `xml-stylesheet` instruction. After a failure, the document stays as
 * it is.
 */
export function applyInstruction(): void {
  if (![...document.childNodes].some((node) => node.nodeName === 'xml-stylesheet')) return;
  try {
    const href = linkedStylesheet(parseDocument(markupOf(document).text, { limits: DEFAULT_LIMITS, prologOnly: true }));
    if (href === undefined) return;
    // The stylesheet was written for the document without the polyfill's script element.
    ownScript?.remove();
    const source = markupOf(document);
    const { content, uri } = href.startsWith('#')
      ? { content: source.text, uri: source.uri }
      : fromOwnOrigin(href, source.uri, resolveUri(href, source.uri));
    showPage(compileAsBrowser({ text: content as string, uri, id: fragmentOf(href) })(source, {}));
  } catch (error) {
    reportFailure(error);
  }
}
