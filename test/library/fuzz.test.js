import { expect, it } from 'vitest';
import { outcomeOf, targets } from '../../scripts/fuzz/targets.js';
import { Random } from '../../scripts/random.js';
import * as product from '../../src/index.js';

it.each(Object.keys(targets))('damaged %s input gives a result or an XsltViewError', (name) => {
  const outcomes = new Set();
  for (let seed = 1; seed <= 200; seed++) outcomes.add(outcomeOf(product, targets[name](new Random(seed))));
  // Inputs that all failed, or all passed, would prove little.
  expect(outcomes).toContain('result');
  expect(outcomes.size).toBeGreaterThan(1);
});
