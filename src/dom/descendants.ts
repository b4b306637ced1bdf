import { chargeText } from '../errors/long-text.js';
import { ATTRIBUTE, ELEMENT, NAMESPACE, TEXT } from './node-kind.js';
import type { XNode } from './x-node.js';

/**
 * Says whether a node is a child of its parent. An attribute or a namespace node has a parent, but is not its child.
 */
export function isChild(node: XNode): boolean {
  return node.parent !== undefined && node.kind !== ATTRIBUTE && node.kind !== NAMESPACE;
}

/** The node after `node` in document order, among the descendants of `top`. A walk that uses it needs no stack. */
export function nextBelow(node: XNode, top: XNode | undefined): XNode | undefined {
  const kids = node.kids();
  return kids.length > 0 ? kids[0] : nextAfter(node, top);
}

/** As `nextBelow`, but it may pass over text, so that an element which holds nothing else gets no text node. */
export function nextElementBelow(node: XNode, top: XNode | undefined): XNode | undefined {
  return node.kind === TEXT || node.soleText() !== undefined ? nextAfter(node, top) : nextBelow(node, top);
}

/** As `nextBelow`, but it passes over the descendants of `node`, which is no attribute. */
export function nextAfter(node: XNode, top: XNode | undefined): XNode | undefined {
  for (let parent = node.parent; node !== top && parent !== undefined; node = parent, parent = node.parent) {
    const siblings = parent.kids();
    if (node.index + 1 < siblings.length) return siblings[node.index + 1];
  }
  return undefined;
}

/** The string value of an element or a document. */
export function descendantText(top: XNode): string {
  let text = '';
  let count = 0;
  for (let node = nextBelow(top, top); node !== undefined; count++) {
    if (node.kind === TEXT) text += node.stringValue();
    node = node.kind === ELEMENT ? nextBelow(node, top) : nextAfter(node, top);
  }
  chargeText(text.length, count);
  return text;
}
