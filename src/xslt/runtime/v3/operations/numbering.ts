// What `xsl:number` counts (XSLT 3.0 §12.3).
import type { XNode } from '../../../../dom/x-node.js';
import { previousNode } from '../../axes.js';
import { countBack, countsAt, previousSibling } from '../../counting.js';
import type { NumberOptions } from '../formatting/format-numbers.js';
import type { Render3 } from '../render.js';

type Test = (node: XNode) => boolean;

/** `site` is missing where the patterns depend on local variables, so that no earlier count can be used. */
export function placeNumbers(
  c: Render3,
  site: number | undefined,
  level: string,
  node: XNode,
  count?: Test,
  from?: Test,
): number[] {
  const counts = site === undefined ? undefined : countsAt(c, site, count ? '' : node.nameKey);
  count ??= (other) => other.nameKey === node.nameKey;
  if (level === 'any') return [countBack(c, counts, node, previousNode, count, from)].filter((number) => number > 0);
  const numbers = [];
  for (let above: XNode | undefined = node; above !== undefined; above = above.parent) {
    if (count(above)) numbers.push(countBack(c, counts, above, previousSibling, count));
    if ((level === 'single' && numbers.length > 0) || from?.(above)) break;
  }
  return numbers.reverse();
}

export function numberingOptions(...given: (string | undefined)[]): NumberOptions {
  const [format, lang, letterValue, ordinal, startAt, groupingSeparator, groupingSize] = given;
  return { format, lang, letterValue, ordinal, startAt, groupingSeparator, groupingSize };
}
