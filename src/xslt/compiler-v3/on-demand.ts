import type { CompilerV3 } from './bundled.js';

let compiler: CompilerV3 | undefined;

/**
 * What `#compiler-v3` is for Node, where those who use only XSLT 1.0 should not wait for the code of 3.0. `require`
 * loads an ES module at once, and shares its imports with the rest of the process. The bundles of
 * `scripts/build/bundle.js` each have a way of their own in place of this file.
 */
export function loadCompilerV3(): CompilerV3 {
  const { createRequire } = process.getBuiltinModule('node:module');
  return (compiler ??= createRequire(import.meta.url)('../compiler/v3.js') as CompilerV3);
}
