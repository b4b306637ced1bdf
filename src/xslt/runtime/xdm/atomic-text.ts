import type { QName } from '../../../dom/qname.js';
import { byteString, hexText } from './binary.js';
import { type Decimal, decimalToString } from './decimal.js';
import { doubleToString, shortestFloat } from './double.js';
import { Duration, durationToString } from './duration.js';
import type { AtomicValue } from './items.js';
import { momentToString } from './moment-text.js';
import { Moment } from './moment.js';

/** The cast to `xs:string` (F&O 3.1 §19.1.2). */
export function stringOfAtomic(atomic: AtomicValue): string {
  if (typeof atomic !== 'object') return typeof atomic === 'string' ? atomic : `${atomic}`;
  const { type, value } = atomic;
  if (typeof value === 'string') return value;
  if (type === 'double') return doubleToString(value as number);
  if (type === 'decimal') return decimalToString(value as Decimal);
  if (type === 'float') return doubleToString(shortestFloat(value as number));
  if (typeof value !== 'object') return `${value as number}`;
  if (value instanceof Moment) return momentToString(value, type);
  if (value instanceof Duration) return durationToString(value, type);
  if (value instanceof Uint8Array) return type === 'hexBinary' ? hexText(value) : btoa(byteString(value));
  return (value as QName).lexical;
}
