import type { Render3 } from '../v3/render.js';
import type { Collation } from './collation.js';
import { implicitZone } from './implicit-zone.js';
import type { Atomic, AtomicValue } from './items.js';
import { equalityText } from './map-key.js';
import { Moment } from './moment.js';
import { isNumeric, toDouble } from './numeric.js';
import { comparedText, sameValue } from './value-compare.js';

interface Entry<Key, Kept> {
  readonly key: Key;
  kept: Kept;
}

/** A hash table whose keys are atomic values, compared by `sameValue`. */
export class ValueIndex<Kept> {
  private readonly strings = new Map<string, Kept>();
  /** Strings for which the collation has no key, in its order. */
  private readonly sorted: Entry<string, Kept>[] = [];
  /** Several decimals can equal one double without being equal themselves, so a hash has a list. */
  private numbers: Map<number, Entry<AtomicValue, Kept>[]> | undefined = undefined;
  /** A float equals every decimal that rounds to it, so once there is one, numbers are hashed as floats. */
  private coarse = false;
  private others: Map<string | boolean, Kept> | undefined = undefined;

  constructor(
    private readonly c: Render3,
    private readonly collation?: Collation,
  ) {}

  get(value: AtomicValue): Kept | undefined {
    const text = comparedText(value);
    if (text !== undefined) {
      const key = this.collation === undefined ? text : this.collation.key(text);
      if (key !== undefined) return this.strings.get(key);
      const place = this.search(text);
      return place < 0 ? undefined : this.sorted[place].kept;
    }
    return isNumeric(value) ? this.findNumber(value)?.kept : this.others?.get(this.otherKey(value));
  }

  set(value: AtomicValue, kept: Kept): void {
    const text = comparedText(value);
    if (text !== undefined) {
      const key = this.collation === undefined ? text : this.collation.key(text);
      if (key !== undefined) return void this.strings.set(key, kept);
      const place = this.search(text);
      if (place < 0) this.sorted.splice(~place, 0, { key: text, kept });
      else this.sorted[place].kept = kept;
    } else if (isNumeric(value)) {
      const entry = this.findNumber(value);
      if (entry === undefined) this.addNumber({ key: value, kept });
      else entry.kept = kept;
    } else {
      (this.others ??= new Map()).set(this.otherKey(value), kept);
    }
  }

  /** The place of `text` in `sorted`, or the complement of the place where it belongs. */
  private search(text: string): number {
    let low = 0;
    for (let high = this.sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      const order = (this.collation as Collation).compare(text, this.sorted[middle].key);
      if (order === 0) return middle;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return ~low;
  }

  private hash(value: AtomicValue): number {
    return this.coarse ? Math.fround(toDouble(value)) : toDouble(value);
  }

  private findNumber(value: AtomicValue): Entry<AtomicValue, Kept> | undefined {
    if (!this.coarse && typeof value === 'object' && value.type === 'float') {
      const entries = [...(this.numbers?.values() ?? [])].flat();
      this.coarse = true;
      this.numbers = undefined;
      for (const entry of entries) this.addNumber(entry);
    }
    const entries = this.numbers?.get(this.hash(value));
    if (entries === undefined) return undefined;
    if (entries.length > 8) this.c.budget.spend(entries.length >> 3);
    for (const entry of entries) if (sameValue(entry.key, value, this.c)) return entry;
    return undefined;
  }

  private addNumber(entry: Entry<AtomicValue, Kept>): void {
    const hash = this.hash(entry.key);
    const entries = (this.numbers ??= new Map()).get(hash);
    if (entries === undefined) this.numbers.set(hash, [entry]);
    else entries.push(entry);
  }

  private otherKey(value: AtomicValue): string | boolean {
    if (typeof value === 'boolean') return value;
    const atomic = value as Atomic;
    const local = atomic.value instanceof Moment && atomic.value.zone === undefined;
    return equalityText(atomic, local ? implicitZone(this.c) : 0);
  }
}
