import { parseDocument } from '../../dom/read/parse-document.js';
import type { ParseOptions } from '../../dom/read/parse-options.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import { type Limits, resolveLimits } from '../../errors/limits.js';
import { decodeLegacy } from './charsets.js';
import { nodeCapacity } from './heap.js';
import { isText } from './is-text.js';
import { displayName, toBaseUri } from './uris.js';

/** `parseDocument` with all that needs Node: every encoding, and the size of the heap. */
export function parseSource(source: string | Uint8Array, options: ParseOptions): TreeNode {
  return parseDocument(source, { file: displayName(options.baseUri), ...options, decodeLegacy, nodeCapacity });
}

/**
 * Parses XML into a read-only `Document`, which can be transformed many times or put into a model. Bytes are
 * decoded by their byte order mark or their declaration. No external DTD or entity is read.
 *
 * @example
 * const feed = parseXml(readFileSync('feed.xml'), { baseUri: 'feed.xml' });
 */
export function parseXml(source: string | Uint8Array, options: { baseUri?: string; limits?: Limits } = {}): Document {
  if (!isText(source)) fail('INVALID_ARGUMENT', 'parseXml takes XML as a string or as bytes');
  const limits = resolveLimits(options?.limits);
  const budget = new Budget(limits);
  budget.startClock();
  const root = parseSource(source, { baseUri: toBaseUri(options?.baseUri), limits, budget });
  return root as unknown as Document;
}
