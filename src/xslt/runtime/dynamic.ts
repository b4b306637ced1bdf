import { NamespaceScope } from '../../dom/namespace-scope.js';
import { QName } from '../../dom/qname.js';
import { TreeWriter } from '../../dom/write/tree-writer.js';
import type { XNode } from '../../dom/x-node.js';
import type { Budget } from '../../errors/budget.js';
import { inDocumentOrder } from './node-sets.js';
import { isNodeSet, type NodeSet, toNumber, toText, type Value } from './values.js';

/**
 * An expression that was compiled at run time. The functions here get `undefined` for text that is not an expression.
 */
export type Evaluate = (node: XNode, position: number, size: number, current: XNode) => Value;

function valuesOf(nodes: NodeSet, evaluate: Evaluate | undefined, budget: Budget): Value[] {
  if (evaluate === undefined) return [];
  return nodes.map((node, i) => {
    budget.spend(1);
    return evaluate(node, i + 1, nodes.length, node);
  });
}

export function map(nodes: NodeSet, evaluate: Evaluate | undefined, budget: Budget): NodeSet {
  const values = valuesOf(nodes, evaluate, budget);
  const out = new TreeWriter(budget);
  for (const value of values.filter((each) => !isNodeSet(each))) {
    const type = typeof value === 'object' ? 'string' : typeof value;
    out.start(new QName(type, 'http://exslt.org/common', 'exsl'), NamespaceScope.EMPTY);
    out.text(value === false ? '' : toText(value));
    out.end();
  }
  return inDocumentOrder([...values.filter(isNodeSet).flat(), ...out.root().kids()]);
}

export function closure(nodes: NodeSet, evaluate: Evaluate | undefined, budget: Budget): NodeSet {
  const found = new Set<XNode>();
  while (nodes.length > 0) {
    const values = valuesOf(nodes, evaluate, budget);
    if (!values.every(isNodeSet)) return [];
    nodes = inDocumentOrder(values.flat().filter((node) => !found.has(node)));
    for (const node of nodes) found.add(node);
  }
  return inDocumentOrder([...found]);
}

export function sum(nodes: NodeSet, evaluate: Evaluate | undefined, budget: Budget): number {
  return valuesOf(nodes, evaluate, budget).reduce<number>((total, value) => total + toNumber(value), 0);
}

function extreme(values: Value[], choose: (a: number, b: number) => number): number {
  return values.length === 0 ? NaN : values.map(toNumber).reduce((a, b) => choose(a, b));
}

export function max(nodes: NodeSet, evaluate: Evaluate | undefined, budget: Budget): number {
  return extreme(valuesOf(nodes, evaluate, budget), Math.max);
}

export function min(nodes: NodeSet, evaluate: Evaluate | undefined, budget: Budget): number {
  return extreme(valuesOf(nodes, evaluate, budget), Math.min);
}
