// `random-number-generator` (F&O 3.1 §4.9.1). It is not fit for secrets.
import { ANY_SEQUENCE, type FunctionSignature } from '../../../types/sequence-type.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { Closure } from '../../xdm/function-item.js';
import { type AtomicValue, boxDouble, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { mapOf } from '../../xdm/map-building.js';
import type { XdmMap } from '../../xdm/map.js';
import type { Render3 } from '../render.js';

const NEXT: FunctionSignature = {
  params: [],
  returns: { item: { type: 'map', key: 'string', value: { item: { type: 'item' }, occurs: '1' } }, occurs: '1' },
};
const PERMUTE: FunctionSignature = { params: [ANY_SEQUENCE], returns: ANY_SEQUENCE };

/** The state only counts up by this odd number, so it comes round after 2³² steps. `scramble` hides the pattern. */
const STEP = 0x9e3779b9;

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

function fractionAt(state: number): number {
  return (scramble(state) * 2 ** 21 + (scramble(~state) >>> 11)) / 2 ** 53;
}

function shuffled(c: Render3, state: number, sequence: Sequence): Item[] {
  const items = itemsOf(sequence).slice();
  c.budget.spend(items.length >> 3);
  for (let i = items.length - 1; i > 0; i--) {
    const other = Math.floor(fractionAt((state = (state + STEP) | 0)) * (i + 1));
    [items[i], items[other]] = [items[other], items[i]];
  }
  return items;
}

function generator(c: Render3, state: number): XdmMap {
  const next = new Closure(undefined, NEXT, () => generator(c, (state + STEP) | 0));
  const permute = new Closure(undefined, PERMUTE, (items) => shuffled(c, scramble(state), items));
  return mapOf(c, ['number', 'next', 'permute'], [boxDouble(fractionAt(state)), next, permute]);
}

export function randomNumberGenerator(c: Render3, seed?: AtomicValue): XdmMap {
  if (seed === undefined) {
    // All calls without a seed must agree within one render.
    const chosen = c.table<'seed', string>('random');
    if (!chosen.has('seed')) chosen.set('seed', `${Math.random()}`);
    return randomNumberGenerator(c, chosen.get('seed'));
  }
  const text = stringOfAtomic(seed);
  let state = STEP;
  for (let i = 0; i < text.length; i++) state = scramble(state + text.charCodeAt(i));
  return generator(c, state);
}
