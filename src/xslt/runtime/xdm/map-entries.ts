import type { AtomicValue, Sequence } from './items.js';

/** Up to this many entries, a search is quicker than a hash table, and far quicker to set up. */
export const FEW_ENTRIES = 8;

/** The entries of a map, in numbered slots. A slot whose entry was removed has no value. */
export class MapEntries {
  /** How often a slot was written for a later version of the map. */
  edits = 0;

  /** `ids` are the `mapKeyOf` the keys. Where they are one array, other maps may have it too. */
  constructor(
    readonly ids: unknown[] = [],
    readonly keys: AtomicValue[] = [],
    readonly values: (Sequence | undefined)[] = [],
    private index: Map<unknown, number> | undefined = undefined,
  ) {}

  /** Records with the same keys share them and their index. Such entries are never written to. */
  withValues(values: Sequence[]): MapEntries {
    if (this.index === undefined && values.length > FEW_ENTRIES) this.buildIndex();
    return new MapEntries(this.ids, this.keys, values, this.index);
  }

  isShared(): boolean {
    return this.ids === this.keys;
  }

  /** -1 if there is no such entry. */
  slotOf(id: unknown): number {
    if (this.index !== undefined) return this.index.get(id) ?? -1;
    const { ids, values } = this;
    // NaN is a key too, which only a `Map` finds.
    if (ids.length > FEW_ENTRIES || id !== id) return this.buildIndex().get(id) ?? -1;
    for (let slot = 0; slot < ids.length; slot++) if (ids[slot] === id && values[slot] !== undefined) return slot;
    return -1;
  }

  /** The key must be new. */
  add(id: unknown, key: AtomicValue, value: Sequence): void {
    this.write(this.values.length, id, key, value);
  }

  write(slot: number, id: unknown, key: AtomicValue, value: Sequence | undefined): void {
    // Deleting a key and adding it again, time after time, makes a `Map` slow. So none is ever deleted.
    this.index?.set(id, value === undefined ? -1 : slot);
    this.ids[slot] = id;
    this.keys[slot] = key;
    this.values[slot] = value;
  }

  copy(): MapEntries {
    return new MapEntries(this.ids.slice(), this.keys.slice(), this.values.slice());
  }

  /** A copy without the empty slots. */
  packed(): MapEntries {
    const packed = new MapEntries();
    const { ids, keys, values } = this;
    for (let slot = 0; slot < values.length; slot++) {
      const value = values[slot];
      if (value !== undefined) packed.add(ids[slot], keys[slot], value);
    }
    return packed;
  }

  private buildIndex(): Map<unknown, number> {
    const index = new Map<unknown, number>();
    const { ids, values } = this;
    for (let slot = 0; slot < ids.length; slot++) if (values[slot] !== undefined) index.set(ids[slot], slot);
    return (this.index = index);
  }
}
