import { createRequire } from 'node:module';

/** Loads a package that most renders never need, and that would slow down every start. */
export function requirePackage(name: 'iconv-lite' | '@xmldom/xmldom' | 'node:v8'): unknown {
  return createRequire(import.meta.url)(name);
}
