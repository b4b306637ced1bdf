// What the generated code of XSLT 3.0 may call beside `../support.ts`. The names of the two must differ.
export * from './functions/numbers-and-dates.js';
export * from './functions/structures.js';
export * from './functions/text.js';
export * from './functions/formatting.js';
export * from './functions/environment.js';
export { serializeToString } from './write/serialize-function.js';
