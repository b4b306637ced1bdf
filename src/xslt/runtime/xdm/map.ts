import type { FunctionSignature, ItemType } from '../../types/sequence-type.js';
import { MAP_SIGNATURE } from '../../types/subtypes.js';
import { atomizeExactlyOne } from './atomize.js';
import { FunctionItem } from './function-item.js';
import { type AtomicValue, EMPTY, type Sequence } from './items.js';
import { FEW_ENTRIES, MapEntries } from './map-entries.js';
import { mapKeyOf } from './map-key.js';

/** How a map differs from `other`: in what one slot holds. */
interface Difference {
  readonly other: XdmMap;
  readonly slot: number;
  readonly id: unknown;
  readonly key: AtomicValue;
  readonly value: Sequence | undefined;
}

/**
 * A map, which keeps the order in which its keys were added and never seems to change.
 *
 * `put` and `remove` write to the entries in place, and hand them to the new map. The old one keeps only how it
 * differs from the new, and takes the entries back if it is used again. So a fold costs one step per change, and a
 * look-up is that of a hash table.
 */
export class XdmMap extends FunctionItem {
  /** A type that this map is known to have, which spares the next check a walk. */
  knownType: ItemType | undefined = undefined;
  private difference: Difference | undefined = undefined;
  /** How many differences were walked to come back to this version. */
  private walked = 0;

  /** The map takes the entries over. `extent` is the number of slots, with the empty ones. */
  constructor(
    private entries: MapEntries,
    readonly size = entries.values.length,
    private readonly extent = size,
  ) {
    super();
  }

  get name(): undefined {
    return undefined;
  }

  get signature(): FunctionSignature {
    return MAP_SIGNATURE;
  }

  call(key: Sequence): Sequence {
    return this.get(typeof key === 'string' ? key : atomizeExactlyOne(key, 'The key of a map')) ?? EMPTY;
  }

  get(key: AtomicValue): Sequence | undefined {
    const entries = this.difference === undefined ? this.entries : this.regain();
    const slot = entries.slotOf(mapKeyOf(key));
    return slot < 0 ? undefined : entries.values[slot];
  }

  /** A new array, in the order of `values`. */
  keys(): AtomicValue[] {
    const { keys, values } = this.regain();
    return this.size === this.extent ? keys.slice(0, this.size) : keys.filter((_, slot) => values[slot] !== undefined);
  }

  values(): Sequence[] {
    const { values } = this.regain();
    const held = this.size === this.extent ? values.slice(0, this.size) : values.filter((value) => value !== undefined);
    return held as Sequence[];
  }

  put(key: AtomicValue, value: Sequence): XdmMap {
    return this.changed(mapKeyOf(key), key, value);
  }

  remove(key: AtomicValue): XdmMap {
    return this.get(key) === undefined ? this : this.changed(mapKeyOf(key), key, undefined);
  }

  private changed(id: unknown, key: AtomicValue, value: Sequence | undefined): XdmMap {
    let entries = this.regain();
    let { extent } = this;
    // An occasional full copy keeps an early version of the map from holding on to all the later ones.
    const isFresh = this.size <= FEW_ENTRIES || entries.edits > 2 * this.size || entries.isShared();
    if (isFresh) {
      entries.edits = 0;
      entries = entries.packed();
      extent = this.size;
    }
    const found = entries.slotOf(id);
    const slot = found < 0 ? extent++ : found;
    const next = new XdmMap(entries, this.size + (found < 0 ? 1 : value === undefined ? -1 : 0), extent);
    if (!isFresh) {
      entries.edits++;
      this.difference =
        found < 0
          ? { other: next, slot, id, key, value: undefined }
          : { other: next, slot, id, key: entries.keys[slot], value: entries.values[slot] };
    }
    entries.write(slot, id, key, value);
    return next;
  }

  /** Makes the entries those of this version. */
  private regain(): MapEntries {
    if (this.difference === undefined) return this.entries;
    const path: XdmMap[] = [this];
    for (let map = this.difference.other; map.difference !== undefined; map = map.difference.other) path.push(map);
    const shared = path[path.length - 1].difference!.other.entries;
    // Two versions that are used alternately would keep undoing each other's changes, so one of them eventually takes a
    // copy.
    const parts = (this.walked += path.length) > this.size;
    const entries = parts ? shared.copy() : shared;
    for (let i = path.length - 1; i >= 0; i--) {
      const map = path[i];
      const { other, slot, id, key, value } = map.difference!;
      if (!parts) {
        other.difference = { other: map, slot, id, key: entries.keys[slot], value: entries.values[slot] };
        map.difference = undefined;
      }
      entries.write(slot, id, key, value);
    }
    this.difference = undefined;
    this.walked = parts ? 0 : this.walked;
    return (this.entries = entries);
  }
}
