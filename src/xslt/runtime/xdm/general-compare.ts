// The operators `=`, `!=`, `<`, `<=`, `>` and `>=` (XPath 3.1 §3.7.2).
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import { primitiveOf } from '../../types/atomic-types.js';
import type { Render3 } from '../v3/render.js';
import { castText } from './cast-text.js';
import type { Collation } from './collation.js';
import { parseDouble } from './double.js';
import { type Atomic, type AtomicValue, isList, itemsOf, type Sequence, typeOfAtomic } from './items.js';
import { DECIMAL, DOUBLE, FLOAT, isNumeric, rankOf, toDouble, UNTYPED } from './numeric.js';
import { comparedText, orderOfDoubles, valueEquals, valueOrder } from './value-compare.js';
import { ValueIndex } from './value-index.js';
import { warnIfGroupingKey } from './untyped-key.js';

export type GeneralOperator = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** With this many values on both sides, a hash table is quicker than trying all pairs. */
const HASHED_FROM = 12;

export function orderHolds(order: number, operator: GeneralOperator): boolean {
  if (operator === '=') return order === 0;
  if (operator === '!=') return order !== 0;
  return operator === '<' ? order < 0 : operator === '>' ? order > 0 : operator === '<=' ? order <= 0 : order >= 0;
}

export function isUntyped(value: AtomicValue): value is Atomic<string> {
  return typeof value === 'object' && value.type === 'untypedAtomic';
}

/** An untyped value takes the type of the value that it is compared with. */
function castLike(untyped: Atomic<string>, other: AtomicValue, namespaces: NamespaceScope | undefined): AtomicValue {
  const type = typeOfAtomic(other);
  if (type === 'string' || type === 'untypedAtomic') return untyped;
  if (!isPlainText(other) && type !== 'anyURI') warnIfGroupingKey(untyped);
  return castText(untyped.value, type.endsWith('Duration') ? type : primitiveOf(type), namespaces);
}

function untypedNumber(untyped: Atomic<string>): number {
  warnIfGroupingKey(untyped);
  return parseDouble(untyped.value);
}

/** A general comparison of two single values. */
export function comparePair(
  a: AtomicValue,
  operator: GeneralOperator,
  b: AtomicValue,
  c: Render3,
  collation?: Collation,
  namespaces?: NamespaceScope,
): boolean {
  if (isUntyped(a)) {
    if (isNumeric(b)) return orderHolds(orderOfDoubles(untypedNumber(a), toDouble(b)), operator);
    a = castLike(a, b, namespaces);
  } else if (isUntyped(b)) {
    if (isNumeric(a)) return orderHolds(orderOfDoubles(toDouble(a), untypedNumber(b)), operator);
    b = castLike(b, a, namespaces);
  }
  if (operator === '=') return valueEquals(a, b, c, collation);
  return operator === '!=' ? !valueEquals(a, b, c, collation) : orderHolds(valueOrder(a, b, c, collation), operator);
}

const isPlainText = (value: AtomicValue): boolean =>
  comparedText(value) !== undefined && typeOfAtomic(value) !== 'anyURI';
const isExact = (value: AtomicValue): boolean => rankOf(value) <= DECIMAL;
const fitsDouble = (value: AtomicValue): boolean => rankOf(value) <= UNTYPED && rankOf(value) !== FLOAT;
const isDouble = (value: AtomicValue): boolean => rankOf(value) >= DOUBLE;

/** `=` through a hash table. `undefined` unless one rule of comparison serves all pairs. */
function shareValue(
  left: readonly AtomicValue[],
  right: readonly AtomicValue[],
  c: Render3,
  collation: Collation | undefined,
): boolean | undefined {
  c.budget.spend((left.length + right.length) >> 3);
  const both = (test: (value: AtomicValue) => boolean): boolean => left.every(test) && right.every(test);
  if (both(isPlainText) || both(isExact)) {
    const index = new ValueIndex<true>(c, collation);
    for (const value of right) index.set(value, true);
    return left.some((value) => index.get(value));
  }
  const asDoubles = both(fitsDouble) && (left.every(isDouble) || right.every(isDouble));
  if (!asDoubles || (left.some(isUntyped) && right.some(isUntyped))) return undefined;
  const numbers = new Set(right.map(toDouble));
  numbers.delete(NaN);
  return left.some((value) => numbers.has(toDouble(value)));
}

/** Both operands are atomized. */
export function generalCompare(
  a: Sequence,
  operator: GeneralOperator,
  b: Sequence,
  c: Render3,
  collation?: Collation,
  namespaces?: NamespaceScope,
): boolean {
  if (!isList(a) && !isList(b))
    return comparePair(a as AtomicValue, operator, b as AtomicValue, c, collation, namespaces);
  const left = itemsOf(a) as readonly AtomicValue[];
  const right = itemsOf(b) as readonly AtomicValue[];
  if (operator === '=' && left.length >= HASHED_FROM && right.length >= HASHED_FROM) {
    const shared = shareValue(left, right, c, collation);
    if (shared !== undefined) return shared;
  }
  for (let i = 0; i < left.length; i++) {
    for (let j = 0; j < right.length; j++) {
      if (--c.fuel < 0) c.check();
      if (comparePair(left[i], operator, right[j], c, collation, namespaces)) return true;
    }
  }
  return false;
}
