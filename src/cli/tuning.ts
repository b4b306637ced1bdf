import { requirePackage } from '../xslt/loader/on-demand.js';

/**
 * V8's defaults suit a process that lives long. A large render makes many objects at once and runs thousands of
 * functions a few times each, so it gains from a young generation that grows fast, from baseline code at once, and
 * from leaving the optimizer to what is really hot. V8 prints an error for a flag that it does not know, so each has
 * the last version that is known to take it.
 */
const FLAGS: [flag: string, lastVersion: number][] = [
  ['--semi-space-growth-factor=16', 1306],
  ['--baseline-batch-compilation-threshold=256', 1306],
  ['--interrupt-budget=400000', 1103],
];

/** With fewer bytes of stylesheet and input, loading `node:v8` costs more than the flags save. */
const LONG_RUN_BYTES = 16_000;

let isTuned = false;

export function tuneFor(bytes: number): void {
  // Bun and Deno claim a version of V8, but take no flags.
  if (isTuned || bytes < LONG_RUN_BYTES || 'bun' in process.versions || 'deno' in process.versions) return;
  isTuned = true;
  const [major, minor] = process.versions.v8.split('.').map(Number);
  const v8 = requirePackage('node:v8') as { setFlagsFromString(flag: string): void };
  for (const [flag, lastVersion] of FLAGS) if (major * 100 + minor <= lastVersion) v8.setFlagsFromString(flag);
}

/** V8 would refuse a code cache that was made under other flags. */
export const hasDefaultFlags = (): boolean => !isTuned;
