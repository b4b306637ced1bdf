import { NamespaceScope } from '../dom/namespace-scope.js';
import { ELEMENT } from '../dom/node-kind.js';
import { intern, isNcName, QName, splitQName } from '../dom/qname.js';
import { XNode } from '../dom/x-node.js';
import { safeName, safeText } from './xml-safe.js';

const MAX_NAMES = 4096;
const MAX_LENGTH = 1024;
const names = new Map<string, QName>();

function qualifiedName(local: string, uri: string, prefix: string): QName {
  const id = `${prefix} ${local} ${uri}`;
  let name = names.get(id);
  if (name === undefined) {
    if (names.size >= MAX_NAMES) names.clear();
    // A slice would keep its whole document alive.
    name = new QName(intern(safeName(local)), intern(safeText(uri)), intern(prefix));
    if (id.length <= MAX_LENGTH) names.set(intern(id), name);
  }
  return name;
}

/** The attributes of happy-dom have only a `name`. */
function writtenName(node: Node): string {
  return node.nodeName || (node as Attr).name;
}

/** linkedom does not know prefixes, and says that every element is in XHTML. Only in HTML does it change the case. */
function ignoresNamespaces(node: Element | Attr): boolean {
  return node.prefix === undefined && node.nodeType === ELEMENT && node.nodeName === node.localName;
}

/** The name of an element or an attribute of another DOM, as one that XML with namespaces can write. */
export function foreignName(node: Element | Attr, scope: NamespaceScope): QName {
  const isUnresolved = ignoresNamespaces(node);
  if (node.namespaceURI && !isUnresolved) return qualifiedName(node.localName, node.namespaceURI, node.prefix ?? '');
  // `setAttribute('xml:lang', …)` and HTML parsers leave a prefix unresolved.
  const written = node.prefix ? writtenName(node) : (node.localName ?? writtenName(node));
  const [prefix, local] = (written.includes(':') && splitQName(written)) || [];
  const uri = prefix && scope.lookup(prefix);
  return uri ? qualifiedName(local!, uri, prefix) : qualifiedName(written, isUnresolved ? scope.defaultUri : '', '');
}

export function isDeclaration(attribute: Node): boolean {
  const name = writtenName(attribute);
  return name === 'xmlns' || name.startsWith('xmlns:');
}

/** The scope with what the element declares. */
export function withDeclarations(scope: NamespaceScope, { attributes }: Element): NamespaceScope {
  for (let i = 0; i < attributes.length; i++) {
    if (!isDeclaration(attributes[i])) continue;
    const { value } = attributes[i];
    const prefix = writtenName(attributes[i]).slice('xmlns:'.length);
    if (prefix === '' || (value !== '' && isNcName(prefix))) scope = scope.bind(prefix, safeText(value));
  }
  return scope;
}

/** What is declared above a node, in the part of its tree that is not spliced in. */
export function inheritedScope(node: Node): NamespaceScope {
  if (node instanceof XNode) return NamespaceScope.EMPTY;
  const ancestors: Element[] = [];
  for (let above = node.parentNode; above?.nodeType === ELEMENT; above = above.parentNode) {
    ancestors.push(above as Element);
  }
  return ancestors.reduceRight(withDeclarations, NamespaceScope.EMPTY);
}

/** A DOM lets an attribute have a namespace with no prefix, or with one that is bound to another. */
export function withUsablePrefix(name: QName, scope: NamespaceScope): QName {
  if (name.uri === '') return name;
  let { prefix } = name;
  if (name.uri === scope.lookup('xml')) prefix = 'xml';
  for (let n = 1; prefix === '' || (scope.lookup(prefix) ?? name.uri) !== name.uri; n++) prefix = `ns${n}`;
  return prefix === name.prefix ? name : qualifiedName(name.local, name.uri, prefix);
}
