export { type EngineOptions, type Stylesheet, XsltEngine } from './engine.js';
export { XSLTProcessor } from './xslt-processor.js';
