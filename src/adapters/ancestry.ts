import type { AdapterNode } from './adapter-node.js';

/**
 * The set of values on the path from the root to a deep node. The set is updated as the node in question moves, so each
 * step of a walk takes constant time whatever the depth, and only one path is kept in memory.
 */
export class Ancestry {
  /** The nodes by depth. */
  private readonly path: AdapterNode[] = [];
  /** The highest node that shows each value. */
  private readonly holders = new Map<unknown, AdapterNode>();

  includes(node: AdapterNode, value: object): boolean {
    const { path, holders } = this;
    const fresh = [];
    for (let above: AdapterNode | undefined = node; above && path[above.depth] !== above; above = above.parent) {
      fresh.push(above);
    }
    while (path.length > node.depth + 1 - fresh.length) {
      const left = path.pop()!;
      if (holders.get(left.original) === left) holders.delete(left.original);
    }
    for (const entered of fresh.reverse()) {
      path.push(entered);
      if (!holders.has(entered.original)) holders.set(entered.original, entered);
    }
    node.adaptation.spend(node, fresh.length);
    return holders.has(value);
  }
}
