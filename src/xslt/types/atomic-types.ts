export const XS = 'http://www.w3.org/2001/XMLSchema';

/** Each built-in atomic type, by its local name, with the type that it is derived from (XDM 3.1 §2.7). */
const BASES = {
  anyAtomicType: undefined,
  untypedAtomic: 'anyAtomicType',
  string: 'anyAtomicType',
  normalizedString: 'string',
  token: 'normalizedString',
  language: 'token',
  NMTOKEN: 'token',
  Name: 'token',
  NCName: 'Name',
  ID: 'NCName',
  IDREF: 'NCName',
  ENTITY: 'NCName',
  boolean: 'anyAtomicType',
  double: 'anyAtomicType',
  float: 'anyAtomicType',
  decimal: 'anyAtomicType',
  integer: 'decimal',
  nonPositiveInteger: 'integer',
  negativeInteger: 'nonPositiveInteger',
  long: 'integer',
  int: 'long',
  short: 'int',
  byte: 'short',
  nonNegativeInteger: 'integer',
  positiveInteger: 'nonNegativeInteger',
  unsignedLong: 'nonNegativeInteger',
  unsignedInt: 'unsignedLong',
  unsignedShort: 'unsignedInt',
  unsignedByte: 'unsignedShort',
  duration: 'anyAtomicType',
  yearMonthDuration: 'duration',
  dayTimeDuration: 'duration',
  dateTime: 'anyAtomicType',
  dateTimeStamp: 'dateTime',
  date: 'anyAtomicType',
  time: 'anyAtomicType',
  gYearMonth: 'anyAtomicType',
  gYear: 'anyAtomicType',
  gMonthDay: 'anyAtomicType',
  gDay: 'anyAtomicType',
  gMonth: 'anyAtomicType',
  hexBinary: 'anyAtomicType',
  base64Binary: 'anyAtomicType',
  anyURI: 'anyAtomicType',
  QName: 'anyAtomicType',
  NOTATION: 'anyAtomicType',
} as const;

export type AtomicName = keyof typeof BASES;

/** What a sequence type can name: an atomic type, or the union `xs:numeric`, or `xs:error`, which has no values. */
export type AtomicOrUnion = AtomicName | 'numeric' | 'error';

export const atomicNames = (): string[] => Object.keys(BASES);

export function isAtomicName(local: string): local is AtomicName {
  return Object.hasOwn(BASES, local);
}

export function baseOf(type: AtomicName): AtomicName | undefined {
  return BASES[type];
}

/** Whether every value of `type` is one of `other`. */
export function derivesFrom(type: AtomicOrUnion, other: AtomicOrUnion): boolean {
  if (type === other || type === 'error' || other === 'anyAtomicType') return true;
  if (type === 'numeric') return false;
  if (other === 'numeric') return type === 'double' || type === 'float' || derivesFrom(type, 'decimal');
  for (let base = baseOf(type); base !== undefined; base = baseOf(base)) if (base === other) return true;
  return false;
}

/** The ancestor just below `xs:anyAtomicType`. That of `xs:integer` is `xs:decimal`. */
export function primitiveOf(type: AtomicName): AtomicName {
  for (let base = baseOf(type); base !== undefined && base !== 'anyAtomicType'; base = baseOf(base)) type = base;
  return type;
}
