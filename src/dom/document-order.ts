import { ATTRIBUTE, NAMESPACE } from './node-kind.js';
import type { XNode } from './x-node.js';

function depthOf(node: XNode): number {
  let depth = 0;
  for (let above = node.parent; above !== undefined; above = above.parent) depth++;
  return depth;
}

/** Namespace nodes come before attributes, and those before children (XPath 1.0 §5). */
function tier(node: XNode): number {
  return node.kind === NAMESPACE ? 0 : node.kind === ATTRIBUTE ? 1 : 2;
}

/** Negative if `a` comes first. It goes by ancestors and ranks alone, so it builds no node of a lazy tree. */
export function compareOrder(a: XNode, b: XNode): number {
  if (a === b) return 0;
  if (a.parent !== b.parent) {
    const deeper = depthOf(a) - depthOf(b);
    for (let i = deeper; i > 0; i--) a = a.parent!;
    for (let i = deeper; i < 0; i++) b = b.parent!;
    if (a === b) return deeper;
    while (a.parent !== b.parent) {
      a = a.parent!;
      b = b.parent!;
    }
  }
  if (a.parent === undefined) return a.documentInfo().id - b.documentInfo().id;
  return tier(a) - tier(b) || a.siblingRank() - b.siblingRank();
}
