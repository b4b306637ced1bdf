// `xsl:sort` (XSLT 3.0 §13).
import { trimSpace } from '../../../../dom/white-space.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { raise } from '../../../types/raise.js';
import { sortPlaces } from '../../format/sort-nodes.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import type { Collation } from '../../xdm/collation.js';
import { Atomic, type AtomicValue, boxDouble } from '../../xdm/items.js';
import { numberOf } from '../../xdm/numeric.js';
import { sortOrder } from '../../xdm/value-compare.js';
import { languageCollation } from '../collations.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';
import { collationFor } from './state.js';

export type OfEach<Result> = (entry: unknown, position: number, size: number) => Result;
export type KeyValue = AtomicValue | undefined;

export interface SortKey {
  readonly of: OfEach<KeyValue>;
  readonly sign: 1 | -1;
  readonly collation: Collation | undefined;
  readonly dataType: string | undefined;
  /** The attributes as they were given, which all sources of a merge must agree on. */
  readonly given: string;
}

function choiceOf(name: string, given: string | undefined, values: readonly string[]): string | undefined {
  const value = given === undefined ? undefined : trimSpace(given);
  if (value === undefined || values.includes(value) || (name === 'data-type' && /[:{]/.test(value))) return value;
  raise('XTDE0030', `${name} must be ${values.map((each) => `"${each}"`).join(' or ')}, not "${value}"`);
}

export function sortKeyFor(of: SortKey['of'], context: StaticContext, ...options: (string | undefined)[]): SortKey {
  const [order, lang, caseOrder, dataType, uri, stable] = options;
  choiceOf('stable', stable, ['yes', 'no', 'true', 'false', '1', '0']);
  if (lang && !/^\s*[a-z]{1,8}(?:-[a-z\d]{1,8})*\s*$/i.test(lang)) raise('XTDE0030', `"${lang}" is no language code`);
  const first = choiceOf('case-order', caseOrder, ['upper-first', 'lower-first']);
  const isByLanguage = uri === undefined && (!!lang || first !== undefined);
  const collation = isByLanguage
    ? languageCollation(lang?.trim() || undefined, first)
    : collationFor(uri, context, 'XTDE1035');
  const sign = choiceOf('order', order, ['ascending', 'descending']) === 'descending' ? -1 : 1;
  const type = choiceOf('data-type', dataType, ['text', 'number']);
  return { of, sign, collation, dataType: type, given: JSON.stringify([sign, lang, first, dataType, uri]) };
}

export function keyValuesOf(entries: readonly unknown[], { of, dataType }: SortKey): KeyValue[] {
  return entries.map((entry, i) => {
    const value = of(entry, i + 1, entries.length);
    if (dataType === 'number') return boxDouble(numberOf(value));
    return dataType === 'text' ? (value === undefined ? '' : stringOfAtomic(value)) : value;
  });
}

/** The empty sequence comes before all values. */
export function compareKeys(a: KeyValue, b: KeyValue, { sign, collation }: SortKey, c: Render3): number {
  return (
    sign *
    (a === undefined || b === undefined ? +(a !== undefined) - +(b !== undefined) : sortOrder(a, b, c, collation))
  );
}

const isPlainText = (value: KeyValue): boolean => typeof value === 'string' && !/[\ud800-\udbff]/.test(value);
const isPlainNumber = (value: KeyValue): boolean =>
  typeof value === 'number' || (value instanceof Atomic && value.type === 'double' && value.value === value.value);

/** Compares the entries at two places. Keys that are all text or all numbers need no test of their types. */
function comparisonBy(entries: readonly unknown[], key: SortKey, c: Render3): (a: number, b: number) => number {
  const values = keyValuesOf(entries, key);
  const { sign, collation } = key;
  const plain =
    collation === undefined && values.every(isPlainText)
      ? values
      : values.every(isPlainNumber)
        ? values.map(numberOf)
        : undefined;
  if (plain !== undefined) return (a, b) => (plain[a] === plain[b] ? 0 : plain[a]! < plain[b]! ? -sign : sign);
  return (a, b) => compareKeys(values[a], values[b], key, c);
}

/** Runs comparisons, and gives `code` to the error of two keys that have no order. */
export function comparing<Result>(code: `XT${string}`, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof XsltViewError && error.code === 'XPTY0004') raise(code, error.reason);
    throw error;
  }
}

export function sortedBy<Entry>(c: Render3, entries: readonly Entry[], keys: readonly SortKey[]): Entry[] {
  const comparisons = keys.map((key) => comparisonBy(entries, key, c));
  const compare = (a: number, b: number): number => {
    if (--c.fuel < 0) c.check();
    for (let i = 0; i < comparisons.length; i++) {
      const order = comparisons[i](a, b);
      if (order !== 0) return order;
    }
    return a - b;
  };
  return comparing('XTDE1030', () => sortPlaces(entries.length, compare)).map((i) => entries[i]);
}
