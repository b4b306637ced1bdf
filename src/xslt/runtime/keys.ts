import { splitAtSpace } from '../../dom/white-space.js';
import { NO_NODES, type XNode } from '../../dom/x-node.js';
import { fail } from '../../errors/fail.js';
import type { Atoms } from './compare.js';
import { inDocumentOrder } from './node-sets.js';
import { nodeTable } from './node-table.js';
import type { Render } from './render.js';
import { atomText, isNodeSet, type NodeSet, toText, type Value } from './values.js';

/** Nodes by a value, each list in the order in which they were added. */
export type Index<Key = string> = Map<Key, XNode[]>;

export function addToIndex<Key>(index: Index<Key>, key: Key, node: XNode): void {
  const nodes = index.get(key);
  if (nodes === undefined) index.set(key, [node]);
  else if (nodes[nodes.length - 1] !== node) nodes.push(node);
}

export function addKeys(index: Index, keys: Atoms, node: XNode): void {
  if (typeof keys === 'object') for (const key of keys) addToIndex(index, atomText(key), node);
  else if (keys !== undefined) addToIndex(index, atomText(keys), node);
}

/** The string values that a value stands for as the argument of `key()`. */
export function atomsOf(value: Value): Atoms {
  if (!isNodeSet(value)) return toText(value);
  return value.length <= 1 ? value[0]?.stringValue() : value.map((node) => node.stringValue());
}

export function lookUp(index: Index, keys: Atoms): NodeSet {
  if (keys === undefined) return NO_NODES;
  if (typeof keys !== 'object') return index.get(atomText(keys)) ?? NO_NODES;
  return inDocumentOrder([...new Set(keys.map(atomText))].flatMap((key) => index.get(key) ?? []));
}

/** The index of one `xsl:key` for the document of a node. It is built on first use. */
export function keyIndex(
  render: Render,
  site: number,
  name: string,
  build: (render: Render, root: XNode, index: Index) => void,
  node: XNode,
): Index {
  const memo = render.memo<Index>(site);
  const root = node.rootNode();
  if (memo.has(root)) return memo.value ?? fail('CIRCULAR_DEFINITION', `The key "${name}" depends on itself`);
  memo.set(root, undefined);
  const index: Index = new Map();
  build(render, root, index);
  return memo.set(root, index);
}

export function elementsById(node: XNode, value: Value): NodeSet {
  const { ids } = node.documentInfo();
  if (ids === undefined) return NO_NODES;
  const tokens = [atomsOf(value)!].flat().flatMap((atom) => splitAtSpace(atomText(atom)));
  return inDocumentOrder(tokens.flatMap((id) => ids.get(id) ?? []));
}

/** Nodes are numbered in the order in which they are asked for, so that the same input gives the same page. */
export function generateId(render: Render, node: XNode | undefined): string {
  if (node === undefined) return '';
  const ids = nodeTable<string>(render, 'ids');
  let id = ids.get(node);
  if (id === undefined) {
    const counts = render.table<'made', number>('ids');
    counts.set('made', (counts.get('made') ?? 0) + 1);
    ids.set(node, (id = `id${counts.get('made')}`));
  }
  return id;
}
