import { XsltEngine } from '../xslt/engine.js';
import { compileEvents } from '../xslt/saxon/index.js';
import type { Config } from './config.js';
import { displayPath } from './io/paths.js';
import { inform } from './io/report.js';
import { isTerminal, STDERR, writeStandardError } from './io/standard-streams.js';

/** `roots` apply unless the user has named some. */
export function createEngine(config: Config, roots: string[]): XsltEngine {
  const { adapters, functions, resolver, limits, backend, onMessage = printMessage } = config;
  const { language, staticParams, packages, catalogs, printing, settings } = config;
  const { root = [...roots, ...(settings.searchPath ?? [])] } = config;
  compileEvents.onStart = announceCompile;
  return new XsltEngine(
    {
      adapters,
      functions,
      resolver,
      limits,
      backend,
      language,
      staticParams,
      packages,
      catalogs,
      printing,
      root,
      hints: config.hints,
      onMessage,
    },
    settings,
  );
}

function printMessage(text: string): void {
  writeStandardError(text.endsWith('\n') ? text : `${text}\n`);
}

function announceCompile(file: string | undefined): void {
  if (!isTerminal(STDERR)) return;
  const name = file === undefined ? 'the stylesheet' : displayPath(file);
  inform(`Compiling ${name} with SaxonJS. A large stylesheet can take a minute; the result is cached.`);
}
