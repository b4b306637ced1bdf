import { findPackage } from '../packages.js';
import type { SefNode } from '../sef.js';
import { checkSef } from './check-sef.js';
import { compileError } from './compile-error.js';
import { type Order, type Outcome, type Reference, runCompiler, runCompilerAsync } from './compiler-process.js';
import type { ModuleSet } from './module-set.js';
import { digestOf, findEntry, keepEntry } from './sef-cache.js';

/** The largest stylesheets in public use take about a minute. */
const TIME_MS = 5 * 60_000;

/** @internal `onStart` is called when no cache has the stylesheet, so that a second or more will pass. */
export const compileEvents: { onStart?: (file: string | undefined) => void } = {};

/**
 * The steps of a compile, apart from how a process is awaited. The compiler reads nothing itself: when a static
 * expression asks for a file, that is read here, and the compiler starts again.
 */
function* steps(modules: ModuleSet): Generator<[Order, timeMs: number], string, Outcome> {
  findPackage('saxon-js');
  let resources = modules.resources();
  const key = digestOf(resources);
  const entry = findEntry(key);
  if (entry !== undefined) {
    if (entry.references.length === 0) return entry.sef;
    for (const reference of entry.references) modules.request(reference);
    resources = modules.resources();
    if (digestOf(resources) === entry.digest) return entry.sef;
  }

  const compiler = findPackage('xslt3');
  compileEvents.onStart?.(modules.place(0).file);
  const references: Reference[] = [...(entry?.references ?? [])];
  for (const deadline = performance.now() + TIME_MS; ; resources = modules.resources()) {
    const outcome = yield [{ compiler, principal: resources[0].uri, resources }, deadline - performance.now()];
    if (outcome.missing.length === 0) {
      if (outcome.sef === undefined) throw compileError(outcome, modules);
      keepEntry(key, { references, digest: digestOf(resources), sef: outcome.sef });
      return outcome.sef;
    }
    for (const reference of outcome.missing) {
      references.push(reference);
      modules.request(reference);
    }
  }
}

function checked(text: string, modules: ModuleSet): SefNode {
  const sef = JSON.parse(text) as SefNode;
  checkSef(sef, (line) => modules.place(line));
  return sef;
}

export function compile(modules: ModuleSet): SefNode {
  const compiling = steps(modules);
  let step = compiling.next();
  while (!step.done) step = compiling.next(runCompiler(...step.value));
  return checked(step.value, modules);
}

export async function compileAsync(modules: ModuleSet): Promise<SefNode> {
  const compiling = steps(modules);
  let step = compiling.next();
  while (!step.done) step = compiling.next(await runCompilerAsync(...step.value));
  return checked(step.value, modules);
}
