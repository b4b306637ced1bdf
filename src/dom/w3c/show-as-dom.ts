import { DomNode } from '../dom-node.js';
import { BranchBase, LeafBase } from './bases.js';
import { NodeFace } from './node-face.js';

/** Gives all nodes the W3C DOM. Making an `AdapterFactory` does it, and so does making an engine. */
export function showAsDom(): void {
  Object.setPrototypeOf(LeafBase.prototype, NodeFace.prototype);
  Object.setPrototypeOf(BranchBase.prototype, DomNode.prototype);
}
