import { ATTRIBUTE, DOCUMENT } from '../dom/node-kind.js';
import { XNode } from '../dom/x-node.js';
import { proxyAttributes } from './proxy-attributes.js';
import { DOCUMENT_FRAGMENT } from './proxy-children.js';
import { proxyDocument } from './proxy-node.js';

/** Whether it is a node of any DOM. It asks for a method first, so data with a `nodeType` key stays data. */
export function isDomNode(value: unknown): value is Node {
  const node = value as Node | null;
  return typeof node === 'object' && typeof node?.cloneNode === 'function' && typeof node.nodeType === 'number';
}

/** A node of ours as it is, and one of another DOM as a proxy. That has a document of its own for a parent. */
export function toXNode(node: Node): XNode {
  if (node instanceof XNode) return node;
  const document = proxyDocument(node);
  if (node.nodeType === DOCUMENT || node.nodeType === DOCUMENT_FRAGMENT) return document;
  const [proxy] = node.nodeType === ATTRIBUTE ? proxyAttributes(document, [node as Attr]) : document.kids();
  return proxy ?? document;
}
