import type { XNode } from '../../dom/x-node.js';
import type { Render } from './render.js';

/** As `Render.table`, but it does not keep its nodes alive, which may be items that a stream has dropped. */
export function nodeTable<Kept>(render: Render, feature: string): WeakMap<XNode, Kept> {
  const table = render.table<'nodes', WeakMap<XNode, Kept>>(feature);
  if (!table.has('nodes')) table.set('nodes', new WeakMap());
  return table.get('nodes')!;
}
