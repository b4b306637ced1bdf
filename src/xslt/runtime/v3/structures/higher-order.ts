// Functions that take functions (F&O 3.1 §16), and the folds and the sort of arrays.
import { raise } from '../../../types/raise.js';
import { arrayOf, type XdmArray } from '../../xdm/array.js';
import { atomize, effectiveBoolean } from '../../xdm/atomize.js';
import type { Collation } from '../../xdm/collation.js';
import { sortOrder } from '../../xdm/value-compare.js';
import { countOf, describeValue } from '../../xdm/describe-value.js';
import type { FunctionItem } from '../../xdm/function-item.js';
import { type AtomicValue, boxQName, isList, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { resolveCollation } from '../collations.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';
import { bare, collect } from './maps.js';

export const functionName = ({ name }: FunctionItem): Item | undefined => name && boxQName(name);
export const functionArity = (item: FunctionItem): number => item.signature.params.length;

export function forEachItem(c: Render3, items: readonly Item[], action: FunctionItem): Sequence {
  const results: Item[] = [];
  for (let i = 0; i < items.length; i++) collect(c, results, action.call(items[i]));
  return results;
}

export function filterItems(c: Render3, items: readonly Item[], test: FunctionItem): Sequence {
  c.budget.spend(items.length);
  return items.filter((item) => effectiveBoolean(test.call(item)));
}

export function forEachPair(c: Render3, a: readonly Item[], b: readonly Item[], action: FunctionItem): Sequence {
  const results: Item[] = [];
  for (let i = 0; i < a.length && i < b.length; i++) collect(c, results, action.call(a[i], b[i]));
  return results;
}

export function foldLeft(c: Render3, list: readonly Sequence[], zero: readonly Item[], step: FunctionItem): Sequence {
  let result = bare(zero);
  for (let i = 0; i < list.length; i++) {
    c.budget.spend(1);
    result = step.call(result, list[i]);
  }
  return result;
}

export function foldRight(c: Render3, list: readonly Sequence[], zero: readonly Item[], step: FunctionItem): Sequence {
  let result = bare(zero);
  for (let i = list.length - 1; i >= 0; i--) {
    c.budget.spend(1);
    result = step.call(list[i], result);
  }
  return result;
}

export function arrayFoldLeft(c: Render3, array: XdmArray, zero: readonly Item[], step: FunctionItem): Sequence {
  return foldLeft(c, array.members(), zero, step);
}

export function arrayFoldRight(c: Render3, array: XdmArray, zero: readonly Item[], step: FunctionItem): Sequence {
  return foldRight(c, array.members(), zero, step);
}

export function applyFunction(item: FunctionItem, args: XdmArray): Sequence {
  if (functionArity(item) !== args.size) {
    raise('FOAP0001', `apply() has ${countOf(args.size, 'argument')} for ${describeValue(item)}`);
  }
  return item.call(...args.members());
}

type SortKey = AtomicValue | readonly AtomicValue[];

function compareKeys(c: Render3, a: SortKey, b: SortKey, collation: Collation | undefined): number {
  c.budget.spend(1);
  if (!isList(a) && !isList(b)) return sortOrder(a, b, c, collation);
  const [left, right] = [itemsOf(a), itemsOf(b)] as (readonly AtomicValue[])[];
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = sortOrder(left[i], right[i], c, collation);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

export function sortItems<Member extends Sequence>(
  c: Render3,
  context: StaticContext,
  list: readonly Member[],
  collationUri?: string,
  key?: FunctionItem,
): Member[] {
  const collation = resolveCollation(collationUri, context);
  const keyed = list.map((member) => {
    const atoms = atomize(key === undefined ? member : key.call(member));
    return { member, key: isList(atoms) && atoms.length === 1 ? atoms[0] : atoms };
  });
  return keyed.sort((a, b) => compareKeys(c, a.key, b.key, collation)).map(({ member }) => member);
}

export function arraySort(
  c: Render3,
  context: StaticContext,
  array: XdmArray,
  collationUri?: string,
  key?: FunctionItem,
): XdmArray {
  return arrayOf(sortItems(c, context, array.members(), collationUri, key));
}
