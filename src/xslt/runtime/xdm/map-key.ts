import type { QName } from '../../../dom/qname.js';
import { byteString } from './binary.js';
import { compareDecimals, Decimal, decimalOfDouble, decimalToDouble, decimalToString } from './decimal.js';
import { Duration } from './duration.js';
import type { Atomic, AtomicValue } from './items.js';
import { epochSeconds, Moment } from './moment.js';
import { comparedType } from './value-compare.js';

/** No string of XML holds these characters, so a key that starts with them is not that of a string. */
const NO_STRING = '\0\uffff';

/** For a date, a duration, a name or a binary value: a text that equal values share. `zone` is the implicit one. */
export function equalityText(atomic: Atomic, zone: number): string {
  const { value } = atomic;
  if (value instanceof Moment) return `${comparedType(atomic)} ${epochSeconds(value, zone)} ${value.nanosecond}`;
  if (value instanceof Duration) return `duration ${value.months} ${value.seconds} ${value.nanoseconds}`;
  return `${atomic.type} ${value instanceof Uint8Array ? byteString(value) : (value as QName).key}`;
}

function decimalKey(value: Decimal): unknown {
  if (value.scale === 0 && typeof value.units === 'number') return value.units;
  const text = decimalToString(value);
  // The fraction of a double always ends in 5.
  const double = value.scale === 0 || text.endsWith('5') ? decimalToDouble(value) : NaN;
  return Number.isFinite(double) && compareDecimals(decimalOfDouble(double), value) === 0 ? double : NO_STRING + text;
}

/** A key for a JavaScript `Map`. Two values have the same one exactly if `op:same-key` holds (F&O 3.1 §17.1.1). */
export function mapKeyOf(atomic: AtomicValue): unknown {
  const value = typeof atomic === 'object' ? atomic.value : atomic;
  if (typeof value !== 'object') return typeof value === 'bigint' ? decimalKey(new Decimal(value, 0)) : value;
  if (value instanceof Decimal) return decimalKey(value);
  const local = value instanceof Moment && value.zone === undefined;
  return `${NO_STRING}${local ? 'local ' : ''}${equalityText(atomic as Atomic, 0)}`;
}
