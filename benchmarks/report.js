// Prints each ratio beside its target as it is measured, and keeps them in out/benchmarks for the chart.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { difference } from '../scripts/canonical.js';

export const OUT = fileURLToPath(new URL('../out/benchmarks/', import.meta.url));

/** Three significant digits, without an exponent. */
export const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });

export function readResults(suite) {
  const file = `${OUT}${suite}.json`;
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Timing means nothing unless the work is the same. `options` are those of `difference`. */
export function assertAgreement(peer, ours, theirs, options) {
  const found = difference(ours, theirs, options);
  if (found) throw new Error(`the output differs from that of ${peer}\n${found}`);
}

export class Report {
  #suite;
  #rows = [];
  #names = new Set();
  #machine = `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`;

  constructor(suite) {
    this.#suite = suite;
    mkdirSync(OUT, { recursive: true });
    console.log(`${this.#machine}\n`);
  }

  /**
   * With `atMost` or `isCost` the ratio is a cost, `ours / theirs`. Otherwise it is a speed, `theirs / ours`, and `atLeast`
   * is its target if it has one.
   */
  add({ name, peer, ours, theirs, unit = 'ms', atLeast, atMost, isCost = atMost !== undefined }) {
    const ratio = isCost ? ours / theirs : theirs / ours;
    const target = atMost ?? atLeast;
    const met = target === undefined ? undefined : isCost ? ratio <= target : ratio >= target;
    this.#names.add(name);
    this.#rows.push({ name, peer, ours, theirs, unit, ratio, atLeast, atMost, met, machine: this.#machine });
    const amount = (value) => `${rounded(value)} ${unit}`.padStart(11);
    const verdict = met === undefined ? '' : `target ${isCost ? '<=' : '>='} ${target}: ${met ? 'met' : 'MISSED'}`;
    const scale = `${rounded(ratio).padStart(6)}x ${isCost ? 'as much' : 'as fast'}`;
    console.log(
      `${name.padEnd(40)}${amount(ours)}  ${peer.padEnd(18)}${amount(theirs)} ${scale}  ${verdict}`.trimEnd(),
    );
  }

  /** A workload that fails makes the run fail, but lets the others be measured. */
  async attempt(name, work) {
    this.#names.add(name);
    try {
      await work();
    } catch (error) {
      this.#rows.push({ name, error: error.message });
      console.log(`${name.padEnd(40)}FAILED: ${error.message}`);
      process.exitCode = 1;
    }
  }

  /** A run of some workloads keeps the figures of the others. */
  save({ partial = false } = {}) {
    if (this.#rows.length === 0) {
      console.error('No workload has such a name.');
      process.exitCode = 1;
      return;
    }
    const earlier = partial ? (readResults(this.#suite) ?? []) : [];
    const kept = earlier.filter((old) => !this.#names.has(old.name));
    const file = `${OUT}${this.#suite}.json`;
    writeFileSync(file, `${JSON.stringify([...kept, ...this.#rows], null, 2)}\n`);
    const count = (test) => this.#rows.filter(test).length;
    const targets = `${count((row) => row.met)} of ${count((row) => row.met !== undefined)} targets met`;
    console.log(`\n${targets}, ${count((row) => row.error)} workloads failed. Wrote ${file}`);
  }
}
