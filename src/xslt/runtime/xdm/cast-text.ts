// Casts from strings (F&O 3.1 §19.2).
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import { isNcName, QName, splitQName } from '../../../dom/qname.js';
import { splitAtSpace, trimSpace } from '../../../dom/white-space.js';
import { type AtomicName, type AtomicOrUnion, primitiveOf } from '../../types/atomic-types.js';
import { raise } from '../../types/raise.js';
import { readBase64, readHex } from './binary.js';
import { readDecimal } from './decimal.js';
import { boxFloat, readDouble } from './double.js';
import { readDuration } from './duration.js';
import { integerLiteral } from './integer.js';
import { invalidText, quoted } from './invalid-text.js';
import { Atomic, type AtomicValue, type Integer } from './items.js';
import { readMoment } from './moment-text.js';

const RANGES: Partial<Record<AtomicName, readonly [least: Integer, most: Integer]>> = {
  nonPositiveInteger: [-Infinity, 0],
  negativeInteger: [-Infinity, -1],
  long: [-9223372036854775808n, 9223372036854775807n],
  int: [-2147483648, 2147483647],
  short: [-32768, 32767],
  byte: [-128, 127],
  nonNegativeInteger: [0, Infinity],
  positiveInteger: [1, Infinity],
  unsignedLong: [0, 18446744073709551615n],
  unsignedInt: [0, 4294967295],
  unsignedShort: [0, 65535],
  unsignedByte: [0, 255],
};

/** An integer as a value of `xs:integer` or of a type below it, if it is in that type's range. */
export function restrictInteger(value: Integer, type: AtomicName): AtomicValue | undefined {
  const range = RANGES[type];
  if (range === undefined) return value;
  return value >= range[0] && value <= range[1] ? new Atomic(type, value) : undefined;
}

export function readInteger(text: string, type: AtomicName): AtomicValue | undefined {
  const digits = trimSpace(text);
  return /^[-+]?\d+$/.test(digits) ? restrictInteger(integerLiteral(digits), type) : undefined;
}

function readToken(text: string, type: AtomicName): string | undefined {
  if (type === 'normalizedString') return text.replace(/[\t\r\n]/g, ' ');
  const token = splitAtSpace(text).join(' ');
  if (type === 'token' || type === 'anyURI') return token;
  if (type === 'language') {
    const valid = token.split('-').every((part, i) => (i === 0 ? /^[a-z]{1,8}$/i : /^[a-z\d]{1,8}$/i).test(part));
    return valid ? token : undefined;
  }
  // A Name may also have colons, and an NMTOKEN may also start with any character of a name.
  const name = type === 'Name' || type === 'NMTOKEN' ? token.replaceAll(':', '_') : token;
  return token !== '' && isNcName(type === 'NMTOKEN' ? `_${name}` : name) ? token : undefined;
}

function readQName(text: string, namespaces: NamespaceScope | undefined, defaultUri: string): QName | undefined {
  const parts = splitQName(text);
  if (parts === undefined) return undefined;
  const [prefix, local] = parts;
  const uri = prefix === '' ? defaultUri : namespaces?.lookup(prefix);
  return new QName(local, uri ?? raise('FONS0004', `The prefix of ${quoted(text)} is not declared`), prefix);
}

function boxed(type: AtomicName, value: unknown): Atomic | undefined {
  return value === undefined ? undefined : new Atomic(type, value);
}

/** `undefined` if the text has the wrong form. A value that is too large, or has an unknown prefix, is an error. */
export function readAtomic(
  text: string,
  type: AtomicOrUnion,
  namespaces?: NamespaceScope,
  defaultUri = '',
): AtomicValue | undefined {
  switch (type) {
    case 'decimal':
      return boxed(type, readDecimal(text));
    case 'double':
    case 'numeric':
      return boxed('double', readDouble(text));
    case 'integer':
      return readInteger(text, type);
    case 'string':
    case 'anyAtomicType':
      return text;
    case 'untypedAtomic':
      return new Atomic(type, text);
    case 'boolean': {
      const word = trimSpace(text);
      return word === 'true' || word === '1' ? true : word === 'false' || word === '0' ? false : undefined;
    }
    case 'float': {
      const value = readDouble(text);
      return value === undefined ? undefined : boxFloat(value);
    }
    case 'hexBinary':
      return boxed(type, readHex(trimSpace(text)));
    case 'base64Binary':
      return boxed(type, readBase64(text));
    case 'QName':
    case 'NOTATION':
      return boxed(type, readQName(trimSpace(text), namespaces, defaultUri));
    case 'error':
      return undefined;
  }
  const primitive = primitiveOf(type);
  if (primitive === 'decimal') return readInteger(text, type);
  if (primitive === 'string' || primitive === 'anyURI') return boxed(type, readToken(text, type));
  return boxed(type, (primitive === 'duration' ? readDuration : readMoment)(trimSpace(text), type));
}

export function castText(
  text: string,
  type: AtomicOrUnion,
  namespaces?: NamespaceScope,
  defaultUri?: string,
): AtomicValue {
  return readAtomic(text, type, namespaces, defaultUri) ?? invalidText(text, type);
}
