import { NO_NODES, type XNode } from '../../dom/x-node.js';
import type { Atoms } from './compare.js';
import { addKeys, addToIndex, atomsOf, type Index, lookUp } from './keys.js';
import type { Render } from './render.js';
import { atomNumber, type NodeSet, type Value } from './values.js';

interface Indexes {
  byText?: Index;
  byNumber?: Index<number>;
}

/**
 * Narrows `nodes[key = value]` down to the nodes that can pass. The first search of a list returns the whole list,
 * since an index is worth building only if the list is searched again.
 */
export function joined(
  render: Render,
  site: number,
  nodes: NodeSet,
  keysOf: (node: XNode) => Atoms,
  value: Value,
): NodeSet {
  const lists = listsAt(render, site);
  if (lists.has(nodes)) return joinedExactly(render, site, nodes, keysOf, value) ?? nodes;
  lists.set(nodes, {});
  return nodes;
}

/** Just the nodes that pass, or `undefined` if no index can tell. One value gives the same array each time. */
export function joinedExactly(
  render: Render,
  site: number,
  nodes: NodeSet,
  keysOf: (node: XNode) => Atoms,
  value: Value,
): NodeSet | undefined {
  if (typeof value === 'boolean') return undefined;
  const lists = listsAt(render, site);
  let indexes = lists.get(nodes);
  if (indexes === undefined) lists.set(nodes, (indexes = {}));
  if (typeof value !== 'number') return lookUp((indexes.byText ??= indexByText(nodes, keysOf)), atomsOf(value));
  return Number.isNaN(value) ? NO_NODES : ((indexes.byNumber ??= indexByNumber(nodes, keysOf)).get(value) ?? NO_NODES);
}

function listsAt(render: Render, site: number): WeakMap<NodeSet, Indexes> {
  return (render.memo<WeakMap<NodeSet, Indexes>>(site).value ??= new WeakMap());
}

function indexByText(nodes: NodeSet, keysOf: (node: XNode) => Atoms): Index {
  const index: Index = new Map();
  for (const node of nodes) addKeys(index, keysOf(node), node);
  return index;
}

function indexByNumber(nodes: NodeSet, keysOf: (node: XNode) => Atoms): Index<number> {
  const index: Index<number> = new Map();
  for (const node of nodes) for (const key of [keysOf(node) ?? []].flat()) addToIndex(index, atomNumber(key), node);
  return index;
}
