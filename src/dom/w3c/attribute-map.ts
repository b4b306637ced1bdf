import { NamespaceScope } from '../namespace-scope.js';
import { QName, XMLNS_NAMESPACE } from '../qname.js';
import type { XNode } from '../x-node.js';
import { attributeNode } from './leaf-node.js';
import { namedNodeMap, perNode } from './node-lists.js';

/** The `xmlns` attributes, which the DOM has and XPath does not. */
function declarationsOf(element: XNode): XNode[] {
  const scope = element.namespaces();
  const outer = element.parent?.namespaces() ?? NamespaceScope.EMPTY;
  if (scope === outer) return [];
  const added = scope.bindings().filter(([prefix, uri]) => outer.lookup(prefix) !== uri);
  if (scope.defaultUri === '' && outer.defaultUri !== '') added.unshift(['', '']);
  return added.map(([prefix, uri], i) => {
    const name = new QName(prefix || 'xmlns', XMLNS_NAMESPACE, prefix && 'xmlns');
    // Indexes below zero put declarations before the other attributes.
    return Object.assign(attributeNode(element, name, uri), { index: i - added.length });
  });
}

const NO_ATTRIBUTES = namedNodeMap([]);
const allAttributes = perNode((element) => namedNodeMap([...declarationsOf(element), ...element.attrs()]));

/** The attributes of an element as the DOM has them: with the namespaces that it declares. */
export function attributeMapOf(element: XNode): NamedNodeMap {
  const bare = element.attrs().length === 0 && element.namespaces() === element.parent?.namespaces();
  return bare ? NO_ATTRIBUTES : allAttributes(element);
}
