// The functions that look for equal values in a sequence (F&O 3.1 §14.2).
import type { AtomicValue } from '../../xdm/items.js';
import { isNaNValue } from '../../xdm/numeric.js';
import { sameValue } from '../../xdm/value-compare.js';
import { ValueIndex } from '../../xdm/value-index.js';
import { resolveCollation } from '../collations.js';
import { likelyEqual, WORTH_AN_INDEX } from '../operations/joins.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';

export function distinctValues(
  c: Render3,
  context: StaticContext,
  values: readonly AtomicValue[],
  collationUri?: string,
): AtomicValue[] {
  const seen = new ValueIndex<true>(c, resolveCollation(collationUri, context));
  const distinct = [];
  for (const value of values) {
    if (--c.fuel < 0) c.check();
    if (seen.get(value)) continue;
    seen.set(value, true);
    distinct.push(value);
  }
  return distinct;
}

export function positionsOfValue(
  c: Render3,
  context: StaticContext,
  values: readonly AtomicValue[],
  wanted: AtomicValue,
  collationUri?: string,
): number[] {
  const collation = resolveCollation(collationUri, context);
  const positions: number[] = [];
  if (isNaNValue(wanted)) return positions;
  const isIndexed = collation === undefined && values.length >= WORTH_AN_INDEX;
  const likely = isIndexed ? likelyEqual(c, values, wanted, 'value') : undefined;
  if (likely !== undefined) return likely.places.filter((i) => sameValue(values[i], wanted, c)).map((i) => i + 1);
  for (let i = 0; i < values.length; i++) {
    if (--c.fuel < 0) c.check();
    if (sameValue(values[i], wanted, c, collation)) positions.push(i + 1);
  }
  return positions;
}
