import { ELEMENT, TEXT } from '../../../dom/node-kind.js';
import { escapeText } from '../../../dom/write/escape.js';
import type { XNode } from '../../../dom/x-node.js';
import { XSLT } from '../names.js';
import { inherited, openTag, rootElement, xsltName } from './elements.js';
import { type RewriteContext, rewriteElement } from './rewrite-element.js';

/** Makes the principal module import the support module, which gives that the lowest precedence. */
function importing(root: XNode, supportUri: string): [beforeRoot: string, inRoot: string, afterRoot: string] {
  const prefix = root
    .namespaces()
    .bindings()
    .find(([, uri]) => uri === XSLT)![0];
  const xsl = prefix && `${prefix}:`;
  const declaration = `${openTag(`${xsl}import`, [['href', supportUri]])}/>`;
  if (xsltName(root) !== undefined) return ['', declaration, ''];
  // A simplified stylesheet has no place for declarations (XSLT 3.0 §3.8).
  const attributes = Object.entries({ [`xmlns:${prefix}`]: XSLT, version: inherited(root, 'version') });
  const start = `${openTag(`${xsl}stylesheet`, attributes)}>${declaration}<${xsl}template match="/">`;
  return [start, '', `</${xsl}template></${xsl}stylesheet>`];
}

/**
 * A module as the compiler gets it: without a DTD, which its parser cannot read, and with one line for each element.
 * Lines are counted on from module to module, and `lines` takes the element of each. SaxonJS names no folder or
 * column in its errors, but such a line leads to all of that.
 */
export function writeModule(document: XNode, lines: XNode[], context: RewriteContext, supportUri?: string): string {
  const root = rootElement(document);
  const [beforeRoot, inRoot, afterRoot] = supportUri === undefined ? ['', '', ''] : importing(root, supportUri);
  let xml = '\n'.repeat(lines.length - 2) + beforeRoot;
  const pending: (XNode | string)[] = [afterRoot, root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === 'string') xml += node;
    else if (node.kind === TEXT) xml += escapeText(node.stringValue()).replaceAll('\n', '&#10;');
    else if (node.kind === ELEMENT) {
      const [start, end] = rewriteElement(node, context);
      lines.push(node);
      xml += start.replace(/[ >]/, '\n$&') + (node === root ? inRoot : '');
      pending.push(end);
      for (const child of node.kids().toReversed()) pending.push(child);
    }
  }
  return xml;
}
