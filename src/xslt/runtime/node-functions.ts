import { XML_NAMESPACE } from '../../dom/qname.js';
import { NO_NODES, type XNode } from '../../dom/x-node.js';
import type { Atoms } from './compare.js';
import { Fragment } from './fragment.js';
import { atomNumber, isNodeSet, type NodeSet, toBoolean, toNodeSet, toNumber, type Value } from './values.js';

const XML_LANG = `@{${XML_NAMESPACE}}lang`;

export function hasLanguage(node: XNode, language: string): boolean {
  for (let above: XNode | undefined = node; above !== undefined; above = above.parent) {
    const declared = above.attributeText(XML_LANG);
    if (declared !== undefined) return `${declared}-`.toLowerCase().startsWith(`${language}-`.toLowerCase());
  }
  return false;
}

export function unparsedEntityUri(node: XNode, name: string): string {
  return node.documentInfo().unparsedEntities?.get(name) ?? '';
}

/** Adds one value after the other, as a sum over the nodes would, so that it rounds the same way. */
export function addAtoms(sum: number, atoms: Atoms): number {
  if (typeof atoms !== 'object') return atoms === undefined ? sum : sum + atomNumber(atoms);
  return atoms.reduce<number>((total, atom) => total + atomNumber(atom), sum);
}

/** Whether a predicate, whose type is known only now, holds at a position. */
export function holdsAt(value: Value, position: number): boolean {
  return typeof value === 'number' ? value === position : toBoolean(value);
}

/** A position past which `position() <= value` cannot hold. */
export function upperBound(value: Value): number {
  return typeof value === 'boolean' || (isNodeSet(value) && value.length > 1) ? Infinity : toNumber(value) || 0;
}

/** `nodes[$value]`, where the value is the same for each node. */
export function selectBy(nodes: NodeSet, value: Value): NodeSet {
  if (typeof value !== 'number') return toBoolean(value) ? nodes : NO_NODES;
  return nodeSetOf(nodes[value - 1]);
}

/** `nodes[position() = $value]`. */
export function atPositions(nodes: NodeSet, value: Value): NodeSet {
  if (typeof value === 'boolean') return value ? nodes : NO_NODES;
  if (!isNodeSet(value) || value.length < 2) return nodeSetOf(nodes[toNumber(value) - 1]);
  const positions = new Set(value.map((node) => toNumber(node.stringValue())));
  return [...positions].sort((a, b) => (a || 0) - (b || 0)).flatMap((position) => nodes[position - 1] ?? []);
}

export function countValue(value: Value): number {
  return value instanceof Fragment ? 1 : toNodeSet(value).length;
}

export function nodeSetOf(node: XNode | undefined): NodeSet {
  return node === undefined ? NO_NODES : [node];
}
