// 'xslt-view/runtime/saxon': all that a module precompiled for this back end imports, beside SaxonJS itself.
import { parseDocument } from '../../dom/read/parse-document.js';
import { fail } from '../../errors/fail.js';
import { DEFAULT_LIMITS } from '../../errors/limits.js';
import type { RuntimeOptions } from '../options.js';
import { type PrecompiledStylesheet, stylesheetFactory } from '../runtime/precompiled.js';
import { FORMAT, type SaxonBundle } from './bundle.js';
import type { OpenedFile } from './run/program.js';
import type { SaxonApi } from './run/saxon-api.js';
import { SaxonExecutable } from './run/saxon-executable.js';

/** The files were measured against the limits when they were bundled. */
const LIMITS = { ...DEFAULT_LIMITS, inputBytes: Infinity, depth: Infinity };

function open({ files }: SaxonBundle, href: string, base: string | undefined): OpenedFile {
  const baseUri = URL.canParse(href, base) ? new URL(href, base).href : href;
  if (!Object.hasOwn(files, baseUri)) {
    fail('NOT_PRECOMPILABLE', `A precompiled stylesheet holds only files with literal names, and "${href}" is none`);
  }
  const { text, xml } = files[baseUri];
  return {
    text: text ?? xml!,
    parse: (options) => parseDocument(xml ?? text!, { ...options, limits: LIMITS, baseUri, file: href }),
  };
}

/** @internal */
export function saxonStylesheet(saxon: SaxonApi, json: string): (options?: RuntimeOptions) => PrecompiledStylesheet {
  const bundle = JSON.parse(json) as SaxonBundle;
  if (bundle.format > FORMAT) {
    fail('UNSUPPORTED_FORMAT', `The stylesheet has format ${bundle.format}, and this release reads up to ${FORMAT}`);
  }
  const executable = new SaxonExecutable(saxon, {
    sef: bundle.sef,
    open: (href, base) => open(bundle, href, base),
    place(at) {
      const [module, line, column] = bundle.places[at] ?? bundle.places[0];
      return { file: bundle.modules[module] ?? undefined, line: line || undefined, column: column || undefined };
    },
  });
  return stylesheetFactory(executable);
}
