import { descendantText, nextBelow } from '../dom/descendants.js';
import { DocumentInfo } from '../dom/document-info.js';
import { BranchBase } from '../dom/w3c/bases.js';
import { NamespaceScope } from '../dom/namespace-scope.js';
import { DOCUMENT, ELEMENT } from '../dom/node-kind.js';
import { NO_NAME, type QName, XML_NAMESPACE } from '../dom/qname.js';
import { attributeNode, numbered, textNode } from '../dom/w3c/leaf-node.js';
import { preservesSpace } from '../dom/white-space.js';
import { NO_NODES, type StripTest, XNode } from '../dom/x-node.js';
import { foreignName, inheritedScope, withDeclarations } from './foreign-names.js';
import { namedAmong } from './named-children.js';
import { proxyAttributes, withPrefixesOf } from './proxy-attributes.js';
import { childrenOf, joinChildren, proxyEach } from './proxy-children.js';

/** The document that proxies belong to. */
export interface ProxyHost {
  readonly info: DocumentInfo;
  readonly strip: StripTest | undefined;
  /** Accounts for `count` new nodes at `node`, and throws past a limit. */
  admit?(node: XNode & { depth: number }, count: number): void;
}

/** Shows an element of another tree below a parent of ours or, with no parent, any node as a document. */
export class ProxyNode extends BranchBase {
  readonly depth: number;
  /** Whether `xml:space="preserve"` holds here. */
  readonly preserving: boolean = false;
  private readonly label: QName = NO_NAME;
  private readonly scope: NamespaceScope = NamespaceScope.EMPTY;
  private readonly attributeList: readonly XNode[] = NO_NODES;
  private childList: readonly XNode[] | undefined = undefined;

  constructor(
    private readonly origin: Node,
    parent: XNode | undefined,
    readonly host: ProxyHost,
  ) {
    super();
    this.kind = parent === undefined ? DOCUMENT : ELEMENT;
    this.nameKey = '#document';
    this.parent = parent;
    this.index = 0;
    this.depth = ((parent as { depth?: number } | undefined)?.depth ?? -1) + 1;
    if (parent === undefined) return;

    if (origin instanceof XNode) {
      this.label = origin.qname();
      this.scope = origin.namespaces();
      this.attributeList = numbered(origin.attrs().map((own) => attributeNode(this, own.qname(), own.stringValue())));
    } else {
      const element = origin as Element;
      const continues = parent instanceof ProxyNode && parent.origin === element.parentNode;
      const declared = withDeclarations(continues ? parent.scope : inheritedScope(element), element);
      this.label = foreignName(element, declared);
      this.scope = declared.bind(this.label.prefix, this.label.uri);
      if (element.attributes.length > 0) this.attributeList = proxyAttributes(this, element.attributes, this.scope);
      this.scope = withPrefixesOf(this.attributeList, this.scope);
    }
    this.nameKey = this.label.key;
    this.preserving = preservesSpace(this, parent instanceof ProxyNode && parent.preserving);
    host.admit?.(this, 1 + this.attributeList.length);
  }

  qname(): QName {
    return this.label;
  }

  kids(): readonly XNode[] {
    if (this.childList === undefined) {
      const { origin, host } = this;
      // A tree of ours would build its text node on demand, which is a write to it.
      const text = this.kind === ELEMENT && origin instanceof XNode ? origin.soleText() : undefined;
      const children =
        text === undefined
          ? proxyEach(this, origin.nodeType === this.kind ? childrenOf(origin) : [origin], host)
          : [textNode(this, text)];
      this.childList = joinChildren(this, children, host);
      host.admit?.(this, this.childList.filter(({ kind }) => kind !== ELEMENT).length);
    }
    return this.childList;
  }

  attrs(): readonly XNode[] {
    return this.attributeList;
  }

  stringValue(): string {
    return descendantText(this);
  }

  documentInfo(): DocumentInfo {
    return this.host.info;
  }

  stripped(test: StripTest): XNode {
    return proxyDocument(this.origin, test, this.host.info.baseUri);
  }

  override namespaces(): NamespaceScope {
    return this.scope;
  }

  override childNamed(key: string): XNode | undefined {
    for (const child of this.kids()) if (child.nameKey === key) return child;
    return undefined;
  }

  override childrenNamed(key: string): readonly XNode[] {
    return namedAmong(this.kids(), key);
  }

  override modelPath(): string | undefined {
    let above = this.parent;
    while (above instanceof ProxyNode) above = above.parent;
    return above?.modelPath();
  }
}

/** A document of ours that shows a document of any DOM, or holds just the given node. */
export function proxyDocument(node: Node, strip?: StripTest, baseUri?: string): XNode {
  const info = new DocumentInfo();
  info.baseUri = baseUri;
  const document = new ProxyNode(node, undefined, { info, strip });
  // Only `id()` needs this walk.
  let ids: Map<string, XNode> | undefined;
  Object.defineProperty(info, 'ids', { get: () => (ids ??= findIds(document)) });
  return document;
}

function findIds(document: XNode): Map<string, XNode> {
  const ids = new Map<string, XNode>();
  for (let node = nextBelow(document, document); node !== undefined; node = nextBelow(node, document)) {
    const id = node.attributeText(`@{${XML_NAMESPACE}}id`);
    if (id !== undefined && !ids.has(id)) ids.set(id, node);
  }
  return ids;
}
