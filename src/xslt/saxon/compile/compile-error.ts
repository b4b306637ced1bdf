import { XsltViewError } from '../../../errors/xslt-view-error.js';
import type { Outcome } from './compiler-process.js';
import type { ModuleSet } from './module-set.js';

const HEADING = /^Error (?:Q\{[^}]*\})?([\w.-]+)(.*):\n/m;
const PLACE = / ?(?:on|at) line (\d+)(?: column \d+)? (?:in|of) [^\s{]*[^\s{:]/g;

/** Reads the first error from what the compiler printed, which is the only place that has the right line. */
export function compileError({ log, refused }: Outcome, modules: ModuleSet): XsltViewError {
  const heading = HEADING.exec(log);
  const text = log.slice(heading?.index ?? 0).split(/\n(?:Error \S|Failed to compile| {4}at )/, 1)[0];
  const place = modules.place(Number([...text.matchAll(PLACE)].at(-1)?.[1] ?? 0));
  const failure = refused !== undefined && text.includes(refused) ? modules.failureOf(refused) : undefined;
  if (failure !== undefined) return failure.locate(place);
  const reason = text
    .slice(heading?.[0].length ?? 0)
    .replace(PLACE, '')
    .replace(/^\s*Static error in XPath \{([^]*)\}: ([^]*)/, '$2, in "$1"')
    .replace(/\s+/g, ' ')
    .trim();
  return new XsltViewError(heading?.[1] ?? 'SAXON_FAILED', reason || 'The SaxonJS compiler gave no result', place);
}
