// `key()` (XSLT 3.0 §20.2).
import { nextBelow } from '../../../../dom/descendants.js';
import { DOCUMENT } from '../../../../dom/node-kind.js';
import { NO_NODES, type XNode } from '../../../../dom/x-node.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { raise } from '../../../types/raise.js';
import { namespaceNodes } from '../../axes.js';
import { inDocumentOrder } from '../../node-sets.js';
import type { NodeSet } from '../../values.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import type { Collation } from '../../xdm/collation.js';
import { type AtomicValue, isList, itemsOf, type Sequence } from '../../xdm/items.js';
import { isNaNValue } from '../../xdm/numeric.js';
import { ValueIndex } from '../../xdm/value-index.js';
import type { Render3 } from '../render.js';
import { CompositeIndex } from './composite-index.js';
import type { Routine } from './state.js';

interface KeyIndex {
  readonly singles: ValueIndex<XNode[]>;
  readonly composites: CompositeIndex<XNode[]> | undefined;
  /** In backwards-compatible mode, all values are strings. */
  readonly asStrings: boolean;
}

export function openKeyIndex(
  c: Render3,
  collation: Collation | undefined,
  isComposite: boolean,
  asStrings: boolean,
): KeyIndex {
  return {
    singles: new ValueIndex(c, collation),
    composites: isComposite ? new CompositeIndex(c, collation) : undefined,
    asStrings,
  };
}

function valuesFor({ asStrings }: KeyIndex, values: Sequence): readonly AtomicValue[] {
  const list = itemsOf(values) as readonly AtomicValue[];
  return asStrings ? list.map(stringOfAtomic) : list;
}

export function addToKeyIndex(index: KeyIndex, values: Sequence, node: XNode): void {
  const add = (nodes: XNode[]): unknown => nodes.at(-1) === node || nodes.push(node);
  if (index.composites !== undefined)
    return void add((index.composites.entryFor(valuesFor(index, values)).kept ??= []));
  for (const value of valuesFor(index, values)) {
    const nodes = index.singles.get(value);
    if (nodes !== undefined) add(nodes);
    else if (!isNaNValue(value)) index.singles.set(value, [node]);
  }
}

/** Every node of a tree in document order. `withNamespaces` makes those too. */
export function nodesOfTree(c: Render3, root: XNode, withNamespaces: boolean): NodeSet {
  const nodes = [];
  for (let node: XNode | undefined = root; node !== undefined; node = nextBelow(node, root)) {
    c.budget.spend(1);
    nodes.push(node);
    if (withNamespaces) nodes.push(...namespaceNodes(c, node));
    for (const attribute of node.attrs()) nodes.push(attribute);
  }
  return nodes;
}

export function keyRoot(node: XNode): XNode {
  const root = node.rootNode();
  return root.kind === DOCUMENT
    ? root
    : raise('XTDE1270', 'key() searches only a tree that has a document node at its root');
}

/** The index of one key for one document. It is built on first use. */
export function keyIndexFor(
  c: Render3,
  site: number,
  build: Routine<[XNode], KeyIndex>,
  root: XNode,
  name: string,
): KeyIndex {
  const indexes = (c.memo<WeakMap<XNode, KeyIndex | 'building'>>(site).value ??= new WeakMap());
  const known = indexes.get(root);
  if (known === 'building') {
    // A pattern would take this error for a node that does not match.
    const error = new XsltViewError('XTDE0640', `The key "${name}" depends on itself`);
    c.fatal.add(error);
    throw error;
  }
  if (known !== undefined) return known;
  indexes.set(root, 'building');
  try {
    return indexes.set(root, build(c, 0, root)).get(root) as KeyIndex;
  } catch (error) {
    indexes.delete(root);
    throw error;
  }
}

function isBelow(node: XNode | undefined, top: XNode): boolean {
  while (node !== undefined && node !== top) node = node.parent;
  return node !== undefined;
}

export function nodesByKey(index: KeyIndex, values: Sequence, top?: XNode): NodeSet {
  let found: NodeSet;
  if (index.composites !== undefined) found = index.composites.entryFor(valuesFor(index, values)).kept ?? NO_NODES;
  else if (!isList(values) && !index.asStrings) found = index.singles.get(values as AtomicValue) ?? NO_NODES;
  else {
    const lists = new Set(valuesFor(index, values).map((value) => index.singles.get(value) ?? NO_NODES));
    found = lists.size === 1 ? [...lists][0] : inDocumentOrder([...lists].flat());
  }
  return top?.parent === undefined ? found : found.filter((node) => isBelow(node, top));
}
