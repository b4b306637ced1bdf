/** All that generated code calls. */
export * from './exslt/index.js';
