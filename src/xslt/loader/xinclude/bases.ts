import { posix } from 'node:path';
import { entityBaseOf } from '../../../dom/document-info.js';
import { XML_NAMESPACE } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';
import { absoluteUri } from '../uris.js';

export const XML_BASE = `@{${XML_NAMESPACE}}base`;

/** The base URI of a node, by XML Base. `fallback` stands in for that of a document that has none. */
export function baseOf(node: XNode, fallback: string): string {
  const { baseUri = fallback, entityBases } = node.documentInfo();
  const references = [];
  for (let above: XNode | undefined = node; above !== undefined; above = above.parent) {
    references.push(above.attributeText(XML_BASE));
    if (entityBases?.has(above)) break;
  }
  return references.reduceRight<string>(
    (base, reference) => (reference === undefined ? base : absoluteUri(reference, base)),
    entityBaseOf(node) ?? baseUri,
  );
}

/** The `xml:base` that leads from `outer` to `inner`. As in libxml2, a file of the same folder needs none. */
export function baseReference(outer: string, inner: string): string | undefined {
  const [from, to] = [new URL(outer), new URL(inner)];
  if (from.protocol !== to.protocol || from.host !== to.host || !to.pathname.startsWith('/')) return inner;
  const folderOf = ({ pathname }: URL): string => posix.dirname(`${pathname}x`);
  const way = posix.relative(folderOf(from), folderOf(to));
  return way === '' ? undefined : `${way}/${to.pathname.split('/').at(-1)}`;
}
