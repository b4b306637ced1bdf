import type { Render3 } from '../v3/render.js';
import { comparePair, type GeneralOperator } from './general-compare.js';
import { type AtomicValue, type Integer, itemsOf, type Sequence } from './items.js';
import { DECIMAL, exactValue, rankOf, toDouble } from './numeric.js';

function isWhole(value: AtomicValue): boolean {
  return rankOf(value) <= DECIMAL ? exactValue(value).scale === 0 : Number.isInteger(toDouble(value));
}

/** The general comparison of atomized values with `from to to`. */
export function compareWithRange(
  values: Sequence,
  operator: GeneralOperator,
  from: Integer | undefined,
  to: Integer | undefined,
  c: Render3,
): boolean {
  if (from === undefined || to === undefined || to < from) return false;
  for (const value of itemsOf(values) as readonly AtomicValue[]) {
    if (--c.fuel < 0) c.check();
    // For every operator except `=`, a comparison that holds for some number of the range holds for one of its ends.
    const holds =
      operator === '='
        ? comparePair(value, '>=', from, c) && comparePair(value, '<=', to, c) && isWhole(value)
        : comparePair(value, operator, from, c) || comparePair(value, operator, to, c);
    if (holds) return true;
  }
  return false;
}
