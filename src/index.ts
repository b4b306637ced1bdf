export { AdapterFactory } from './adapters/adapter-factory.js';
export { toXml } from './adapters/to-xml.js';
export type { Limits } from './errors/limits.js';
export { XsltViewError } from './errors/xslt-view-error.js';
export { XsltEngine } from './xslt/engine.js';
export { parseXml } from './xslt/loader/parse-xml.js';
export type { EngineOptions, ExtensionFunctions, RenderOptions, Resolver, TransformOptions } from './xslt/options.js';
export type { Stylesheet } from './xslt/stylesheet.js';
export { type Reply, XSLTResult, type XSLTResultOptions } from './xslt/xslt-result.js';
