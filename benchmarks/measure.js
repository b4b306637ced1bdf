// The timing harness of every benchmark: contenders take turns, and each is judged by its median.
import { performance } from 'node:perf_hooks';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** V8 builds a string as a rope; asking for its size in bytes makes it pay for flattening, as sending it would. */
function timeCalls(work, count) {
  const start = performance.now();
  for (let i = 0; i < count; i++) {
    const result = work();
    if (typeof result === 'string') Buffer.byteLength(result);
  }
  return performance.now() - start;
}

/** Runs for at least `warmUpMs` and once, and returns how many calls then fill a slice. */
async function warmUp(time, warmUpMs, sliceMs) {
  let count = 1;
  let spent = 0;
  do {
    const ms = Math.max(await time(count), 0.001);
    spent += ms;
    count = Math.min(count * 4, Math.ceil((count * sliceMs) / ms));
  } while (spent < warmUpMs);
  return count;
}

/**
 * Returns the median milliseconds per call of each contender, by name.
 *
 * A contender is a synchronous function, or `{ time(count) }` if it times itself (another process, or
 * asynchronous work) and gives the milliseconds that `count` calls took. In each round every contender runs for
 * about `sliceMs`, and at least once. The order rotates, so that none always inherits the garbage of the same rival.
 *
 * @example const { ours, eta } = await measure({ ours: () => view.render(model), eta: () => template(model) });
 */
export async function measure(contenders, { rounds = 15, sliceMs = 30, warmUpMs = 300 } = {}) {
  const entries = [];
  for (const [name, work] of Object.entries(contenders)) {
    const time = typeof work === 'function' ? (count) => timeCalls(work, count) : (count) => work.time(count);
    entries.push({ name, time, count: warmUpMs > 0 ? await warmUp(time, warmUpMs, sliceMs) : 1, samples: [] });
  }
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const { time, count, samples } = entries[(round + turn) % entries.length];
      samples.push((await time(count)) / count);
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)]));
}
