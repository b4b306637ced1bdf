import { DOCUMENT } from '../../../dom/node-kind.js';
import type { XNode } from '../../../dom/x-node.js';

const copies = /* @__PURE__ */ new WeakMap<XNode, XNode>();

/**
 * A document as XSLT 3.0 sees it: without white space in the elements that its DTD allows no text (XDM 3.1 §6.7.3).
 * XSLT 1.0 keeps that space, so the parser does too.
 */
export function withoutIgnorableSpace(root: XNode): XNode {
  const { elementOnly } = root.documentInfo();
  if (elementOnly === undefined || root.kind !== DOCUMENT) return root;
  let copy = copies.get(root);
  if (copy === undefined) {
    copies.set(root, (copy = root.stripped((element) => elementOnly.has(element.qname().lexical))));
    copy.documentInfo().elementOnly = undefined;
  }
  return copy;
}
