import type { Budget } from '../../../errors/budget.js';
import { Fragment } from '../fragment.js';
import { isNodeSet, type NodeSet, toNodeSet, toText, type Value } from '../values.js';
import { textNode } from './new-nodes.js';

export function exslNodeSet(budget: Budget, value: Value): NodeSet {
  if (value instanceof Fragment) return [value.root()];
  return isNodeSet(value) ? value : textNode(budget, toText(value));
}

export function nodesOrFragment(value: Value): NodeSet {
  return value instanceof Fragment ? [value.root()] : toNodeSet(value);
}

export function exslObjectType(value: Value): string {
  if (value instanceof Fragment) return 'RTF';
  return isNodeSet(value) ? 'node-set' : typeof value;
}
