// What paths and patterns need at run time, where their operands may be anything.
import { compareOrder } from '../../../../dom/document-order.js';
import { ATTRIBUTE, DOCUMENT, NAMESPACE } from '../../../../dom/node-kind.js';
import { XNode } from '../../../../dom/x-node.js';
import { describeType } from '../../../types/describe.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import type { ItemType } from '../../../types/sequence-type.js';
import { indexIn, inDocumentOrder } from '../../node-sets.js';
import type { NodeSet } from '../../values.js';
import { describeValue } from '../../xdm/describe-value.js';
import { isItemOf } from '../../xdm/instance-of.js';
import { isList, isNode, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { allPass, LONG_SEQUENCE } from '../../xdm/long-sequences.js';

export function presentItem(item: Item | undefined, code: W3cCode): Item {
  return (
    item ??
    raise(code, 'There is no context item here. Give the transformation a source, or pass the item as a parameter')
  );
}

export function contextNode(item: Item | undefined, code: W3cCode, absentCode: W3cCode): XNode {
  if (item !== undefined && isNode(item)) return item;
  raise(code, `A node is needed as the context item, but that is ${describeValue(presentItem(item, absentCode))}`);
}

export function documentRoot(item: Item | undefined, [rootCode, nodeCode, absentCode]: readonly W3cCode[]): XNode {
  const root = contextNode(item, nodeCode, absentCode).rootNode();
  return root.kind === DOCUMENT
    ? root
    : raise(rootCode, 'The tree of the context node has no document node at its root');
}

export function checkContextItem(
  item: Item | undefined,
  type: ItemType,
  isRequired: boolean,
  code: W3cCode,
  absentCode: W3cCode,
): void {
  if (item === undefined && !isRequired) return;
  if (isItemOf(presentItem(item, absentCode), type)) return;
  raise(code, `The context item must be ${describeType({ item: type, occurs: '1' })}, but is ${describeValue(item!)}`);
}

export function onlyNodes(items: Sequence, code: W3cCode, role: string): Sequence {
  if (isList(items) && items.length >= LONG_SEQUENCE && allPass(items, isNode, isNode)) return items;
  const other = isList(items) ? items.find((item) => !isNode(item)) : isNode(items) ? undefined : items;
  return other === undefined ? items : raise(code, `${role} must be nodes, but holds ${describeValue(other)}`);
}

/** Nodes in any order as a node-set. */
export function sortedNodes(nodes: Sequence): NodeSet {
  if (!isList(nodes)) return [nodes as XNode];
  return nodes.length < 2 ? (nodes as NodeSet) : inDocumentOrder(nodes.slice() as XNode[]);
}

/** XPath 3.1 §3.3.1.1. */
export function pathResult(items: Sequence): Sequence {
  if (!isList(items) || !items.some(isNode)) return items;
  return items.every(isNode)
    ? sortedNodes(items)
    : raise('XPTY0018', 'The last step of a path gives both nodes and other items');
}

export const isAmongNodes = (nodes: NodeSet, node: XNode): boolean => indexIn(nodes, node) >= 0;
export const isAmongItems = (items: Sequence, item: Item): boolean => itemsOf(items).includes(item);
export const commonNodes = (a: NodeSet, b: NodeSet): NodeSet =>
  a.length > b.length ? commonNodes(b, a) : a.filter((node) => isAmongNodes(b, node));
export const nodesExcept = (a: NodeSet, b: NodeSet): NodeSet =>
  b.length === 0 ? a : a.filter((node) => !isAmongNodes(b, node));
export const isSameNode = (a: XNode, b: XNode): boolean => a === b;
export const comesBefore = (a: XNode, b: XNode): boolean => compareOrder(a, b) < 0;

/** Stands above the root of a tree that is no document, as the axis `child-or-top` would (XSLT 3.0 §5.5.3). */
export function standInParent(node: XNode): XNode | undefined {
  const root = node.rootNode();
  if (root.kind === DOCUMENT) return undefined;
  const kids = root.kind === ATTRIBUTE || root.kind === NAMESPACE ? [] : [root];
  const attributes = root.kind === ATTRIBUTE ? [root] : [];
  const own = {
    kind: DOCUMENT,
    nameKey: '#document',
    parent: undefined,
    kids: () => kids,
    attrs: () => attributes,
    documentInfo: () => root.documentInfo(),
  };
  return Object.assign(Object.create(XNode.prototype) as XNode, own);
}

export const isInDocument = (node: XNode): boolean => node.rootNode().kind === DOCUMENT;
