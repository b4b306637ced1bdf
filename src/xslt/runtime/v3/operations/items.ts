// The small operations on items and sequences that generated code is made of.
import type { Atom } from '../../../../dom/x-node.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import { atomText } from '../../values.js';
import { atomize, effectiveBoolean } from '../../xdm/atomize.js';
import { addIntegers, subtractIntegers } from '../../xdm/integer.js';
import {
  appendTo,
  Atomic,
  type AtomicValue,
  EMPTY,
  type Integer,
  isAtomic,
  isList,
  type Item,
  itemsOf,
  type Sequence,
} from '../../xdm/items.js';
import { extendedList, LONG_SEQUENCE } from '../../xdm/long-sequences.js';
import { isNumeric, toDouble } from '../../xdm/numeric.js';
import type { Render3 } from '../render.js';

export const isDefined = (value: unknown): boolean => value !== undefined;
export const isTruthy = (value: unknown): boolean => !!value;
export const orEmpty = (item: Item | undefined): Sequence => item ?? EMPTY;
export const listOfItem = (item: Item | undefined): readonly Item[] => (item === undefined ? EMPTY : [item]);
/** Unlike `itemsOf`, this leaves a view as it is, for those who read little of it. */
export const listOfItems = (items: Sequence): readonly Item[] => (isList(items) ? items : [items]);
export const copiedList = (items: readonly Item[]): Item[] => items.slice();
export const countOfItems = (items: Sequence): number => (isList(items) ? items.length : 1);
export const firstItem = (items: Sequence): Item | undefined => (isList(items) ? items[0] : items);
export const lastItem = (items: Sequence): Item | undefined => (isList(items) ? items[items.length - 1] : items);

export function itemAt(items: Sequence, position: number): Item | undefined {
  return isList(items) ? (position >= 1 ? items[position - 1] : undefined) : position === 1 ? items : undefined;
}

/** The JavaScript value of an atomic value that may be in a box. */
export function unboxed(item: Item | undefined): unknown {
  return typeof item === 'object' ? (item as Atomic).value : item;
}

export function boxedDouble(value: number | undefined): Item | undefined {
  return value === undefined ? undefined : new Atomic('double', value);
}

export function boxedAtom(atom: Atom | undefined): Item | undefined {
  return atom === undefined ? undefined : new Atomic('untypedAtomic', atomText(atom));
}

export function flatItems(parts: readonly (Sequence | undefined)[]): Item[] {
  const items: Item[] = [];
  for (const part of parts) if (part !== undefined) appendTo(items, part);
  return items;
}

/** The comma operator. */
export function joinedItems(c: Render3, parts: readonly (Sequence | undefined)[]): Sequence {
  let count = 0;
  let last: Sequence = EMPTY;
  let isFlat = true;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    const size = part === undefined ? 0 : countOfItems(part);
    if (part === undefined || isList(part)) isFlat = false;
    if (size > 0) last = part!;
    count += size;
  }
  if (isFlat) return parts as readonly Item[];
  if (count === countOfItems(last)) return last;
  if (count < 64) return flatItems(parts);
  c.budget.allowItems(count);
  const most = count < LONG_SEQUENCE ? -1 : parts.findIndex((part) => countOfItems(part ?? EMPTY) > count * 0.8);
  if (most >= 0 && countOfItems(parts[most]!) >= LONG_SEQUENCE) {
    c.budget.spend(count >> 10);
    return extendedList(flatItems(parts.slice(0, most)), parts[most] as Item[], flatItems(parts.slice(most + 1)));
  }
  c.budget.spend(count >> 6);
  return (EMPTY as readonly Item[]).concat(...parts.map((part) => itemsOf(part ?? EMPTY)));
}

export function rangeSize(from: Integer | undefined, to: Integer | undefined): Integer {
  return from === undefined || to === undefined || to < from ? 0 : addIntegers(subtractIntegers(to, from), 1);
}

export function rangeItem(from: Integer | undefined, to: Integer | undefined, position: number): Item | undefined {
  return Number.isSafeInteger(position) && position >= 1 && position <= rangeSize(from, to)
    ? addIntegers(from!, position - 1)
    : undefined;
}

export function rangeItems(c: Render3, from: Integer | undefined, to: Integer | undefined): Sequence {
  const size = Number(rangeSize(from, to));
  c.budget.allowItems(size);
  c.budget.spend(size >> 4);
  const items: Item[] = [];
  for (let i = 0; i < size; i++) items.push(addIntegers(from!, i));
  return items;
}

export function tooMany(count: number, code: W3cCode, role: string): never {
  raise(code, `${role} must be one item, but is a sequence of ${count}. Choose one, as with [1], or loop over them`);
}

export function atMostOne(items: Sequence, code: W3cCode, role: string): Item | undefined {
  if (!isList(items)) return items;
  return items.length > 1 ? tooMany(items.length, code, role) : items[0];
}

export function notEmpty<Value>(value: Value, code: W3cCode, role: string): Value {
  if (value === undefined || (Array.isArray(value) && value.length === 0))
    raise(code, `${role} must not be an empty sequence`);
  return value;
}

export function onlyAtomic(items: Sequence, code: W3cCode, role: string): AtomicValue | undefined {
  if (!isList(items) && isAtomic(items)) return items;
  return atMostOne(atomize(items), code, role) as AtomicValue | undefined;
}

/** The position that a predicate's value stands for, if it is one number. */
function positionIn(value: Sequence): number | undefined {
  const item = isList(value) ? (value.length === 1 ? value[0] : undefined) : value;
  if (typeof item === 'number') return item;
  return item !== undefined && isAtomic(item) && isNumeric(item) ? toDouble(item) : undefined;
}

export function predicateHolds(value: Sequence, position: number): boolean {
  if (typeof value === 'boolean') return value;
  const wanted = positionIn(value);
  return wanted === undefined ? effectiveBoolean(value) : wanted === position;
}

/** `items[$value]`, where the value is the same for each item. */
export function selectedItems(items: Sequence, value: Sequence): Sequence {
  if (countOfItems(items) === 0) return EMPTY;
  const wanted = positionIn(value);
  return wanted === undefined ? (effectiveBoolean(value) ? items : EMPTY) : (itemAt(items, wanted) ?? EMPTY);
}
