// Nodes get the W3C DOM only once `showAsDom` has run, since it is a tenth of the runtime of a precompiled view, and
// only an application's own code ever uses it.
import type { DomNode } from '../dom-node.js';
import { XNode } from '../x-node.js';
import type { NodeFace } from './node-face.js';

abstract class Leaf extends XNode {}
abstract class Branch extends XNode {}

/** The base of the nodes that never have children. */
export const LeafBase = Leaf as unknown as typeof NodeFace;

/** The base of all other nodes. */
export const BranchBase = Branch as unknown as typeof DomNode;

/** At run time every node of ours has all the members of the DOM, but the type of `XNode` cannot express that. */
export function asDom<T = Node>(node: XNode | undefined): T | null {
  return (node ?? null) as T | null;
}
