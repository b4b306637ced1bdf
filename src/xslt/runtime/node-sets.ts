import { compareOrder } from '../../dom/document-order.js';
import { TreeNode } from '../../dom/tree/tree-node.js';
import type { XNode } from '../../dom/x-node.js';
import type { NodeSet } from './values.js';

/** Negative if `a` comes first in document order. */
function compareNodes(a: XNode, b: XNode): number {
  if (a instanceof TreeNode && b instanceof TreeNode && a.region.info === b.region.info) {
    // Namespace nodes have the number of their element.
    return a.order - b.order || compareOrder(a, b);
  }
  return compareOrder(a, b);
}

/** Makes a node-set of nodes in any order, with duplicates. It may reuse the array. */
export function inDocumentOrder(nodes: XNode[]): NodeSet {
  let sorted = 1;
  while (sorted < nodes.length && compareNodes(nodes[sorted - 1], nodes[sorted]) < 0) sorted++;
  if (sorted >= nodes.length) return nodes;
  nodes.sort(compareNodes);
  return nodes.filter((node, i) => i === 0 || node !== nodes[i - 1]);
}

export function union(a: NodeSet, b: NodeSet): NodeSet {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const merged = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const order = a[i] === b[j] ? 0 : compareNodes(a[i], b[j]);
    merged.push(order <= 0 ? a[i++] : b[j]);
    if (order >= 0) j++;
  }
  while (i < a.length) merged.push(a[i++]);
  while (j < b.length) merged.push(b[j++]);
  return merged;
}

/** Adds a list to those before it. The first is taken as it is, and copied only if a second comes. */
export function appended(nodes: NodeSet, list: NodeSet, listsBefore: number): NodeSet {
  if (listsBefore === 0) return list;
  const own = listsBefore === 1 ? nodes.slice() : (nodes as XNode[]);
  for (let i = 0; i < list.length; i++) own.push(list[i]);
  return own;
}

/** How many nodes of a node-set come before a node. */
export function countBefore(nodes: NodeSet, node: XNode): number {
  let low = 0;
  let high = nodes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareNodes(nodes[middle], node) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function isAncestor(ancestor: XNode, node: XNode): boolean {
  let above = node.parent;
  while (above !== undefined && above !== ancestor) above = above.parent;
  return above !== undefined;
}

/** The place of a node in a node-set, or -1. */
export function indexIn(nodes: NodeSet, node: XNode): number {
  if (nodes.length < 32) return nodes.indexOf(node);
  const place = countBefore(nodes, node);
  return nodes.at(place) === node ? place : -1;
}

/** `count(a | b)` without the union: the test for membership in XPath 1.0 has one node on one side. */
export function unionSize(a: NodeSet, b: NodeSet): number {
  if (a.length === 1) return b.length + (indexIn(b, a[0]) < 0 ? 1 : 0);
  return b.length === 1 ? unionSize(b, a) : union(a, b).length;
}
