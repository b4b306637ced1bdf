import type { DocumentInfo } from '../document-info.js';
import { NamespaceScope } from '../namespace-scope.js';
import { ATTRIBUTE } from '../node-kind.js';
import { QName, XMLNS_NAMESPACE } from '../qname.js';
import { NO_NODES, type XNode } from '../x-node.js';
import { NodeFace } from './node-face.js';
import { namedNodeMap, perNode } from './node-lists.js';

/** An `xmlns` attribute. The DOM has them, and XPath does not. */
class Declaration extends NodeFace {
  constructor(
    parent: XNode,
    index: number,
    private readonly label: QName,
    private readonly uri: string,
  ) {
    super();
    this.kind = ATTRIBUTE;
    this.nameKey = label.attributeKey;
    this.parent = parent;
    this.index = index;
  }

  qname(): QName {
    return this.label;
  }

  kids(): readonly XNode[] {
    return NO_NODES;
  }

  attrs(): readonly XNode[] {
    return NO_NODES;
  }

  stringValue(): string {
    return this.uri;
  }

  documentInfo(): DocumentInfo {
    return this.parent!.documentInfo();
  }

  stripped(): XNode {
    return this;
  }
}

function declarationsOf(element: XNode): XNode[] {
  const scope = element.namespaces();
  const outer = element.parent?.namespaces() ?? NamespaceScope.EMPTY;
  if (scope === outer) return [];
  const added = scope.bindings().filter(([prefix, uri]) => outer.lookup(prefix) !== uri);
  if (scope.defaultUri === '' && outer.defaultUri !== '') added.unshift(['', '']);
  return added.map(([prefix, uri], i) => {
    const name = new QName(prefix || 'xmlns', XMLNS_NAMESPACE, prefix && 'xmlns');
    // Indexes below zero put declarations before the other attributes.
    return new Declaration(element, i - added.length, name, uri);
  });
}

const NO_ATTRIBUTES = namedNodeMap([]);
const allAttributes = perNode((element) => namedNodeMap([...declarationsOf(element), ...element.attrs()]));

/** The attributes of an element as the DOM has them: with the namespaces that it declares. */
export function attributeMapOf(element: XNode): NamedNodeMap {
  const bare = element.attrs().length === 0 && element.namespaces() === element.parent?.namespaces();
  return bare ? NO_ATTRIBUTES : allAttributes(element);
}
