import { FN } from '../../../xpath/syntax3.js';

/** The functions of XSLT that only a running stylesheet has. */
const RUNNING = [
  ...['accumulator-after', 'accumulator-before', 'copy-of', 'snapshot', 'stream-available', 'document', 'key'],
  ...['current', 'current-group', 'current-grouping-key', 'current-merge-group', 'current-merge-key'],
  ...['current-output-uri', 'regex-group', 'unparsed-entity-public-id', 'unparsed-entity-uri'],
];

/** Whether a static expression may call a function of this expanded name, if there is one (XSLT 3.0 §9.7). */
export function isStaticFunction(key: string): boolean {
  return !key.startsWith(`{${FN}}`) || !RUNNING.includes(key.slice(FN.length + 2));
}
