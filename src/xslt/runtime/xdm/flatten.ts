import { fail } from '../../../errors/fail.js';
import { XdmArray } from './array.js';
import { isList, type Item, type Sequence } from './items.js';

/** An array that holds another twice, and so on, is small until it is flattened. */
const MOST_STEPS = 2 ** 25;

/** The items of a sequence, with the members of arrays in their place, at any depth. */
export function flattenArrays(sequence: Sequence): Item[] {
  const items: Item[] = [];
  const pending: Sequence[] = [sequence];
  for (let steps = 0; pending.length > 0;) {
    const next = pending.pop()!;
    const before = pending.length;
    if (isList(next)) for (let i = next.length - 1; i >= 0; i--) pending.push(next[i]);
    else if (next instanceof XdmArray) for (let i = next.size - 1; i >= 0; i--) pending.push(next.at(i));
    else items.push(next);
    if ((steps += pending.length - before) > MOST_STEPS) fail('LIMIT_EXCEEDED', 'An array is too large to flatten');
  }
  return items;
}
