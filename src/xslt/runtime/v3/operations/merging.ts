// `xsl:merge` (XSLT 3.0 §15).
import { raise } from '../../../types/raise.js';
import type { Item, Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { compareKeys, comparing, type KeyValue, keyValuesOf, type OfEach, sortedBy, type SortKey } from './sorting.js';

interface MergeSource {
  readonly name: string | undefined;
  readonly inputs: readonly (readonly Item[])[];
  readonly keys: readonly SortKey[];
  readonly sortsFirst: boolean;
}

interface Entry {
  readonly item: Item;
  readonly key: readonly KeyValue[];
  readonly source: MergeSource;
}

interface MergeGroup {
  readonly items: Item[];
  readonly entries: Entry[];
  readonly sources: readonly MergeSource[];
}

export const mappedEntries = <Result>(entries: readonly unknown[], of: OfEach<Result>): Result[] =>
  entries.map((entry, i) => of(entry, i + 1, entries.length));

export function mergeSource(
  name: MergeSource['name'],
  inputs: MergeSource['inputs'],
  keys: MergeSource['keys'],
  sortsFirst: boolean,
): MergeSource {
  // A merge key sees each item alone.
  return { name, inputs, keys: keys.map((key) => ({ ...key, of: (item) => key.of(item, 1, 1) })), sortsFirst };
}

export function mergedGroups(c: Render3, sources: readonly MergeSource[]): MergeGroup[] {
  const [{ keys }] = sources;
  if (sources.some((source) => source.keys.some((key, i) => key.given !== keys[i].given))) {
    raise(
      'XTDE2210',
      'The merge keys of all sources must have the same order, data-type, lang, case-order and collation',
    );
  }
  const compare = (a: Entry, b: Entry): number => {
    c.budget.spend(1);
    return keys.reduce((order, key, i) => order || compareKeys(a.key[i], b.key[i], key, c), 0);
  };
  const inputs = sources.flatMap((source) =>
    source.inputs.map((input) => entriesOf(source.sortsFirst ? sortedBy(c, input, source.keys) : input, source)),
  );
  return comparing('XTTE2230', () => {
    if (inputs.some((entries) => entries.some((entry, i) => i > 0 && compare(entries[i - 1], entry) > 0))) {
      raise('XTDE2220', 'An input of xsl:merge is not sorted by its keys. Set sort-before-merge="yes"');
    }
    const groups: MergeGroup[] = [];
    for (const entry of inputs.flat().sort(compare)) {
      if (groups.length === 0 || compare(groups.at(-1)!.entries[0], entry) !== 0)
        groups.push({ items: [], entries: [], sources });
      groups.at(-1)!.items.push(entry.item);
      groups.at(-1)!.entries.push(entry);
    }
    return groups;
  });
}

function entriesOf(items: readonly Item[], source: MergeSource): Entry[] {
  const columns = source.keys.map((key) => keyValuesOf(items, key));
  return items.map((item, i) => ({ item, key: columns.map((column) => column[i]), source }));
}

export function currentMergeGroup(group: MergeGroup | undefined, name?: string): Sequence {
  if (group === undefined) raise('XTDE3480', 'current-merge-group() has a value only inside xsl:merge-action');
  if (name === undefined) return group.items;
  if (!group.sources.some((source) => source.name === name))
    raise('XTDE3490', `No xsl:merge-source is named "${name}"`);
  return group.entries.filter(({ source }) => source.name === name).map(({ item }) => item);
}

export function currentMergeKey(group: MergeGroup | undefined): Sequence {
  if (group === undefined) raise('XTDE3510', 'current-merge-key() has a value only inside xsl:merge-action');
  return group.entries[0].key.filter((value) => value !== undefined);
}
