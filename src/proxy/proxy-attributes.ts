import { NamespaceScope } from '../dom/namespace-scope.js';
import { attributeNode, numbered } from '../dom/w3c/leaf-node.js';
import type { XNode } from '../dom/x-node.js';
import { foreignName, isDeclaration, withUsablePrefix } from './foreign-names.js';
import { safeText } from './xml-safe.js';

/** Attributes of any DOM as those of `element`. Of two with one name, the later wins. */
export function proxyAttributes(
  element: XNode,
  attributes: ArrayLike<Attr>,
  scope = NamespaceScope.EMPTY,
): readonly XNode[] {
  const byName = new Map<string, XNode>();
  for (let i = 0; i < attributes.length; i++) {
    if (isDeclaration(attributes[i])) continue;
    const name = withUsablePrefix(foreignName(attributes[i], scope), scope);
    if (name.uri !== '') scope = scope.bind(name.prefix, name.uri);
    byName.set(name.key, attributeNode(element, name, safeText(`${attributes[i].value}`)));
  }
  return numbered([...byName.values()]);
}

/** The scope with the prefixes that the attributes use. */
export function withPrefixesOf(attributes: readonly XNode[], scope: NamespaceScope): NamespaceScope {
  for (const attribute of attributes) {
    const { prefix, uri } = attribute.qname();
    if (uri !== '') scope = scope.bind(prefix, uri);
  }
  return scope;
}
