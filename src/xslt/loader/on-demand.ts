import { createRequire } from 'node:module';
import { fail } from '../../errors/fail.js';

/** Loads a package that most renders never need, and that would slow down every start. */
export function requirePackage(name: 'iconv-lite' | '@xmldom/xmldom' | 'parse5' | 'node:v8'): unknown {
  if (name === 'node:v8') return process.getBuiltinModule(name);
  let require;
  try {
    // A bundle in CommonJS has no import.meta.url, and one in ESM may have no package beside it.
    require = createRequire(import.meta.url);
    require.resolve(name);
  } catch (cause) {
    const cure = 'If this program is a bundle, mark xslt-view as external and install it beside the bundle';
    fail('MISSING_PROGRAM', `This needs the package ${name}, which cannot be found. ${cure}`, { cause });
  }
  return require(name);
}
