// Accessors and functions on nodes (F&O 3.1 §2, §13).
import { entityBaseOf } from '../../../../dom/document-info.js';
import { ATTRIBUTE, DOCUMENT, ELEMENT, NAMESPACE, PROCESSING_INSTRUCTION } from '../../../../dom/node-kind.js';
import { XML_NAMESPACE } from '../../../../dom/qname.js';
import type { XNode } from '../../../../dom/x-node.js';
import { hasLanguage } from '../../node-functions.js';
import { indexIn, inDocumentOrder } from '../../node-sets.js';
import { boxQName, boxUri, type Item, type Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { baseUriAt, type StaticContext } from '../static-context.js';
import { resolveReference } from '../uris.js';

const XML_BASE = `@{${XML_NAMESPACE}}base`;

export const FN_NAMESPACE = 'http://www.w3.org/2005/xpath-functions';

export const nameOfNode = (node: XNode | undefined): string => node?.qname().lexical ?? '';
export const localNameOfNode = (node: XNode | undefined): string => node?.qname().local ?? '';
export const namespaceUriOfNode = (node: XNode | undefined): Item => boxUri(node?.qname().uri ?? '');
export const rootOfNode = (node: XNode | undefined): XNode | undefined => node?.rootNode();
export const isNilled = (node: XNode | undefined): boolean | undefined => (node?.kind === ELEMENT ? false : undefined);
export const isInLanguage = (language: string | undefined, node: XNode): boolean => hasLanguage(node, language ?? '');

export function nodeName(node: XNode | undefined): Item | undefined {
  const name = node?.qname();
  return name === undefined || name.local === '' ? undefined : boxQName(name);
}

export function hasChildren(node: XNode | undefined): boolean {
  if (node === undefined) return false;
  const text = node.soleText();
  return text === undefined ? node.kids().length > 0 : text !== '';
}

export function baseUriOfNode(node: XNode): string | undefined {
  if (node.kind === NAMESPACE) return undefined;
  if (node.parent === undefined && node.kind !== ELEMENT && node.kind !== DOCUMENT) return undefined;
  const { baseUri, entityBases, includedTops } = node.documentInfo();
  const references: string[] = [];
  for (let above: XNode | undefined = node; above !== undefined; above = above.parent) {
    const reference = above.attributeText(XML_BASE);
    if (reference !== undefined && !includedTops?.has(above)) references.push(reference);
    if (entityBases?.has(above)) break;
  }
  return references.reduceRight<string | undefined>(
    (base, reference) => (base === undefined ? reference : resolveReference(reference, base)),
    entityBaseOf(node) ?? baseUri,
  );
}

const uriOrNothing = (uri: string | undefined): Item | undefined => (uri === undefined ? undefined : boxUri(uri));

export const baseUriItem = (node: XNode | undefined): Item | undefined => uriOrNothing(node && baseUriOfNode(node));
export const staticBaseUri = (c: Render3, context: StaticContext): Item | undefined =>
  uriOrNothing(baseUriAt(c, context));

/** Only the source and the documents that were read have one. A temporary tree has just a base URI. */
export function documentUri(c: Render3, node: XNode | undefined): Item | undefined {
  if (node?.kind !== DOCUMENT) return undefined;
  const uri = node.documentInfo().baseUri;
  return node === c.source || c.table('documents by URI').get(uri) === node ? uriOrNothing(uri) : undefined;
}

function stepTo(node: XNode, parent: XNode): string {
  const { uri, local } = node.qname();
  if (node.kind === ATTRIBUTE) return uri === '' ? `@${local}` : `@Q{${uri}}${local}`;
  if (node.kind === NAMESPACE) return `namespace::${local || `*[Q{${FN_NAMESPACE}}local-name()=""]`}`;
  if (node.kind === ELEMENT) return `Q{${uri}}${local}[${indexIn(parent.childrenNamed(node.nameKey), node) + 1}]`;
  const position =
    parent
      .kids()
      .filter((sibling) => sibling.nameKey === node.nameKey)
      .indexOf(node) + 1;
  const test = node.kind === PROCESSING_INSTRUCTION ? `processing-instruction(${local})` : `${node.nameKey.slice(1)}()`;
  return `${test}[${position}]`;
}

export function pathOfNode(node: XNode | undefined): string | undefined {
  if (node === undefined) return undefined;
  let path = '';
  for (; node.parent !== undefined; node = node.parent) path = `/${stepTo(node, node.parent)}${path}`;
  return node.kind === DOCUMENT ? path || '/' : `Q{${FN_NAMESPACE}}root()${path}`;
}

export function innermost(nodes: readonly XNode[]): Sequence {
  const ancestors = new Set<XNode>();
  for (const node of nodes) {
    for (let above = node.parent; above !== undefined && !ancestors.has(above); above = above.parent) {
      ancestors.add(above);
    }
  }
  return inDocumentOrder(nodes.filter((node) => !ancestors.has(node)));
}

export function outermost(nodes: readonly XNode[]): Sequence {
  const given = new Set(nodes);
  const isOutermost = (node: XNode): boolean => {
    for (let above = node.parent; above !== undefined; above = above.parent) if (given.has(above)) return false;
    return true;
  };
  return inDocumentOrder(nodes.filter(isOutermost));
}
