import { createRequire } from 'node:module';

/** Loads a package that most renders never need, and that would slow down every start. */
export function requirePackage(name: 'iconv-lite' | '@xmldom/xmldom' | 'parse5' | 'node:v8'): unknown {
  // A bundle in CommonJS has no import.meta.url.
  return name === 'node:v8' ? process.getBuiltinModule(name) : createRequire(import.meta.url)(name);
}
