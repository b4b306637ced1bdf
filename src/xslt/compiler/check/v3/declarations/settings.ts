import { refuse } from '../../../load/v3/refuse.js';
import type { CheckedElement } from '../checked-element.js';
import type { LinkedPackage } from '../packages/linked-package.js';
import { contextItemOf } from '../packages/signatures.js';
import { accumulatorOf } from './accumulators.js';
import { decimalFormatOf } from './decimal-formats.js';
import { keyOf } from './keys.js';
import { addCharacterMaps, outputOf } from './outputs.js';
import { type Declaration, groupBy, whereIs } from './precedence.js';
import { spaceRulesOf } from './space-rules.js';

/** Gives the declarations that have one of these names. */
export type Named = (...names: string[]) => Declaration[];

/** Takes in the declarations that no other package can see (XSLT 3.0 §3.5.5). */
export function addSettings(named: Named, owner: LinkedPackage): void {
  for (const [key, group] of groupBy(named('key'))) owner.keys.set(key, keyOf(group));
  for (const [key, group] of groupBy(named('output'))) owner.outputs.set(key, outputOf(group));
  for (const [key, group] of groupBy(named('decimal-format'))) owner.decimalFormats[key] = decimalFormatOf(group);
  for (const [key, group] of groupBy(named('accumulator'))) owner.accumulators.set(key, accumulatorOf(key, group));
  addCharacterMaps(named('character-map'), owner.characterMaps);
  owner.spaceRules = spaceRulesOf(named('strip-space', 'preserve-space'));
}

export function globalContextItemOf(named: Named): CheckedElement | undefined {
  const [first, ...others] = named('global-context-item').map(({ element }) => element);
  const other = others.find((each) => contextItemOf(each) !== contextItemOf(first));
  if (other !== undefined)
    refuse(other, 'XTSE3087', `This differs from the xsl:global-context-item at ${whereIs(first)}`);
  return first;
}
