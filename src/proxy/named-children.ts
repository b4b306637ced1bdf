import type { XNode } from '../dom/x-node.js';

/** A list this short is filtered again on each call, and not cached. */
const SHORT = 16;
const selections = new WeakMap<readonly XNode[], Map<string, readonly XNode[]>>();

/** The nodes of a name among `kids`. A long list keeps its answers, since loops ask by position again and again. */
export function namedAmong(kids: readonly XNode[], key: string): readonly XNode[] {
  const select = (): readonly XNode[] => kids.filter((child) => child.nameKey === key);
  if (kids.length <= SHORT) return select();
  let byName = selections.get(kids);
  if (byName === undefined) selections.set(kids, (byName = new Map()));
  if (!byName.has(key)) byName.set(key, select());
  return byName.get(key)!;
}
