import * as compiler from '../compiler/v3.js';

export type CompilerV3 = typeof compiler;

/** What `#compiler-v3` is for bundlers and browsers, which must see the import. */
export function loadCompilerV3(): CompilerV3 {
  return compiler;
}
