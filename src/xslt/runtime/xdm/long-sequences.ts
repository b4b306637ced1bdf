// A recursion that takes `tail($s)`, or passes on `($s, $x)`, would copy the sequence at each step. So a long sequence
// that is cut or extended again and again becomes a view: a proxy that reads as an array, and shows a stretch of a store
// which it shares with the sequences that it came from. A proxy is slow to read, so loops ask for `asArray` first.
import type { Item } from './items.js';

type List = readonly Item[];

/** A shorter list is copied and checked faster than it is shared. */
export const LONG_SEQUENCE = 100;

/** Items at positions that may be negative, so that both ends can grow. No position ever gets another item. */
class Store {
  readonly front: Item[] = [];
  /** For each test, the stretch that is known to pass it. */
  readonly passed = new Map<object, [from: number, to: number]>();
  /** Whether the array has already been cut or extended. A view is made only the second time. */
  wasChanged = false;

  /** `mayGrow` says that `back` is no sequence of its own. */
  constructor(
    readonly back: List,
    readonly mayGrow = false,
  ) {}

  at(position: number): Item {
    return position < 0 ? this.front[~position] : this.back[position];
  }

  slice(from: number, to: number): Item[] {
    if (from >= 0) return this.back.slice(from, to);
    const first = this.front.slice(Math.max(-to, 0), -from).reverse();
    return to > 0 ? first.concat(this.back.slice(0, to)) : first;
  }
}

const STRETCH = /* @__PURE__ */ Symbol('stretch');

class Stretch implements ProxyHandler<Item[]> {
  private copy: Item[] | undefined = undefined;

  constructor(
    readonly store: Store,
    readonly from: number,
    readonly to: number,
  ) {}

  array(): Item[] {
    return (this.copy ??= this.store.slice(this.from, this.to));
  }

  get(_: Item[], key: string | symbol): unknown {
    if (key === 'length') return this.to - this.from;
    if (key === STRETCH) return this;
    const index = typeof key === 'string' ? Number(key) : NaN;
    if (!Number.isNaN(index)) {
      const isInside = Number.isInteger(index) && index >= 0 && index < this.to - this.from;
      return isInside ? this.store.at(this.from + index) : undefined;
    }
    const member: unknown = Reflect.get(NOTHING, key);
    if (typeof member !== 'function' || key === 'constructor') return member;
    return (...args: unknown[]): unknown => member.apply(this.array(), args);
  }

  has(_: Item[], key: string | symbol): boolean {
    return key in NOTHING || this.get(NOTHING, key) !== undefined;
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.array());
  }

  getOwnPropertyDescriptor(_: Item[], key: string | symbol): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.array(), key);
  }
}

/** The target of all views, which makes `Array.isArray` true of them. */
const NOTHING: Item[] = [];
const stores = /* @__PURE__ */ new WeakMap<List, Store>();

const viewOf = (store: Store, from: number, to: number): List =>
  new Proxy<Item[]>(NOTHING, new Stretch(store, from, to));
const viewed = (list: List): Stretch | undefined => (list as { [STRETCH]?: Stretch })[STRETCH];

function storeOf(array: List): Store {
  let store = stores.get(array);
  if (store === undefined) stores.set(array, (store = new Store(array)));
  return store;
}

const stretchOf = (list: List): Stretch => viewed(list) ?? new Stretch(storeOf(list), 0, list.length);

/** The items of a long list as a true array. */
export function asArray(list: List): List {
  return viewed(list)?.array() ?? list;
}

/** Most sequences are changed once, and are best served by a copy. */
function firstChange(store: Store, copy: List): List {
  store.wasChanged = storeOf(copy).wasChanged = true;
  return copy;
}

/** `slice`, for bounds within the list. */
export function partOfList(list: List, start: number, end: number): List {
  if (list.length < LONG_SEQUENCE) return list.slice(start, end);
  const { store, from } = stretchOf(list);
  if (end - start < LONG_SEQUENCE) return store.slice(from + start, from + end);
  return store.wasChanged ? viewOf(store, from + start, from + end) : firstChange(store, list.slice(start, end));
}

/** A long list with a few items before and after it. */
export function extendedList(before: List, list: List, after: List): List {
  let { store, from, to } = stretchOf(list);
  if (!store.wasChanged) return firstChange(store, before.concat(list, after));
  const hasRoom =
    (before.length === 0 || from === -store.front.length) && (after.length === 0 || to === store.back.length);
  if (!store.mayGrow || !hasRoom) {
    store = new Store(store.slice(from, to), true);
    store.wasChanged = true;
    [from, to] = [0, to - from];
  }
  for (let i = before.length - 1; i >= 0; i--) store.front.push(before[i]);
  for (let i = 0; i < after.length; i++) (store.back as Item[]).push(after[i]);
  return viewOf(store, from - before.length, to + after.length);
}

/**
 * Whether all items of a long list pass a test. Those that passed it before, in this list or in one that shares its
 * store, are skipped.
 */
export function allPass<Test extends object>(
  list: List,
  test: Test,
  passes: (item: Item, test: Test) => boolean,
): boolean {
  const { store, from, to } = stretchOf(list);
  const known = store.passed.get(test);
  const [low, high] = known !== undefined && known[0] <= to && known[1] >= from ? known : [from, from];
  for (let i = from; i < low; i++) if (!passes(store.at(i), test)) return false;
  for (let i = high; i < to; i++) if (!passes(store.at(i), test)) return false;
  store.passed.set(test, [Math.min(low, from), Math.max(high, to)]);
  return true;
}
