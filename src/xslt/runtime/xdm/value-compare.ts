// Comparisons of two atomic values (XPath 3.1 §3.7.1). An untyped value counts as a string here.
import type { QName } from '../../../dom/qname.js';
import type { AtomicName } from '../../types/atomic-types.js';
import { raise } from '../../types/raise.js';
import type { Render3 } from '../v3/render.js';
import { type Collation, compareStrings } from './collation.js';
import { compareDecimals } from './decimal.js';
import { Duration } from './duration.js';
import { implicitZone } from './implicit-zone.js';
import { type Atomic, type AtomicValue, typeOfAtomic } from './items.js';
import { epochSeconds, Moment } from './moment.js';
import { DECIMAL, DOUBLE, exactValue, FLOAT, isNaNValue, isNumeric, rankOf, toDouble } from './numeric.js';

/** The text of a string of any type, a URI or an untyped value. */
export function comparedText(value: AtomicValue): string | undefined {
  const held = typeof value === 'object' ? value.value : value;
  return typeof held === 'string' ? held : undefined;
}

/** Dates, names and binary values compare only with those for which this is the same. */
export function comparedType({ type }: Atomic): AtomicName {
  return type === 'dateTimeStamp' ? 'dateTime' : type;
}

export function orderOfDoubles(x: number, y: number): number {
  return x < y ? -1 : x > y ? 1 : x === y ? 0 : NaN;
}

function compareBytes(x: Uint8Array, y: Uint8Array): number {
  for (let i = 0; i < x.length && i < y.length; i++) if (x[i] !== y[i]) return x[i] - y[i];
  return x.length - y.length;
}

function compareFields(x: Moment, y: Moment): number {
  const days = x.year - y.year || x.month - y.month || x.day - y.day;
  return days || x.hour - y.hour || x.minute - y.minute || x.second - y.second || x.nanosecond - y.nanosecond;
}

function compareObjects(a: Atomic, b: Atomic, c: Render3, ordered: boolean): number | undefined {
  const x = a.value;
  const y = b.value;
  const type = comparedType(a);
  if (x instanceof Duration && y instanceof Duration) {
    if (ordered && (type !== b.type || type === 'duration')) return undefined;
    return x.months - y.months || x.seconds - y.seconds || x.nanoseconds - y.nanoseconds;
  }
  if (type !== comparedType(b)) return undefined;
  if (x instanceof Moment && y instanceof Moment) {
    if (ordered && type[0] === 'g') return undefined;
    if (x.zone === y.zone) return compareFields(x, y);
    const zone = x.zone === undefined || y.zone === undefined ? implicitZone(c) : 0;
    return epochSeconds(x, zone) - epochSeconds(y, zone) || x.nanosecond - y.nanosecond;
  }
  if (x instanceof Uint8Array) return compareBytes(x, y as Uint8Array);
  return ordered ? undefined : (x as QName).key === (y as QName).key ? 0 : NaN;
}

/** `undefined` if the types cannot be compared, or have no order though `ordered` asks for one. */
function compare(
  a: AtomicValue,
  b: AtomicValue,
  c: Render3,
  collation: Collation | undefined,
  ordered: boolean,
): number | undefined {
  const text = comparedText(a);
  if (text !== undefined) {
    const other = comparedText(b);
    if (other === undefined) return undefined;
    return ordered || collation !== undefined ? compareStrings(text, other, collation) : text === other ? 0 : NaN;
  }
  const rank = Math.max(rankOf(a), rankOf(b));
  if (rank === DOUBLE) return orderOfDoubles(toDouble(a), toDouble(b));
  if (rank <= DECIMAL) return compareDecimals(exactValue(a), exactValue(b));
  if (rank === FLOAT) return orderOfDoubles(Math.fround(toDouble(a)), Math.fround(toDouble(b)));
  if (typeof a === 'object' && typeof b === 'object') return compareObjects(a, b, c, ordered);
  return typeof a === 'boolean' && typeof b === 'boolean' ? +a - +b : undefined;
}

function incomparable(a: AtomicValue, b: AtomicValue): never {
  const first = typeOfAtomic(a);
  const second = typeOfAtomic(b);
  if (first === second) raise('XPTY0004', `Values of xs:${first} have no order. They can only be tested for equality`);
  const hint = isNumeric(a) || isNumeric(b) ? ', for example with number() or string()' : '';
  raise(
    'XPTY0004',
    `An xs:${first} cannot be compared with an xs:${second}. Convert one to the type of the other${hint}`,
  );
}

export function valueEquals(a: AtomicValue, b: AtomicValue, c: Render3, collation?: Collation): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a === b;
  if (typeof a === 'string' && typeof b === 'string' && collation === undefined) return a === b;
  return (compare(a, b, c, collation, false) ?? incomparable(a, b)) === 0;
}

/** Negative, zero or positive, or NaN if either is NaN. */
export function valueOrder(a: AtomicValue, b: AtomicValue, c: Render3, collation?: Collation): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return compare(a, b, c, collation, true) ?? incomparable(a, b);
}

/** NaN comes first, and equals itself. */
export function sortOrder(a: AtomicValue, b: AtomicValue, c: Render3, collation?: Collation): number {
  const order = valueOrder(a, b, c, collation);
  return order === order ? order : +isNaNValue(b) - +isNaNValue(a);
}

/** The equality of `distinct-values`, grouping, keys and `deep-equal`: it never fails, and NaN equals NaN. */
export function sameValue(a: AtomicValue, b: AtomicValue, c: Render3, collation?: Collation): boolean {
  return a === b || compare(a, b, c, collation, false) === 0 || (isNaNValue(a) && isNaNValue(b));
}
