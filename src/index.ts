export { AdapterFactory, type AdapterFactoryOptions } from './adapters/adapter-factory.js';
export { AdapterNode } from './adapters/adapter-node.js';
export {
  AbstractAdapterElement,
  type AdapterAttributes,
  type AdapterChild,
} from './adapters/classes/abstract-adapter-element.js';
export { BeanAdapter } from './adapters/classes/bean-adapter.js';
export { ArrayAdapter, CollectionAdapter } from './adapters/classes/collection-adapter.js';
export { dateAdapter, type DateAdapterOptions } from './adapters/classes/date-adapter.js';
export { MapAdapter } from './adapters/classes/map-adapter.js';
export { StringAdapter, textAdapter } from './adapters/classes/string-adapter.js';
export type { AdapterType } from './adapters/registry.js';
export { toXml, type ToXmlOptions } from './adapters/to-xml.js';
export type { Limits } from './errors/limits.js';
export { XsltViewError } from './errors/xslt-view-error.js';
export { XsltEngine } from './xslt/engine.js';
export { parseXml } from './xslt/loader/parse-xml.js';
export type {
  CallOptions,
  DeclaredFunction,
  EngineOptions,
  ExtensionFunctions,
  PrintingOptions,
  RenderOptions,
  Resolver,
  StylesheetOutput,
  TransformOptions,
  XmlSource,
} from './xslt/options.js';
export type { Stylesheet } from './xslt/stylesheet.js';
export { type Reply, XSLTResult, type XSLTResultOptions } from './results/xslt-result.js';
