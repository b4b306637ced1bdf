// Validators ask hundreds of questions such as `//cbc:Note` of one document. Once their searches have walked a tree
// a few times over, its elements are listed by name, and each further search is a look-up.
import { nextElementBelow } from '../../dom/descendants.js';
import { ELEMENT } from '../../dom/node-kind.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import { NO_NODES, type XNode } from '../../dom/x-node.js';
import type { Render } from './render.js';
import type { NodeSet } from './values.js';
import { addToIndex } from './keys.js';

/** A shorter walk is not worth counting. */
const LONG_WALK = 64;
/** Attributes and text have numbers too, so this share of the last number is about three walks over the elements. */
const SHARE_BEFORE_INDEX = 0.75;

interface Searches {
  walked: number;
  byName: Map<string, TreeNode[]> | undefined;
}

/** Only parsed and temporary trees number their nodes. A model must stay lazy. */
const isBuilt = (node: XNode): node is TreeNode => (node as TreeNode).region !== undefined;

function lastBelow(top: TreeNode): TreeNode {
  while (top.childList !== undefined && top.childList.length > 0) top = top.childList[top.childList.length - 1];
  return top;
}

/** Counts the nodes that a search has passed. */
export function noteWalk(render: Render, top: XNode, steps: number): void {
  if (steps < LONG_WALK || !isBuilt(top)) return;
  const all = (render.searches ??= new WeakMap()) as WeakMap<object, Searches>;
  const searches = all.get(top.region.info) ?? { walked: 0, byName: undefined };
  all.set(top.region.info, searches);
  const root = top.rootNode() as TreeNode;
  if ((searches.walked += steps) < SHARE_BEFORE_INDEX * lastBelow(root).order || searches.byName !== undefined) return;
  const byName = (searches.byName = new Map<string, TreeNode[]>());
  for (let node = nextElementBelow(root, root); node !== undefined; node = nextElementBelow(node, root)) {
    if (node.kind !== ELEMENT) continue;
    addToIndex(byName, node.nameKey, node);
    for (const attribute of node.attrs()) addToIndex(byName, attribute.nameKey, node);
  }
}

function listOf(render: Render, top: XNode, key: string): readonly TreeNode[] | undefined {
  if (render.searches === undefined || !isBuilt(top)) return undefined;
  const byName = (render.searches.get(top.region.info) as Searches | undefined)?.byName;
  return byName && (byName.get(key) ?? (NO_NODES as readonly TreeNode[]));
}

/** How many of the nodes come no later than the one with this number. */
function countUpTo(nodes: readonly TreeNode[], order: number): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle].order <= order) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `descendant::name`, if the tree has its index. */
export function indexedDescendants(render: Render, top: XNode, key: string): NodeSet | undefined {
  const all = listOf(render, top, key);
  if (all === undefined || all.length === 0 || top.parent === undefined) return all;
  const [from, to] = [top as TreeNode, lastBelow(top as TreeNode)].map(({ order }) => countUpTo(all, order));
  return to - from === all.length ? all : all.slice(from, to);
}

/** The next element after `node` among the descendants of `top` that has this name, or an attribute of it. */
export function nextNamedBelow(render: Render, node: XNode, top: XNode, key: string): XNode | undefined {
  const all = listOf(render, top, key);
  if (all !== undefined) {
    const next = all[countUpTo(all, (node as TreeNode).order)];
    return next !== undefined && (top.parent === undefined || next.order <= lastBelow(top as TreeNode).order)
      ? next
      : undefined;
  }
  let steps = 0;
  let next = nextElementBelow(node, top);
  for (
    ;
    next !== undefined && (key[0] === '@' ? next.attributeNamed(key) === undefined : next.nameKey !== key);
    next = nextElementBelow(next, top)
  ) {
    if (--render.fuel < 0) render.check();
    steps++;
  }
  noteWalk(render, top, steps);
  return next;
}
