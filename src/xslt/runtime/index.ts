export { AdapterFactory } from '../../adapters/adapter-factory.js';
export { textAdapter } from '../../adapters/classes/string-adapter.js';
export { XsltViewError } from '../../errors/xslt-view-error.js';
export type { RuntimeOptions } from '../options.js';
export type { PrecompiledStylesheet } from './precompiled.js';

/** @internal */
export { precompiled } from './precompiled.js';
/** @internal */
export * from './support.js';
