import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, NAMESPACE, TEXT } from '../node-kind.js';
import { UNESCAPED } from '../tree/tree-builder.js';
import type { XNode } from '../x-node.js';
import type { Receiver } from './receiver.js';

/** Copies a node that is neither an element nor a document. */
export function copyLeaf(node: XNode, out: Receiver): void {
  const text = node.stringValue();
  if (node.kind === TEXT) {
    if (node.qname() === UNESCAPED) out.unescaped(text);
    else out.text(text);
  } else if (node.kind === ATTRIBUTE) out.attribute(node.qname(), text);
  else if (node.kind === COMMENT) out.comment(text);
  else if (node.kind === NAMESPACE) out.namespace(node.qname().local, text);
  else out.instruction(node.qname().local, text);
}

/** Copies an element that has text and nothing else in one step, if the receiver can, and says whether it has. */
export function copiedAtOnce(node: XNode, out: Receiver): boolean {
  if (out.leaf === undefined) return false;
  const text = node.soleText();
  if (text === undefined || text === '' || node.attrs().length > 0) return false;
  return out.leaf(node.qname(), node.namespaces(), text);
}

/** Copies a node with all below it, in a loop, so that a deep tree needs no deep stack. */
export function copyNode(top: XNode, out: Receiver): void {
  for (let node = top; ;) {
    if (node.kind !== ELEMENT && node.kind !== DOCUMENT) copyLeaf(node, out);
    else if (!copiedAtOnce(node, out)) {
      if (node.kind === ELEMENT) {
        out.start(node.qname(), node.namespaces());
        const attributes = node.attrs();
        for (let i = 0; i < attributes.length; i++) out.attribute(attributes[i].qname(), attributes[i].stringValue());
      }
      const text = node.soleText();
      if (text !== undefined) out.text(text);
      else if (node.kids().length > 0) {
        node = node.kids()[0];
        continue;
      }
      if (node.kind === ELEMENT) out.end();
    }
    for (;;) {
      if (node === top) return;
      const siblings = node.parent!.kids();
      if (node.index + 1 < siblings.length) {
        node = siblings[node.index + 1];
        break;
      }
      node = node.parent!;
      if (node.kind === ELEMENT) out.end();
    }
  }
}
