// The functions of the namespace array (F&O 3.1 §17.3).
import { raise } from '../../../types/raise.js';
import { arrayOf, type XdmArray } from '../../xdm/array.js';
import { effectiveBoolean } from '../../xdm/atomize.js';
import { flattenArrays } from '../../xdm/flatten.js';
import type { FunctionItem } from '../../xdm/function-item.js';
import { isInstance } from '../../xdm/instance-of.js';
import type { Atomic, Integer, Item, Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { bare } from './maps.js';

export const arraySize = (array: XdmArray): number => array.size;
export const arrayGet = (array: XdmArray, position: Integer): Sequence => array.get(position);
export const arrayHead = (array: XdmArray): Sequence => array.get(1);
export const arrayTail = (array: XdmArray): XdmArray => array.slice(array.indexOf(1) + 1, array.size - 1);

/** An array that takes the place of another, so that only the time for the copy counts. */
function rearranged(c: Render3, members: readonly Sequence[]): XdmArray {
  c.budget.spend(members.length >> 6);
  return arrayOf(members);
}

export function arrayPut(c: Render3, array: XdmArray, position: Integer, member: readonly Item[]): XdmArray {
  return rearranged(c, array.members().with(array.indexOf(position), bare(member)));
}

export function arrayAppend(c: Render3, array: XdmArray, member: readonly Item[]): XdmArray {
  c.budget.addItems(1, array.size + 1);
  const next = array.append(bare(member));
  const known = array.knownType;
  if (known?.type === 'array' && isInstance(member, known.member!)) next.knownType = known;
  return next;
}

export function subarray(array: XdmArray, start: Integer, length?: Integer): XdmArray {
  const index = array.indexOf(start, 1);
  if (length === undefined) return array.slice(index, array.size - index);
  if (length < 0) raise('FOAY0002', `The length of a subarray cannot be negative, but is ${length}`);
  if (length > 0) array.indexOf(index + Number(length));
  return array.slice(index, length as number);
}

export function arrayRemove(c: Render3, array: XdmArray, positions: readonly (Integer | Atomic<Integer>)[]): XdmArray {
  const gone = new Set(positions.map((one) => array.indexOf(typeof one === 'object' ? one.value : one)));
  if (gone.size === 1 && gone.has(array.size - 1)) return array.slice(0, array.size - 1);
  const kept = array.members().filter((_, index) => !gone.has(index));
  return rearranged(c, kept);
}

export function arrayInsert(c: Render3, array: XdmArray, position: Integer, member: readonly Item[]): XdmArray {
  c.budget.addItems(1, array.size + 1);
  return rearranged(c, array.members().toSpliced(array.indexOf(position, 1), 0, bare(member)));
}

export function arrayReverse(c: Render3, array: XdmArray): XdmArray {
  return rearranged(c, array.members().toReversed());
}

export function arrayJoin(c: Render3, arrays: readonly XdmArray[]): XdmArray {
  if (arrays.length === 0) return arrayOf([]);
  const sizes = arrays.map((array) => array.size);
  c.budget.allowItems(sizes.reduce((sum, size) => sum + size));
  let joined = arrays[0];
  for (let i = 1; i < arrays.length; i++) {
    c.budget.spend(sizes[i] >> 4);
    for (let j = 0; j < sizes[i]; j++) joined = joined.append(arrays[i].at(j));
  }
  return joined;
}

export function arrayFlatten(c: Render3, items: readonly Item[]): Sequence {
  const flat = flattenArrays(items);
  c.budget.allowItems(flat.length);
  c.budget.spend(flat.length >> 4);
  return flat;
}

export function arrayForEach(c: Render3, array: XdmArray, action: FunctionItem): XdmArray {
  c.budget.addItems(array.size);
  return arrayOf(array.members().map((member) => action.call(member)));
}

export function arrayFilter(c: Render3, array: XdmArray, test: FunctionItem): XdmArray {
  c.budget.spend(array.size);
  return arrayOf(array.members().filter((member) => effectiveBoolean(test.call(member))));
}

export function arrayForEachPair(c: Render3, a: XdmArray, b: XdmArray, action: FunctionItem): XdmArray {
  const length = Math.min(a.size, b.size);
  c.budget.addItems(length);
  return arrayOf(Array.from({ length }, (_, i) => action.call(a.at(i), b.at(i))));
}
