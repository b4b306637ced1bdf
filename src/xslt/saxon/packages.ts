import { createRequire } from 'node:module';
import { fail } from '../../errors/fail.js';
import { SAXON_VERSION } from './names.js';
import type { SaxonApi } from './run/saxon-api.js';

const INSTALL = `npm install saxon-js@${SAXON_VERSION} xslt3@${SAXON_VERSION}`;

/** The main file of an optional package, which must be there in the pinned version. */
export function findPackage(name: 'saxon-js' | 'xslt3'): string {
  let require, version;
  try {
    // This fails in a bundle in CommonJS, which has no import.meta.url.
    require = createRequire(import.meta.url);
    ({ version } = require(`${name}/package.json`) as { version: string });
  } catch (cause) {
    const cure = `In a bundle, mark xslt-view as external. Run: ${INSTALL}`;
    fail('SAXON_MISSING', `The saxon back end needs the optional package ${name}. ${cure}`, { cause });
  }
  if (version !== SAXON_VERSION) {
    fail('SAXON_INCOMPATIBLE', `${name} is installed in version ${version}, which is not supported. Run: ${INSTALL}`);
  }
  return require.resolve(name);
}

let loaded: SaxonApi | undefined;

/** Loads SaxonJS, and undoes what it can of the changes that this makes to the process. */
export function loadSaxon(): SaxonApi {
  if (loaded !== undefined) return loaded;
  const { stackTraceLimit } = Error;
  const globals = new Set(Object.keys(globalThis));
  const main = findPackage('saxon-js');
  loaded = createRequire(import.meta.url)(main) as SaxonApi;
  Error.stackTraceLimit = stackTraceLimit;
  // SaxonJS reads its two globals as it runs, so they can only be hidden.
  for (const name of Object.keys(globalThis)) {
    if (!globals.has(name)) Object.defineProperty(globalThis, name, { enumerable: false });
  }
  return loaded;
}
