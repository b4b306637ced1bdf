import { COMMENT, DOCUMENT, ELEMENT, PROCESSING_INSTRUCTION, TEXT } from '../dom/node-kind.js';
import { intern, NO_NAME, QName } from '../dom/qname.js';
import { LeafNode, numbered, textNode } from '../dom/w3c/leaf-node.js';
import { isBlank, preservesSpace } from '../dom/white-space.js';
import { safeComment, safeInstruction } from '../dom/write/guards.js';
import type { XNode } from '../dom/x-node.js';
import { ProxyNode, type ProxyHost } from './proxy-node.js';
import { safeName, safeText } from './xml-safe.js';

const CDATA_SECTION = 4;
export const DOCUMENT_FRAGMENT = 11;

export function childrenOf(node: Node): Node[] {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** A node of any DOM as a child of `parent`; `undefined` for what XPath does not see as one. */
export function proxyChild(parent: XNode, node: Node, host: ProxyHost): XNode | undefined {
  const type = node.nodeType;
  if (type === ELEMENT) return new ProxyNode(node, parent, host);
  if (type === DOCUMENT) {
    const root = (node as Document).documentElement;
    return root ? new ProxyNode(root, parent, host) : undefined;
  }
  const text = safeText(`${(node as CharacterData).data ?? ''}`);
  if (type === TEXT || type === CDATA_SECTION) return textNode(parent, text);
  if (type === COMMENT) return new LeafNode(COMMENT, '#comment', NO_NAME, parent, safeComment(text));
  if (type !== PROCESSING_INSTRUCTION) return undefined;
  // In happy-dom it has no `nodeName`.
  const name = node.nodeName || (node as ProcessingInstruction).target;
  // xmldom shows the XML declaration as a processing instruction.
  if (name.toLowerCase() === 'xml') return undefined;
  const target = new QName(safeName(name));
  return new LeafNode(PROCESSING_INSTRUCTION, intern(`?${target.local}`), target, parent, safeInstruction(text));
}

/** As `proxyChild` for each of the nodes, with the children of a fragment in its place. */
export function proxyEach(parent: XNode, nodes: readonly Node[], host: ProxyHost): (XNode | undefined)[] {
  const proxies = [];
  for (const node of nodes) {
    if (node.nodeType !== DOCUMENT_FRAGMENT) proxies.push(proxyChild(parent, node, host));
    else for (const child of childrenOf(node)) proxies.push(proxyChild(parent, child, host));
  }
  return proxies;
}

/** Makes the list of children that XPath sees: adjacent text is joined, and empty or stripped text is left out. */
export function joinChildren(parent: XNode, nodes: Iterable<XNode | undefined>, host: ProxyHost): readonly XNode[] {
  const joined: XNode[] = [];
  for (const node of nodes) {
    if (node === undefined) continue;
    if (node.kind !== TEXT || joined.at(-1)?.kind !== TEXT) joined.push(node);
    else joined.push(textNode(parent, joined.pop()!.stringValue() + node.stringValue()));
  }
  const strips = parent.kind === DOCUMENT || stripsSpace(parent, host);
  const kept = (text: string): boolean => (strips ? !isBlank(text) : text !== '');
  return numbered(joined.filter((node) => node.kind !== TEXT || kept(node.stringValue())));
}

export function stripsSpace(element: XNode, { strip }: ProxyHost): boolean {
  if (strip === undefined || !strip(element)) return false;
  return !(element instanceof ProxyNode ? element.preserving : preservesSpace(element, false));
}
