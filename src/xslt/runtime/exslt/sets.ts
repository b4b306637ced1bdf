import { NO_NODES, type XNode } from '../../../dom/x-node.js';
import { indexIn } from '../node-sets.js';
import type { NodeSet } from '../values.js';

/** A test for membership in `nodes`. A hash set is worth building only if the test is used often. */
function memberOf(nodes: NodeSet, questions: number): (node: XNode) => boolean {
  if (nodes.length < 16 || questions * 16 < nodes.length) return (node) => indexIn(nodes, node) >= 0;
  const members = new Set(nodes);
  return (node) => members.has(node);
}

export function setDifference(a: NodeSet, b: NodeSet): NodeSet {
  const inB = memberOf(b, a.length);
  return a.filter((node) => !inB(node));
}

export function setIntersection(a: NodeSet, b: NodeSet): NodeSet {
  return a.length > b.length ? setIntersection(b, a) : a.filter(memberOf(b, a.length));
}

export function setHasSameNode(a: NodeSet, b: NodeSet): boolean {
  return a.length > b.length ? setHasSameNode(b, a) : a.some(memberOf(b, a.length));
}

export function setDistinct(nodes: NodeSet): NodeSet {
  const seen = new Set<string>();
  return nodes.filter((node) => seen.size < seen.add(node.stringValue()).size);
}

export function setLeading(nodes: NodeSet, marks: NodeSet): NodeSet {
  return marks.length === 0 ? nodes : nodes.slice(0, Math.max(0, indexIn(nodes, marks[0])));
}

export function setTrailing(nodes: NodeSet, marks: NodeSet): NodeSet {
  if (marks.length === 0) return nodes;
  const place = indexIn(nodes, marks[0]);
  return place < 0 ? NO_NODES : nodes.slice(place + 1);
}
