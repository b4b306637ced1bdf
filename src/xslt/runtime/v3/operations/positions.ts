import { raise } from '../../../types/raise.js';
import type { Comparison } from '../../compare.js';
import { atomize, atomizeOne } from '../../xdm/atomize.js';
import { describeValue } from '../../xdm/describe-value.js';
import { generalCompare } from '../../xdm/general-compare.js';
import { type AtomicValue, EMPTY, isList, itemsOf, type Sequence } from '../../xdm/items.js';
import { partOfList } from '../../xdm/long-sequences.js';
import { isNumeric } from '../../xdm/numeric.js';
import type { Render3 } from '../render.js';
import { listOfItems } from './items.js';

/** The positions from which and up to which `position() operator limit` holds, if they are all in one stretch. */
function stretchFor(operator: Comparison, limit: number, size: number): [number, number] | undefined {
  if (operator === '!=') return limit === 1 ? [2, size] : limit === size ? [1, size - 1] : undefined;
  const first = operator === '>' ? Math.floor(limit) + 1 : operator === '>=' || operator === '=' ? Math.ceil(limit) : 1;
  const last =
    operator === '<' ? Math.ceil(limit) - 1 : operator === '<=' || operator === '=' ? Math.floor(limit) : size;
  return [Math.max(first, 1), Math.min(last, size)];
}

function plainNumber(values: readonly AtomicValue[]): number | undefined {
  const value = values.length === 1 ? values[0] : undefined;
  const number = typeof value === 'object' && value.type === 'double' ? value.value : value;
  return typeof number === 'number' ? number : undefined;
}

/**
 * `items[position() > limit]` and similar predicates, which need not test each item. Without a limit, `last()` is
 * meant.
 */
export function itemsAtPositions(c: Render3, items: Sequence, operator: Comparison, limit?: Sequence): Sequence {
  const list = listOfItems(items);
  if (list.length === 0) return EMPTY;
  const values = atomize(limit ?? list.length);
  const number = plainNumber(isList(values) ? values : [values]);
  const stretch = number === undefined ? undefined : stretchFor(operator, number, list.length);
  if (stretch !== undefined) return stretch[0] <= stretch[1] ? partOfList(list, stretch[0] - 1, stretch[1]) : EMPTY;
  c.budget.spend(list.length);
  return itemsOf(list).filter((_, i) => generalCompare(i + 1, operator, values, c));
}

/** The other operand of `position() eq …`. */
export function numberToCompare(value: Sequence): AtomicValue | undefined {
  const number = atomizeOne(value, 'What a position is compared with');
  if (number === undefined || isNumeric(number)) return number;
  raise('XPTY0004', `A position can be compared only with a number, but the value is ${describeValue(number)}`);
}
