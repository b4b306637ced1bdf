// `xsl:for-each-group` (XSLT 3.0 §14) and `xsl:analyze-string` (§17.1).
import { raise } from '../../../types/raise.js';
import type { Collation } from '../../xdm/collation.js';
import { type AtomicValue, type Integer, isList, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { asGroupingKey } from '../../xdm/untyped-key.js';
import { sameValue } from '../../xdm/value-compare.js';
import { ValueIndex } from '../../xdm/value-index.js';
import type { Render3 } from '../render.js';
import type { Substring } from '../text/analyze.js';
import { CompositeIndex } from './composite-index.js';
import type { OfEach } from './sorting.js';

export interface Group {
  readonly items: Item[];
  /**
   * Missing where a pattern makes the groups. An untyped key is compared as a string but stays untyped, as in Saxon,
   * since stylesheets go on to compare it with numbers.
   */
  readonly key: Sequence | undefined;
}

export function groupsByKey(
  c: Render3,
  items: readonly Item[],
  keysOf: OfEach<Sequence>,
  isComposite: boolean,
  collation?: Collation,
): Group[] {
  const groups: Group[] = [];
  const singles = new ValueIndex<Group>(c, collation);
  const composites = new CompositeIndex<Group>(c, collation);
  const places = new Map<Group, number>();
  const newGroup = (key: Sequence): Group => groups[groups.push({ items: [], key: asGroupingKey(c, key) }) - 1];
  const groupFor = (value: Item): Group => {
    const key = value as AtomicValue;
    let group = singles.get(key);
    if (group === undefined) singles.set(key, (group = newGroup(key)));
    return group;
  };
  items.forEach((item, i) => {
    const keys = keysOf(item, i + 1, items.length);
    if (isComposite) {
      const key = itemsOf(keys) as readonly AtomicValue[];
      (composites.entryFor(key).kept ??= newGroup(key)).items.push(item);
    } else if (!isList(keys)) groupFor(keys).items.push(item);
    else {
      for (const group of keys.map(groupFor)) {
        // An item joins a group once, however many of its keys lead there.
        if (places.get(group) !== i) group.items.push(item);
        places.set(group, i);
      }
    }
  });
  return groups;
}

export function adjacentGroups(
  c: Render3,
  items: readonly Item[],
  keysOf: OfEach<Sequence>,
  isComposite: boolean,
  collation?: Collation,
): Group[] {
  const groups: Group[] = [];
  let previous: readonly AtomicValue[] | undefined;
  items.forEach((item, i) => {
    const key = itemsOf(keysOf(item, i + 1, items.length)) as readonly AtomicValue[];
    if (!isComposite && key.length !== 1)
      raise('XTTE1100', `group-adjacent must give one value, but gives ${key.length}`);
    if (previous?.length === key.length && key.every((value, k) => sameValue(value, previous![k], c, collation)))
      groups.at(-1)!.items.push(item);
    else groups.push({ items: [item], key: asGroupingKey(c, key) });
    previous = key;
  });
  return groups;
}

export function groupsAtPattern(items: readonly Item[], matches: (item: Item) => boolean, starts: boolean): Group[] {
  const groups: Group[] = [];
  let isOpen = false;
  for (const item of items) {
    const isMatch = matches(item);
    if (!isOpen || (starts && isMatch)) groups.push({ items: [], key: undefined });
    groups.at(-1)!.items.push(item);
    isOpen = starts || !isMatch;
  }
  return groups;
}

export const itemsOfGroup = (group: Group): readonly Item[] => group.items;
export const firstOfGroup = (group: Group): Item => group.items[0];

export function currentGroup(group: Group | undefined): Sequence {
  return group?.items ?? raise('XTDE1061', 'current-group() has a value only inside xsl:for-each-group');
}

export function currentGroupingKey(group: Group | undefined): Sequence {
  return group?.key ?? raise('XTDE1071', 'current-grouping-key() has a value only under group-by or group-adjacent');
}

export const textOfPart = (part: Substring): string => part.text;
export const groupsOfPart = (part: Substring): Substring['groups'] => part.groups;
export const capturedGroup = (groups: Substring['groups'], number: Integer): string => groups?.[Number(number)] ?? '';
