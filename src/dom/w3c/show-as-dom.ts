import { DomNode } from '../dom-node.js';
import { BranchBase, LeafBase } from './bases.js';
import { NodeFace } from './node-face.js';

let isShown = false;

/** Changing the chain of prototypes instead would slow every render by a fifth. */
function copyMembers(from: object, to: object): void {
  const members = Object.getOwnPropertyDescriptors(from);
  Reflect.deleteProperty(members, 'constructor');
  Object.defineProperties(to, members);
}

/**
 * Gives all nodes the W3C DOM. It is called when an `AdapterFactory` or an `XsltEngine` is made, and when XML is
 * parsed.
 */
export function showAsDom(): void {
  if (isShown) return;
  isShown = true;
  copyMembers(NodeFace.prototype, LeafBase.prototype);
  copyMembers(NodeFace.prototype, BranchBase.prototype);
  copyMembers(DomNode.prototype, BranchBase.prototype);
}
