import type { SpaceRule } from '../../../../runtime/space-rules.js';
import { refuse } from '../../../load/v3/refuse.js';
import { type NameTest, precisionOf } from '../name-tests.js';
import type { Declaration } from './precedence.js';

/** From `xsl:strip-space` and `xsl:preserve-space`, with the rule that wins first (XSLT 3.0 §4.4.2). */
export function spaceRulesOf(declarations: readonly Declaration[]): SpaceRule[] {
  const ranked: { rule: SpaceRule; rank: number }[] = [];
  const seen = new Map<string, boolean>();
  for (const { element, precedence } of declarations) {
    const strips = element.name === 'strip-space';
    for (const test of element.attribute('elements')!.parsed as NameTest[]) {
      const key = JSON.stringify([precedence, test]);
      if (seen.get(key) === !strips) {
        refuse(element, 'XTSE0270', `"${test[1] ?? '*'}" is in both xsl:strip-space and xsl:preserve-space`);
      }
      seen.set(key, strips);
      ranked.push({ rule: [...test, strips], rank: precedence * 3 + precisionOf(test) });
    }
  }
  return ranked
    .reverse()
    .sort((a, b) => b.rank - a.rank)
    .map(({ rule }) => rule);
}
