import type { XNode } from '../../dom/x-node.js';
import { countBefore, indexIn, isAncestor } from './node-sets.js';
import type { Render } from './render.js';
import type { NodeSet } from './values.js';

/**
 * The total of those of `nodes` that lie on an axis of `from`. The totals of the list's beginnings are kept, so that
 * a running balance adds each row once. Only a count can take nodes out again. A sum is `undefined` where one node
 * holds another, since it would add in the wrong order.
 */
export function runningTotal<Total>(
  render: Render,
  site: number,
  nodes: NodeSet,
  from: XNode,
  axis: 'preceding' | 'preceding-sibling' | 'following-sibling',
  isCount: boolean,
  zero: Total,
  add: (node: XNode, total: Total) => Total,
): Total | number | undefined {
  const lists = (render.memo<WeakMap<NodeSet, Total[]>>(site).value ??= new WeakMap());
  let totals = lists.get(nodes);
  if (totals === undefined) lists.set(nodes, (totals = [zero]));
  const place = countBefore(nodes, from);
  const end = axis === 'following-sibling' ? nodes.length : place;
  const ancestors = axis === 'preceding' ? ancestorsAmong(nodes, from) : [];
  if (!isCount && ancestors.length > 0) return undefined;
  for (let i = totals.length - 1; i < end; i++) {
    if (!isCount && axis === 'preceding' && i > 0 && isAncestor(nodes[i - 1], nodes[i])) return undefined;
    if (--render.fuel < 0) render.check();
    totals[i + 1] = add(nodes[i], totals[i]);
  }
  if (!isCount) return totals[end];
  let count = totals[end] as number;
  if (axis === 'following-sibling') count -= totals[nodes[place] === from ? place + 1 : place] as number;
  for (const ancestor of ancestors) count -= add(ancestor, zero) as number;
  return count;
}

function ancestorsAmong(nodes: NodeSet, node: XNode): XNode[] {
  const ancestors = [];
  for (let above = node.parent; above !== undefined; above = above.parent)
    if (indexIn(nodes, above) >= 0) ancestors.push(above);
  return ancestors;
}
