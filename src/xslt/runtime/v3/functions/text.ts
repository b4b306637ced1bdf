export { analyzeString, analyzeText } from '../text/analyze.js';
export * from '../text/collated.js';
export { collationKey } from '../text/collation-keys.js';
export { replaceMatches } from '../text/replace.js';
export * from '../text/strings.js';
export * from '../text/tokenize.js';
export * from '../text/uri-functions.js';
