import type { Budget } from '../../../errors/budget.js';
import { raise, type W3cCode } from '../../types/raise.js';
import { describeValue } from './describe-value.js';
import { isAtomicOf, isInstance } from './instance-of.js';
import { type AtomicValue, itemsOf, type Sequence } from './items.js';
import { FEW_ENTRIES, MapEntries } from './map-entries.js';
import { mapKeyOf } from './map-key.js';
import { XdmMap } from './map.js';

/** Gives the value for a key that comes twice, or `undefined` to keep the earlier entry, with its form of the key. */
export type Combine = (earlier: Sequence, later: Sequence, key: AtomicValue) => Sequence | undefined;

/** From this size on, a map takes in a few entries that come before it at its end, rather than being copied. */
const LARGE = 1000;

export function refuseTwice(code: W3cCode, key: AtomicValue): never {
  raise(code, `A map has each key once, but ${describeValue(key)} is given twice`);
}

export function mapOf(
  { budget }: { budget: Budget },
  keys: readonly AtomicValue[],
  values: readonly Sequence[],
  duplicateCode: W3cCode = 'XQDY0137',
): XdmMap {
  budget.addItems(keys.length);
  const entries = new MapEntries();
  for (let i = 0; i < keys.length; i++) {
    const id = mapKeyOf(keys[i]);
    if (entries.slotOf(id) >= 0) refuseTwice(duplicateCode, keys[i]);
    entries.add(id, keys[i], values[i]);
  }
  return new XdmMap(entries);
}

/** `XdmMap.put`, which also keeps what is known of the type, so that a typed fold is not checked whole at each step. */
export function withEntry(map: XdmMap, key: AtomicValue, value: Sequence): XdmMap {
  const next = map.put(key, value);
  const known = map.knownType;
  if (known?.type === 'map' && isAtomicOf(key, known.key!) && isInstance(value, known.value!)) next.knownType = known;
  return next;
}

export function mergeMaps(budget: Budget, maps: readonly XdmMap[], combine: Combine): XdmMap {
  if (maps.length === 1) return maps[0];
  let total = 0;
  let largest = 0;
  for (let i = 0; i < maps.length; i++) {
    total += maps[i].size;
    if (maps[i].size > maps[largest].size) largest = i;
  }
  const most = maps.length === 0 ? 0 : maps[largest].size;
  budget.addItems(total - most, total);
  if (most <= FEW_ENTRIES || most < total - most) return copied(budget, maps, combine);
  if (largest === 0) return maps.reduce((merged, map) => added(merged, map, combine));
  if (most < LARGE) return copied(budget, maps, combine);
  const before = mergeMaps(budget, maps.slice(0, largest), combine);
  const first = added(maps[largest], before, (later, earlier, key) => {
    const value = combine(earlier, later, key);
    return value === later ? undefined : (value ?? earlier);
  });
  return maps.slice(largest + 1).reduce((merged, map) => added(merged, map, combine), first);
}

function added(target: XdmMap, source: XdmMap, combine: Combine): XdmMap {
  const values = source.values();
  source.keys().forEach((key, i) => {
    const earlier = target.get(key);
    const value = earlier === undefined ? values[i] : combine(earlier, values[i], key);
    if (value !== undefined) target = withEntry(target, key, value);
  });
  return target;
}

function copied(budget: Budget, maps: readonly XdmMap[], combine: Combine): XdmMap {
  const entries = new MapEntries();
  for (const map of maps) {
    budget.spend(1 + (map.size >> 3));
    const keys = map.keys();
    const values = map.values();
    for (let i = 0; i < keys.length; i++) {
      const id = mapKeyOf(keys[i]);
      const slot = entries.slotOf(id);
      if (slot < 0) {
        entries.add(id, keys[i], values[i]);
      } else {
        const value = combine(entries.values[slot]!, values[i], keys[i]);
        if (value !== undefined) entries.write(slot, id, keys[i], value);
      }
    }
  }
  return new XdmMap(entries);
}

/** `xsl:map`. */
export function mergeEntries({ budget }: { budget: Budget }, content: Sequence): XdmMap {
  const maps = itemsOf(content);
  const other = maps.find((item) => !(item instanceof XdmMap));
  if (other !== undefined) {
    raise('XTTE3375', `xsl:map takes only maps and xsl:map-entry, but its content gives ${describeValue(other)}`);
  }
  return mergeMaps(budget, maps as readonly XdmMap[], (_earlier, _later, key) => refuseTwice('XTDE3365', key));
}
