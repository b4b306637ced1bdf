import { NamespaceScope } from '../../../dom/namespace-scope.js';
import { DOCUMENT, ELEMENT } from '../../../dom/node-kind.js';
import { QName, XMLNS_NAMESPACE } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';

/** Takes what a lazy tree throws, and throws it in a form that SaxonJS can handle. */
export type Raise = (thrown: unknown) => never;

class BridgeAttribute {
  readonly nodeType = 2;
  readonly name: string;
  readonly localName: string;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;

  constructor(
    { lexical, local, prefix, uri }: QName,
    readonly value: string,
  ) {
    this.name = lexical;
    this.localName = local;
    this.prefix = prefix || null;
    this.namespaceURI = uri || null;
  }

  get nodeName(): string {
    return this.name;
  }

  get nodeValue(): string {
    return this.value;
  }
}

class AttributeList extends Array<BridgeAttribute> {
  item(index: number): BridgeAttribute | null {
    return this[index] ?? null;
  }

  getNamedItem(name: string): BridgeAttribute | null {
    return this.find((attribute) => attribute.name === name) ?? null;
  }
}

function declaration(prefix: string, uri: string): BridgeAttribute {
  return new BridgeAttribute(new QName(prefix || 'xmlns', XMLNS_NAMESPACE, prefix && 'xmlns'), uri);
}

/**
 * Shows one of our nodes as the DOM that SaxonJS reads. This class, and no other of ours, inherits from the nodes of
 * SaxonJS (see `connect`), and it takes the properties that SaxonJS writes. Children are made when first asked for.
 */
export class BridgeNode {
  readonly nodeType: number;
  readonly localName: string;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;
  readonly ownerDocument: BridgeNode;
  nextSibling: BridgeNode | null = null;
  private first: BridgeNode | null | undefined = undefined;
  private children: BridgeNode[] | undefined = undefined;
  private attributeList: AttributeList | undefined = undefined;
  /** On a document only. */
  declare raise: Raise;

  constructor(
    readonly source: XNode,
    readonly parentNode: BridgeNode | null,
    readonly previousSibling: BridgeNode | null,
  ) {
    const { local, prefix, uri } = source.qname();
    this.nodeType = source.kind;
    this.localName = local;
    this.prefix = prefix === '' ? null : prefix;
    this.namespaceURI = uri === '' ? null : uri;
    this.ownerDocument = parentNode === null ? this : parentNode.ownerDocument;
  }

  get firstChild(): BridgeNode | null {
    return this.first === undefined ? this.buildChildren() : this.first;
  }

  private buildChildren(): BridgeNode | null {
    try {
      const kids = this.source.kids();
      if (kids.length === 0) return (this.first = null);
      const first = new BridgeNode(kids[0], this, null);
      for (let i = 1, last = first; i < kids.length; i++) last = last.nextSibling = new BridgeNode(kids[i], this, last);
      return (this.first = first);
    } catch (thrown) {
      return this.ownerDocument.raise(thrown);
    }
  }

  get childNodes(): BridgeNode[] {
    if (this.children !== undefined) return this.children;
    const children = [];
    for (let child = this.firstChild; child !== null; child = child.nextSibling) children.push(child);
    return (this.children = children);
  }

  get lastChild(): BridgeNode | null {
    return this.childNodes.at(-1) ?? null;
  }

  get documentElement(): BridgeNode | null {
    return this.childNodes.find((child) => child.nodeType === ELEMENT) ?? null;
  }

  /** The attributes at their own indexes, and then the namespace declarations. */
  get attributes(): AttributeList | null {
    if (this.nodeType !== ELEMENT) return null;
    try {
      return (this.attributeList ??= this.buildAttributes());
    } catch (thrown) {
      return this.ownerDocument.raise(thrown);
    }
  }

  private buildAttributes(): AttributeList {
    const list = new AttributeList();
    for (const attribute of this.source.attrs())
      list.push(new BridgeAttribute(attribute.qname(), attribute.stringValue()));
    const scope = this.source.namespaces();
    const outer = this.source.parent?.namespaces() ?? NamespaceScope.EMPTY;
    if (scope === outer) return list;
    if (scope.defaultUri !== outer.defaultUri) list.push(declaration('', scope.defaultUri));
    for (const [prefix, uri] of scope.bindings()) {
      if (prefix !== '' && outer.lookup(prefix) !== uri) list.push(declaration(prefix, uri));
    }
    return list;
  }

  getAttribute(name: string): string {
    return this.attributes?.getNamedItem(name)?.value ?? '';
  }

  get textContent(): string {
    try {
      return this.source.stringValue();
    } catch (thrown) {
      return this.ownerDocument.raise(thrown);
    }
  }

  get nodeValue(): string | null {
    return this.nodeType === ELEMENT || this.nodeType === DOCUMENT ? null : this.textContent;
  }

  get data(): string | null {
    return this.nodeValue;
  }

  get nodeName(): string {
    return this.source.qname().lexical || this.source.nameKey;
  }

  get tagName(): string {
    return this.nodeName;
  }

  get target(): string {
    return this.localName;
  }

  /** The inherited method would write out, and so build, the whole tree. */
  toString(): string {
    return this.nodeName;
  }
}
