import { numberToString } from '../../../dom/number-to-string.js';
import type { Budget } from '../../../errors/budget.js';
import type { NodeSet } from '../values.js';
import { ElementList } from './new-nodes.js';

/** A counter, scrambled by multiplying and shifting. It serves for samples, and not for secrets. */
function seeded(seed: number): () => number {
  const [low, high] = new Int32Array(Float64Array.of(seed).buffer);
  const scramble = (bits: number): number => {
    for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), factor);
    return bits ^ (bits >>> 16);
  };
  let state = scramble(low ^ scramble(high));
  return () => (scramble((state = (state + 0x9e3779b9) | 0)) >>> 0) / 2 ** 32;
}

/** Elements named `random`, each with a number from 0 up to 1. The same seed gives the same numbers. */
export function randomSequence(budget: Budget, count = 1, seed?: number): NodeSet {
  const next = seed === undefined ? Math.random : seeded(seed);
  const list = new ElementList(budget, 'random');
  for (let i = 1; i <= count; i++) list.add(numberToString(next()));
  return list.finish();
}
