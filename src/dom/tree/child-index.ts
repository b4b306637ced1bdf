import type { TreeNode } from './tree-node.js';

/** Past this many children, a search by name uses an index, or `../title` in a loop over them would be quadratic. */
export const WIDE = 48;

const indexes = new WeakMap<readonly TreeNode[], Map<string, readonly TreeNode[]>>();

/** Those of `kids` that have this name. The answer is the same array each time. */
export function indexedChildren(kids: readonly TreeNode[], key: string): readonly TreeNode[] {
  let index = indexes.get(kids);
  if (index === undefined) indexes.set(kids, (index = new Map()));
  let named = index.get(key);
  if (named === undefined) index.set(key, (named = kids.filter((child) => child.nameKey === key)));
  return named;
}

/** The first of some siblings whose index is at least `start`. */
export function firstFrom(siblings: readonly TreeNode[], start: number): TreeNode | undefined {
  let low = 0;
  let high = siblings.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (siblings[middle].index < start) low = middle + 1;
    else high = middle;
  }
  return siblings.at(low);
}
