// Maps and arrays share their storage between versions. Seeded runs check that no version ever sees another's change.
import { expect, test } from 'vitest';
import { Random } from '../../../scripts/random.js';
import { Budget } from '../../../src/errors/budget.js';
import { DEFAULT_LIMITS } from '../../../src/errors/limits.js';
import { arrayOf } from '../../../src/xslt/runtime/xdm/array.js';
import { mapOf, mergeMaps } from '../../../src/xslt/runtime/xdm/map-building.js';

const budget = new Budget(DEFAULT_LIMITS);
const recent = (random, versions) =>
  versions[random.below(8) > 0 ? versions.length - 1 : random.below(versions.length)];

test.each([6, 40, 300])('every version of a map with up to %i keys agrees with a copied Map', (keyCount) => {
  const random = new Random(keyCount);
  const someKey = () => ((n) => (n % 2 ? n : `k${n}`))(random.below(keyCount));
  const start = Array.from({ length: keyCount >> 1 }, (_, i) => 2 * i + 1);
  const versions = [[mapOf({ budget }, start, start), new Map(start.map((key) => [key, key]))]];
  for (let step = 0; step < 2000; step++) {
    const [map, before] = recent(random, versions);
    const [key, after, action] = [someKey(), new Map(before), random.below(8)];
    if (action < 2) after.delete(key);
    else after.set(key, step);
    const merged = () => mergeMaps(budget, [map, mapOf({ budget }, [key], [step])], (_, later) => later);
    versions.push([action < 2 ? map.remove(key) : action < 3 ? merged() : map.put(key, step), after]);
    const [seen, wanted] = recent(random, versions);
    const probe = someKey();
    expect(seen.get(probe)).toBe(wanted.get(probe));
  }
  for (const [map, wanted] of versions) {
    expect(`${map.size} ${map.keys()} ${map.values()}`).toBe(
      `${wanted.size} ${[...wanted.keys()]} ${[...wanted.values()]}`,
    );
  }
});

test('every version of an array agrees with a copied list', () => {
  const random = new Random(5);
  const first = [1, 2];
  const versions = [[arrayOf(first), [1, 2]]];
  for (let step = 0; step < 2000; step++) {
    const [array, list] = recent(random, versions);
    const from = random.below(Math.min(3, list.length + 1));
    const size = Math.max(0, list.length - from - random.below(2));
    if (random.below(5) > 0) versions.push([array.append(step), [...list, step]]);
    else versions.push([array.slice(from, size), list.slice(from, from + size)]);
  }
  for (const [array, list] of versions) expect(`${array.members()}`).toBe(`${list}`);
  expect(first).toEqual([1, 2]);
});
