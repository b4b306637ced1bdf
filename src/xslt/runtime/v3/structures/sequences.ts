// Functions on sequences (F&O 3.1 §7, §14.1, §14.3).
import { raise } from '../../../types/raise.js';
import { effectiveBoolean } from '../../xdm/atomize.js';
import { describeValue } from '../../xdm/describe-value.js';
import { addIntegers, integerOfDouble } from '../../xdm/integer.js';
import { EMPTY, type Integer, type Item, type Sequence } from '../../xdm/items.js';
import { partOfList } from '../../xdm/long-sequences.js';
import type { Render3 } from '../render.js';

export const isEmptySequence = (items: readonly Item[]): boolean => items.length === 0;
export const hasItems = (items: readonly Item[]): boolean => items.length > 0;
export const countItems = (items: readonly Item[]): number => items.length;
export const headOf = (items: readonly Item[]): Item | undefined => (items.length > 0 ? items[0] : undefined);
export const unordered = (items: readonly Item[]): Sequence => items;
export const isFalse = (items: readonly Item[]): boolean => !effectiveBoolean(items);
export const alwaysTrue = (): boolean => true;
export const alwaysFalse = (): boolean => false;

/** Copying is quick, but a loop that copies a long sequence at each step must still be subject to the time limit. */
function copied<List extends readonly unknown[]>(c: Render3, list: List): List {
  c.budget.spend(list.length >> 6);
  return list;
}

export function tailOf(_c: Render3, items: readonly Item[]): Sequence {
  return items.length < 2 ? EMPTY : partOfList(items, 1, items.length);
}

export function reverseItems(c: Render3, items: readonly Item[]): Sequence {
  return items.length < 2 ? items : copied(c, items.toReversed());
}

export function insertItems(c: Render3, items: readonly Item[], position: Integer, inserts: readonly Item[]): Sequence {
  c.budget.allowItems(items.length + inserts.length);
  const index = Math.max(Number(position) - 1, 0);
  return copied(c, items.slice(0, index).concat(inserts, items.slice(index)));
}

export function removeItem(c: Render3, items: readonly Item[], position: Integer): Sequence {
  const { length } = items;
  if (position < 1 || position > length) return items;
  if (position === 1 || position === length)
    return partOfList(items, position === 1 ? 1 : 0, position === 1 ? length : length - 1);
  return copied(c, items.toSpliced((position as number) - 1, 1));
}

export function subsequence(_c: Render3, items: readonly Item[], start: number, length?: number): Sequence {
  const from = Math.round(start) - 1;
  const to = length === undefined ? Infinity : from + Math.round(length);
  // Written so that NaN gives nothing.
  if (!(to > from && to > 0)) return EMPTY;
  if (from <= 0 && to >= items.length) return items;
  return from >= items.length ? EMPTY : partOfList(items, Math.max(from, 0), Math.min(to, items.length));
}

/** The first integer of `subsequence(from to …, start)`, if it can have one. */
export function subrangeStart(from: Integer | undefined, start: number): Integer | undefined {
  const skipped = Math.max(Math.round(start) - 1, 0);
  return from !== undefined && skipped < Infinity ? addIntegers(from, integerOfDouble(skipped)) : undefined;
}

export function subrangeEnd(
  from: Integer | undefined,
  to: Integer | undefined,
  start: number,
  length?: number,
): Integer | undefined {
  const count = length === undefined ? Infinity : Math.round(start) - 1 + Math.round(length);
  if (from === undefined || to === undefined || !(count > 0)) return undefined;
  const last = count === Infinity ? to : addIntegers(from, integerOfDouble(count - 1));
  return last < to ? last : to;
}

export function zeroOrOne(items: readonly Item[]): Item | undefined {
  if (items.length > 1) raise('FORG0003', `zero-or-one() was given ${describeValue(items)}`);
  return headOf(items);
}

export function oneOrMore(items: readonly Item[]): Sequence {
  return items.length > 0 ? items : raise('FORG0004', 'one-or-more() was given an empty sequence');
}

export function exactlyOne(items: readonly Item[]): Item {
  return items.length === 1 ? items[0] : raise('FORG0005', `exactly-one() was given ${describeValue(items)}`);
}
