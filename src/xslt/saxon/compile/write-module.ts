import { ELEMENT, TEXT } from '../../../dom/node-kind.js';
import { IN_TEXT } from '../../../dom/write/escaping.js';
import type { XNode } from '../../../dom/x-node.js';
import { XSLT, xsltName } from '../../stylesheet-nodes.js';
import { inherited, openTag, rootElement } from './elements.js';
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
 * The lines that the compiler sees. Each element gets one of its own, and they are counted on from module to module.
 * SaxonJS names no folder or column in its errors, and miscounts where elements share a line; such a number leads to
 * the true place.
 */
export class Lines {
  /** The element on each line. There is no line 0, and nothing ends on line 1. */
  readonly elements: (XNode | undefined)[] = [undefined, undefined];

  /** What a module starts with. */
  skip(): string {
    return '\n'.repeat(this.elements.length - 2);
  }

  /** Breaks the line inside each start tag, where that adds no text. */
  number(markup: string, element?: XNode): string {
    return markup.replace(/<[^\s/>]+/g, (start) => {
      this.elements.push(element);
      return `${start}\n`;
    });
  }
}

/** A module as the compiler gets it. That is without a DTD, which its parser cannot read. */
export function writeModule(document: XNode, lines: Lines, context: RewriteContext, supportUri?: string): string {
  const root = rootElement(document);
  const [beforeRoot, inRoot, afterRoot] = supportUri === undefined ? ['', '', ''] : importing(root, supportUri);
  let xml = lines.skip() + lines.number(beforeRoot, root);
  const pending: [node: XNode, end?: string][] = [[root]];
  while (pending.length > 0) {
    const [node, endOfNode] = pending.pop()!;
    if (endOfNode !== undefined) xml += lines.number(endOfNode, node);
    else if (node.kind === TEXT) xml += IN_TEXT.apply(node.stringValue()).replaceAll('\n', '&#10;');
    else if (node.kind === ELEMENT) {
      const [start, end] = rewriteElement(node, context);
      xml += lines.number(node === root ? start + inRoot : start, node);
      pending.push([node, end]);
      for (const child of node.kids().toReversed()) pending.push([child]);
    }
  }
  return xml + afterRoot;
}
