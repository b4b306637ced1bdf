import { ELEMENT } from '../../../dom/node-kind.js';
import { IN_ATTRIBUTE } from '../../../dom/write/escaping.js';
import type { XNode } from '../../../dom/x-node.js';
import { XSLT, xsltName } from '../../stylesheet-nodes.js';

export type Attributes = Iterable<readonly [name: string, value: string | undefined]>;

/** A start tag without its closing bracket. Attributes without a value are left out. */
export function openTag(name: string, attributes: Attributes): string {
  let tag = `<${name}`;
  for (const [key, value] of attributes) if (value !== undefined) tag += ` ${key}="${IN_ATTRIBUTE.apply(value)}"`;
  return tag;
}

export function rootElement(document: XNode): XNode {
  return document.kids().find((child) => child.kind === ELEMENT)!;
}

/** The value in force of a standard attribute (XSLT 3.0 §3.4). */
export function inherited(element: XNode, name: string): string | undefined {
  for (let node: XNode | undefined = element; node?.kind === ELEMENT; node = node.parent) {
    // The version of xsl:output is that of the output.
    if (name === 'version' && xsltName(node) === 'output') continue;
    const value = node.attributeText(xsltName(node) === undefined ? `@{${XSLT}}${name}` : `@${name}`);
    if (value !== undefined) return value;
  }
  return undefined;
}
