import { loadCompilerV3 } from '#compiler-v3';
import { AdapterFactory } from '../adapters/adapter-factory.js';
import { createTransformer, type Markup, type Transformer } from './transformer.js';

/** By the rules of XSLT 3.0. The polyfill has this module as its second file. */
export function compileVersion3(sheet: Markup): Transformer {
  return createTransformer(sheet, new AdapterFactory(), (principal, host) =>
    loadCompilerV3().compileV3(principal, host, { asBrowser: true }),
  )!;
}
