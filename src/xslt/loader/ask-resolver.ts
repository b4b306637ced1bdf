import { serializeNode } from '../../dom/write/serialize.js';
import { describeThrown, fail } from '../../errors/fail.js';
import { isDomNode, toXNode } from '../../proxy/to-x-node.js';
import type { Resolver } from '../options.js';
import { isText } from './is-text.js';

/**
 * What the user's resolver has for `href`. A node becomes text and bytes are copied, so that the answer has its
 * own base URI, and later changes to the original can be told.
 */
export function askResolver(
  resolver: Resolver,
  href: string,
  base: string | undefined,
): string | Uint8Array | undefined {
  let answer: unknown;
  try {
    answer = resolver(href, base);
  } catch (cause) {
    fail('RESOLVER_FAILED', `The resolver failed for "${href}": ${describeThrown(cause)}`, { cause });
  }
  if (answer === undefined || answer === null) return undefined;
  if (isText(answer)) return typeof answer === 'string' ? answer : new Uint8Array(answer);
  if (isDomNode(answer)) return serializeNode(toXNode(answer), { method: 'xml', omitXmlDeclaration: true }).text;
  if (answer instanceof Promise) {
    // Nothing else holds the promise, and an unhandled rejection would end the process.
    answer.catch(() => {});
    fail(
      'RESOLVER_FAILED',
      `The resolver gave a promise for "${href}". Rendering is synchronous, so load it beforehand`,
    );
  }
  fail('RESOLVER_FAILED', `The resolver must give text, bytes, a node or undefined for "${href}"`);
}
