// The command line of every benchmark: npm run SCRIPT -- [NAME...] [--quick]
import { parseArgs } from 'node:util';
import { selection } from '../scripts/selection.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { quick: { type: 'boolean' } } });

/** Few rounds and small inputs: enough to show that a benchmark works, too little to quote. */
export const quick = values.quick ?? false;

/** Whether the command line asks for the workload of this name. */
export const selected = selection(positionals);

export const partial = positionals.length > 0;

/** Quick figures are kept apart, so that they never reach the published chart. */
export const suiteName = (name) => (quick ? `${name}-quick` : name);

/** The options for `measure`, cut down under `--quick`. */
export function timing({ rounds = 15, sliceMs = 30, warmUpMs = 500 } = {}) {
  if (!quick) return { rounds, sliceMs, warmUpMs };
  return { rounds: Math.ceil(rounds / 5), sliceMs: sliceMs / 3, warmUpMs: warmUpMs / 5 };
}
