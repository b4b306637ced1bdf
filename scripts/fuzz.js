// Feeds damaged input to each parser that we wrote. Every input must end, in time, in a result or an XsltViewError.
//   npm run fuzz -- [TARGET...] [--inputs 100000] [--seed 1]
import { parseArgs } from 'node:util';
import * as product from '../dist/index.js';
import { LIMITS, outcomeOf, targets } from './fuzz/targets.js';
import { Random } from './random.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { inputs: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } },
});
const names = positionals.length > 0 ? positionals : Object.keys(targets);
const first = Number(options.seed);
const each = Math.ceil(Number(options.inputs) / names.length);

/** Compiling is outside `timeMs`, and a busy machine is slow. */
const PATIENCE_MS = LIMITS.timeMs * 5;

for (const name of names) {
  if (!Object.hasOwn(targets, name)) throw new Error(`The targets are ${Object.keys(targets).join(', ')}`);
  const counts = {};
  for (let seed = first; seed < first + each; seed++) {
    const input = targets[name](new Random(seed));
    const start = performance.now();
    let outcome;
    try {
      outcome = outcomeOf(product, input);
      if (performance.now() - start > PATIENCE_MS) throw new Error(`No answer within ${PATIENCE_MS} ms`);
    } catch (error) {
      outcome = 'FAULT';
      process.exitCode = 1;
      console.log(`${name} --seed ${seed} --inputs 1\n${JSON.stringify(input).slice(0, 2000)}\n${error.stack}\n`);
    }
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  console.log(name, counts);
}
