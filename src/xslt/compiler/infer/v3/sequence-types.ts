// The rules by which the static type of an expression follows from those of its parts.
import { type AtomicOrUnion, baseOf, derivesFrom } from '../../../types/atomic-types.js';
import {
  ANY_ITEM,
  type ItemType,
  mayBeEmpty,
  mayBeMany,
  type NodeKindName,
  type Occurrence,
  type SequenceType,
} from '../../../types/sequence-type.js';
import { isItemSubtype } from '../../../types/subtypes.js';
import type { Arithmetic } from '../../../xpath/syntax3.js';

export const EMPTY_TYPE: SequenceType = { item: ANY_ITEM, occurs: '0' };
export const ANY_NODE: ItemType = { type: 'node' };

export function atomicType(name: AtomicOrUnion, occurs: Occurrence = '1'): SequenceType {
  return { item: { type: 'atomic', name }, occurs };
}

export function nodeType(kind: NodeKindName | undefined, occurs: Occurrence = '1'): SequenceType {
  return { item: { type: 'node', kind }, occurs };
}

export function occurrence(empty: boolean, many: boolean): Occurrence {
  return many ? (empty ? '*' : '+') : empty ? '?' : '1';
}

/** Whether all its items are of this atomic type. */
export function isOf({ item }: SequenceType, name: AtomicOrUnion): boolean {
  return item.type === 'atomic' && derivesFrom(item.name, name);
}

/** Whether its values compare as strings do. */
export function isTextual(type: SequenceType): boolean {
  return isOf(type, 'string') || isOf(type, 'untypedAtomic') || isOf(type, 'anyURI');
}

export function mayBeNumeric(type: SequenceType): boolean {
  const { item } = type;
  return item.type === 'item' || (item.type === 'atomic' && (item.name === 'anyAtomicType' || isOf(type, 'numeric')));
}

function commonItem(a: ItemType, b: ItemType): ItemType {
  if (isItemSubtype(a, b)) return b;
  if (isItemSubtype(b, a)) return a;
  if (a.type === 'node' && b.type === 'node') return { type: 'node', kind: a.kind === b.kind ? a.kind : undefined };
  if (a.type !== 'atomic' || b.type !== 'atomic') return a.type === b.type ? ({ type: a.type } as ItemType) : ANY_ITEM;
  if (derivesFrom(a.name, 'numeric') && derivesFrom(b.name, 'numeric')) return { type: 'atomic', name: 'numeric' };
  let name = a.name === 'numeric' || a.name === 'error' ? 'anyAtomicType' : a.name;
  while (!derivesFrom(b.name, name)) name = baseOf(name)!;
  return { type: 'atomic', name };
}

/** The type of one value or the other. */
export function either(a: SequenceType, b: SequenceType): SequenceType {
  // What always fails adds nothing.
  if (isOf(a, 'error') && a.occurs === '1') return b;
  if (isOf(b, 'error') && b.occurs === '1') return a;
  if (a.occurs === '0' || b.occurs === '0') return orEmpty(a.occurs === '0' ? b : a);
  const occurs = occurrence(mayBeEmpty(a.occurs) || mayBeEmpty(b.occurs), mayBeMany(a.occurs) || mayBeMany(b.occurs));
  return { item: commonItem(a.item, b.item), occurs };
}

/** The type of one value and then the other. */
export function followedBy(a: SequenceType, b: SequenceType): SequenceType {
  if (a.occurs === '0' || b.occurs === '0') return a.occurs === '0' ? b : a;
  return { item: commonItem(a.item, b.item), occurs: occurrence(mayBeEmpty(a.occurs) && mayBeEmpty(b.occurs), true) };
}

/** The type of a value that is computed this many times. */
export function repeated(type: SequenceType, times: Occurrence): SequenceType {
  if (type.occurs === '0' || times === '1') return type;
  const occurs = occurrence(mayBeEmpty(type.occurs) || mayBeEmpty(times), mayBeMany(type.occurs) || mayBeMany(times));
  return { item: type.item, occurs };
}

export const orEmpty = (type: SequenceType): SequenceType => repeated(type, '?');

/** The type of the first item. */
export function firstOfType(type: SequenceType): SequenceType {
  return mayBeMany(type.occurs) ? { item: type.item, occurs: occurrence(mayBeEmpty(type.occurs), false) } : type;
}

/** XPath 3.1 §2.4.2. */
export function atomizedType(type: SequenceType): SequenceType {
  const { item, occurs } = type;
  if (item.type === 'atomic' || occurs === '0') return type;
  if (item.type !== 'node') return atomicType('anyAtomicType', '*');
  if (item.kind === undefined) return atomicType('anyAtomicType', occurs);
  const isString = item.kind === 'comment' || item.kind === 'processing-instruction' || item.kind === 'namespace';
  return atomicType(isString ? 'string' : 'untypedAtomic', occurs);
}

/** The type of the result of an operator on two single values (XPath 3.1 §B.2). */
export function arithmeticType(operator: Arithmetic, a: SequenceType, b: SequenceType): AtomicOrUnion {
  const both = (name: AtomicOrUnion): boolean => isOf(a, name) && isOf(b, name);
  if (operator === 'idiv') return 'integer';
  if (both('decimal')) return both('integer') && operator !== 'div' ? 'integer' : 'decimal';
  // Only a number can be added to a number.
  const hasNumber = isOf(a, 'numeric') || isOf(b, 'numeric');
  return both('numeric') || (hasNumber && operator !== '*' && operator !== 'div') ? 'numeric' : 'anyAtomicType';
}
