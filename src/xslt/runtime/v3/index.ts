// 'xslt-view/runtime/v3': all that a module precompiled by the rules of XSLT 3.0 imports.
export type { RuntimeOptions } from '../../options.js';
export type { PrecompiledStylesheet } from '../precompiled.js';

/** @internal */
export * from '../support.js';
/** @internal */
export * from './support.js';
/** @internal */
export { precompiled } from './precompiled.js';
/** @internal */
export { conversions } from './javascript/conversions.js';
/** @internal */
export { parametersAt } from './parameters-at.js';
