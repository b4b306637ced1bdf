import type { XNode } from '../../dom/x-node.js';
import { previousNode, siblingsOf } from './axes.js';
import type { Render } from './render.js';

type Test = (node: XNode) => boolean;
type Counts = Map<XNode, number>;

/** A walk that ends sooner than this is cheaper than remembering it. */
const SHORT_WALK = 12;

/**
 * The numbers of `xsl:number` (XSLT 1.0 §7.7). `site` is missing where the patterns depend on local variables, so
 * that no earlier count can be used.
 */
export function countNodes(
  render: Render,
  site: number | undefined,
  level: 'single' | 'multiple' | 'any',
  node: XNode,
  count: Test | undefined,
  from: Test | undefined,
): number[] {
  const counts = site === undefined ? undefined : countsAt(render, site, count ? '' : node.nameKey);
  count ??= (other) => other.nameKey === node.nameKey;
  if (level === 'any') return [countBack(render, counts, node, previousNode, count, from)];
  const numbers = [];
  for (let above: XNode | undefined = node; above !== undefined; above = above.parent) {
    if (from?.(above) && (above !== node || !count(above))) break;
    if (!count(above)) continue;
    numbers.push(countBack(render, counts, above, previousSibling, count));
    if (level === 'single') break;
  }
  return numbers.reverse();
}

/** `count(preceding-sibling::test)`, which numbers the nodes of a list as `xsl:number` does. */
export function countPrecedingSiblings(render: Render, site: number, node: XNode, test: Test): number {
  const previous = previousSibling(node);
  return previous === undefined ? 0 : countBack(render, countsAt(render, site, ''), previous, previousSibling, test);
}

export function countsAt(render: Render, site: number, key: string): Counts {
  const memo = render.memo<Counts>(site);
  return memo.has(key) ? memo.value! : memo.set(key, new Map());
}

export function previousSibling(node: XNode): XNode | undefined {
  const siblings = siblingsOf(node);
  return siblings.length > 0 && node.index > 0 ? siblings[node.index - 1] : undefined;
}

/**
 * Counts from a node backwards, to the start or to a node whose count is known. A long walk leaves counts behind
 * at short intervals, so that numbering a list takes linear time in whatever order its nodes come.
 */
export function countBack(
  render: Render,
  counts: Counts | undefined,
  start: XNode,
  previous: (node: XNode) => XNode | undefined,
  count: Test,
  from?: Test,
): number {
  let total = 0;
  let steps = 0;
  let marks: [XNode, number][] | undefined;
  for (let node: XNode | undefined = start; node !== undefined; node = previous(node)) {
    const known = counts?.get(node);
    if (known !== undefined) {
      total += known;
      break;
    }
    if (++steps % SHORT_WALK === 0) (marks ??= [[start, 0]]).push([node, total]);
    if (count(node)) total++;
    if (from?.(node)) break;
  }
  render.budget.spend(steps);
  if (counts !== undefined && marks !== undefined) for (const [node, after] of marks) counts.set(node, total - after);
  return total;
}
