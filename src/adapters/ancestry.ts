import type { AdapterNode } from './adapter-node.js';

/**
 * The values on the way down to a deep node, as a set. It follows the node that it is asked about, so a walk of the
 * tree pays for each step and not for the depth, and the memory is that of one path.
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
