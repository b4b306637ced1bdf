// A list that is searched again and again for equal values gets an index. The index is used only where it is sure that
// no comparison would raise an error, so that the search which it stands for would give the same.
import { atomize } from '../../xdm/atomize.js';
import { readDouble } from '../../xdm/double.js';
import { isUntyped } from '../../xdm/general-compare.js';
import { implicitZone } from '../../xdm/implicit-zone.js';
import { type AtomicValue, EMPTY, type Item, itemsOf, type Sequence, typeOfAtomic } from '../../xdm/items.js';
import { equalityText } from '../../xdm/map-key.js';
import { FLOAT, isNumeric, rankOf, toDouble } from '../../xdm/numeric.js';
import { comparedText } from '../../xdm/value-compare.js';
import type { Render3 } from '../render.js';
import { isCatchable } from '../structures/errors.js';

type List = readonly Item[];
type Rules = 'general' | 'value';
type KeysOf = (item: Item) => Sequence | undefined;

export interface Matches {
  /** From 0. */
  readonly places: number[];
  readonly items: Item[];
}

interface Index {
  readonly matches: Map<unknown, Matches>;
  /** Numbers that differ may share a double, so the matches must be tested again. */
  isRough: boolean;
}

/** By the kind of value that is looked for. `undefined` says that not all keys can be compared with that kind. */
type Indexes = Map<string, Index | undefined>;

const NO_MATCHES: Matches = { places: [], items: [] };

function kindOf(value: AtomicValue): string {
  const type = typeOfAtomic(value);
  if (comparedText(value) !== undefined) return type === 'untypedAtomic' || type === 'anyURI' ? type : 'string';
  return isNumeric(value) && rankOf(value) !== FLOAT ? 'numeric' : type;
}

function isRough(value: AtomicValue): boolean {
  return typeof value === 'object'
    ? value.type === 'decimal' || typeof value.value === 'bigint'
    : typeof value === 'bigint';
}

/** What equal values have in common, or `undefined` if a value cannot be compared in that way with one of `kind`. */
function hashOf(c: Render3, value: AtomicValue, kind: string, rules: Rules): unknown {
  const own = kindOf(value);
  if (kind === 'numeric') {
    if (isUntyped(value)) return rules === 'general' ? readDouble(value.value) : undefined;
    return own === kind ? toDouble(value) : undefined;
  }
  if (kind === 'string' || kind === 'untypedAtomic' || kind === 'anyURI') {
    // Untyped text loses its white space when it becomes a URI.
    const isCast = rules === 'general' && own !== kind && own !== 'string' && kind !== 'string';
    return isCast ? undefined : comparedText(value);
  }
  return own === kind && typeof value === 'object' && own !== 'float'
    ? equalityText(value, implicitZone(c))
    : undefined;
}

/** Building the index evaluates keys before the stylesheet would, and so must not raise their errors. */
function atomizedOrNot(compute: () => Sequence | undefined, rules: Rules): readonly AtomicValue[] | undefined {
  try {
    const values = itemsOf(atomize(compute() ?? EMPTY)) as readonly AtomicValue[];
    return rules === 'value' && values.length > 1 ? undefined : values;
  } catch (error) {
    if (isCatchable(error)) return undefined;
    throw error;
  }
}

function indexOf(c: Render3, list: List, keysOf: KeysOf, kind: string, rules: Rules): Index | undefined {
  const index: Index = { matches: new Map(), isRough: false };
  for (const [place, item] of itemsOf(list).entries()) {
    if (--c.fuel < 0) c.check();
    const keys = atomizedOrNot(() => keysOf(item), rules);
    if (keys === undefined) return undefined;
    for (const key of keys) {
      const hash = hashOf(c, key, kind, rules);
      if (hash === undefined) return undefined;
      index.isRough ||= isRough(key);
      const matches = index.matches.get(hash);
      if (matches === undefined) index.matches.set(hash, { places: [place], items: [item] });
      else if (matches.places.at(-1) !== place) {
        matches.places.push(place);
        matches.items.push(item);
      }
    }
  }
  index.matches.delete(NaN);
  return index;
}

/** The indexes of one place in a stylesheet, or of one function. */
class Searches {
  private readonly lists = new WeakMap<List, Indexes>();

  /** An index is worth building only from the second search of a list on. */
  isFirst(list: List): boolean {
    return !this.lists.has(list) && !!this.lists.set(list, new Map());
  }

  /** With `isExact`, there are none among the matches that only seem equal. */
  find(
    c: Render3,
    list: List,
    keysOf: KeysOf,
    value: AtomicValue,
    rules: Rules,
    isExact: boolean,
  ): Matches | undefined {
    const [indexes, kind] = [this.lists.get(list)!, kindOf(value)];
    if (!indexes.has(kind)) {
      // A key may search this same list. Until the index is built, that search goes without one.
      indexes.set(kind, undefined);
      indexes.set(kind, indexOf(c, list, keysOf, kind, rules));
    }
    const index = indexes.get(kind);
    if (index === undefined || (isExact && (index.isRough || isRough(value)))) return undefined;
    return index.matches.get(hashOf(c, value, kind, rules)) ?? NO_MATCHES;
  }
}

/**
 * Narrows `items[key = value]` down. For the purpose `count` it gives just the items that pass, or `undefined`. For a
 * `walk`, which may stop early, the matches of several values are not worth merging.
 */
export function matchingItems(
  c: Render3,
  site: number,
  list: List,
  keysOf: KeysOf,
  wanted: () => Sequence,
  rules: Rules,
  purpose: 'filter' | 'walk' | 'count',
): List | undefined {
  const searches = (c.memo<Searches>(site).value ??= new Searches());
  const isExact = purpose === 'count';
  const unnarrowed = isExact ? undefined : list;
  const values = searches.isFirst(list) && !isExact ? undefined : atomizedOrNot(wanted, rules);
  if (values === undefined || (values.length > 1 && purpose === 'walk')) return unnarrowed;
  const found = new Set<Matches>();
  for (const value of values) {
    const matches = searches.find(c, list, keysOf, value, rules, isExact);
    if (matches === undefined) return unnarrowed;
    if (values.length === 1) return matches.items;
    found.add(matches);
  }
  const places = new Set([...found].flatMap((matches) => matches.places));
  return [...places].sort((a, b) => a - b).map((place) => list[place]);
}

const itself: KeysOf = (item) => item;

/** Below this length, a search is as quick as an index. */
export const WORTH_AN_INDEX = 32;

/** The items of a long list that may equal a value, or `undefined` if the list must be searched. */
export function likelyEqual(c: Render3, list: List, value: AtomicValue, rules: Rules): Matches | undefined {
  const table = c.table<Rules, Searches>('searched lists');
  let searches = table.get(rules);
  if (searches === undefined) table.set(rules, (searches = new Searches()));
  return searches.isFirst(list) ? undefined : searches.find(c, list, itself, value, rules, false);
}
