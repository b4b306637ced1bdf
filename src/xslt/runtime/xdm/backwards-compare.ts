// General comparisons in XPath 1.0 compatibility mode (XPath 3.1 §3.7.2).
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import type { Render3 } from '../v3/render.js';
import { stringOfAtomic } from './atomic-text.js';
import { atomize, effectiveBoolean } from './atomize.js';
import type { Collation } from './collation.js';
import { comparePair, type GeneralOperator, orderHolds } from './general-compare.js';
import { type AtomicValue, isList, itemsOf, type Sequence } from './items.js';
import { isNumeric, numberOf } from './numeric.js';
import { orderOfDoubles } from './value-compare.js';

function isBoolean(value: Sequence): boolean {
  return typeof (isList(value) && value.length === 1 ? value[0] : value) === 'boolean';
}

/** The operands are not atomized yet, since nodes that meet a boolean count by whether there are any. */
export function backwardsCompare(
  a: Sequence,
  operator: GeneralOperator,
  b: Sequence,
  c: Render3,
  collation?: Collation,
  namespaces?: NamespaceScope,
): boolean {
  if (isBoolean(a) || isBoolean(b)) return orderHolds(+effectiveBoolean(a) - +effectiveBoolean(b), operator);
  const ordering = operator !== '=' && operator !== '!=';
  const holds = (x: AtomicValue, y: AtomicValue): boolean => {
    if (ordering || isNumeric(x) || isNumeric(y)) return orderHolds(orderOfDoubles(numberOf(x), numberOf(y)), operator);
    if (typeof x !== 'string' && typeof y !== 'string') return comparePair(x, operator, y, c, collation, namespaces);
    return comparePair(stringOfAtomic(x), operator, stringOfAtomic(y), c, collation);
  };
  const right = itemsOf(atomize(b)) as readonly AtomicValue[];
  for (const x of itemsOf(atomize(a)) as readonly AtomicValue[]) {
    for (const y of right) {
      if (--c.fuel < 0) c.check();
      if (holds(x, y)) return true;
    }
  }
  return false;
}
