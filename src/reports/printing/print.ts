import type { Serialized } from '../../dom/write/output-settings.js';
import type { XsltEngine } from '../../xslt/engine.js';
import { Chromium } from './chromium.js';
import { findProgram, type ProgramName } from './find-program.js';
import { Fop } from './fop.js';
import { PrinterPool } from './printer-pool.js';
import { Resources } from './resources.js';

const DEFAULT_CONCURRENCY = 2;

/**
 * Instances of `XsltEngine` with the same settings share their programs, so that many of them do not start many
 * browsers.
 */
const pools = new Map<string, PrinterPool>();

/** Has Chromium or FOP lay out a page. */
export function print(
  name: ProgramName,
  page: Serialized,
  { format, engine, neighbours }: { format: 'pdf' | 'rtf'; engine: XsltEngine; neighbours: readonly string[] },
): Promise<Uint8Array> {
  const resources = new Resources(engine, neighbours);
  const { concurrency = DEFAULT_CONCURRENCY, sandbox, fopConfig, [name]: given } = engine.printing;
  const program = findProgram(name, given);
  const key = JSON.stringify([name, program, concurrency, sandbox, fopConfig]);
  if (!pools.has(key)) {
    const start = name === 'fop' ? () => new Fop(program, fopConfig) : () => new Chromium(program, sandbox);
    pools.set(key, new PrinterPool(start, concurrency));
  }
  return pools.get(key)!.print({ page, format, resources }, engine.limits);
}
