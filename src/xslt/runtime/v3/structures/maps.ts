// The functions of the namespace map (F&O 3.1 §17.1).
import { arrayOf, XdmArray } from '../../xdm/array.js';
import type { FunctionItem } from '../../xdm/function-item.js';
import { appendTo, type AtomicValue, EMPTY, isList, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { type Combine, mergeMaps, refuseTwice, withEntry } from '../../xdm/map-building.js';
import { MapEntries } from '../../xdm/map-entries.js';
import { mapKeyOf } from '../../xdm/map-key.js';
import { XdmMap } from '../../xdm/map.js';
import type { Render3 } from '../render.js';
import { choiceOption } from './options.js';

const DUPLICATES = ['use-first', 'use-last', 'use-any', 'combine', 'reject'] as const;

/** A single item is kept bare, which spares an array and a step at each look-up. */
export const bare = (items: readonly Item[]): Sequence => (items.length === 1 ? items[0] : items);

export const mapSize = (map: XdmMap): number => map.size;
export const mapContains = (map: XdmMap, key: AtomicValue): boolean => map.get(key) !== undefined;
export const mapGet = (map: XdmMap, key: AtomicValue): Sequence => map.get(key) ?? EMPTY;

export function mapKeys(c: Render3, map: XdmMap): Sequence {
  c.budget.spend(map.size >> 6);
  return map.keys();
}

export function mapEntry(c: Render3, key: AtomicValue, value: readonly Item[]): XdmMap {
  c.budget.addItems(1);
  return new XdmMap(new MapEntries([mapKeyOf(key)], [key], [bare(value)]));
}

export function mapPut(c: Render3, map: XdmMap, key: AtomicValue, value: readonly Item[]): XdmMap {
  const next = withEntry(map, key, bare(value));
  c.budget.addItems(1, next.size);
  return next;
}

export function mapRemove(map: XdmMap, keys: readonly AtomicValue[]): XdmMap {
  const { knownType } = map;
  for (let i = 0; i < keys.length; i++) map = map.remove(keys[i]);
  map.knownType = knownType;
  return map;
}

const useFirst: Combine = () => undefined;
const useLast: Combine = (_earlier, later) => later;
const reject: Combine = (_earlier, _later, key) => refuseTwice('FOJS0003', key);

export function mapMerge({ budget }: Render3, maps: readonly XdmMap[], options?: XdmMap): XdmMap {
  const duplicates = choiceOption(options, 'duplicates', DUPLICATES);
  if (duplicates !== 'combine') {
    return mergeMaps(budget, maps, duplicates === 'use-last' ? useLast : duplicates === 'reject' ? reject : useFirst);
  }
  // A list that this merge has made may grow in place, so that many values for one key take linear time.
  const own = new Set<Sequence>();
  return mergeMaps(budget, maps, (earlier, later) => {
    const items = own.has(earlier) ? (earlier as Item[]) : [...itemsOf(earlier)];
    const count = isList(later) ? later.length : 1;
    budget.addItems(count, items.length + count);
    appendTo(items, later);
    own.add(items);
    return items;
  });
}

export function mapForEach(c: Render3, map: XdmMap, action: FunctionItem): Sequence {
  const values = map.values();
  const items: Item[] = [];
  map.keys().forEach((key, i) => collect(c, items, action.call(key, values[i])));
  return items;
}

/** Adds the result of one call to those before it. */
export function collect({ budget }: Render3, items: Item[], result: Sequence): void {
  appendTo(items, result);
  budget.allowItems(items.length);
  budget.spend(1);
}

export function mapFind(c: Render3, input: readonly Item[], key: AtomicValue): XdmArray {
  const found: Sequence[] = [];
  const pending: Sequence[] = [input];
  while (pending.length > 0) {
    const next = pending.pop()!;
    const value = next instanceof XdmMap ? next.get(key) : undefined;
    if (value !== undefined) found.push(value);
    c.budget.addItems(1, found.length);
    const inside = next instanceof XdmMap ? next.values() : next instanceof XdmArray ? next.members() : next;
    if (Array.isArray(inside)) for (let i = inside.length - 1; i >= 0; i--) pending.push(inside[i]);
  }
  return arrayOf(found);
}
