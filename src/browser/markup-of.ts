import type { Markup } from './transformer.js';

export const isHtmlDocument = (document: Document): boolean => document.contentType === 'text/html';

/**
 * A node as the text of a document. The browser writes it and our parser reads it in a quarter of the time that
 * proxies of the DOM take. As in Chromium, the elements of an HTML document are in no namespace.
 */
export function markupOf(node: Node): Markup {
  const owner = node.ownerDocument ?? (node as Document);
  const top = node === owner ? owner.documentElement : (node as Element);
  const asHtml = isHtmlDocument(owner) ? top?.outerHTML : undefined;
  // A document that a script has made from nothing has no URL of its own.
  const uri = (owner.baseURI === 'about:blank' && globalThis.document?.baseURI) || owner.baseURI;
  return { text: asHtml ?? new XMLSerializer().serializeToString(node), uri };
}
