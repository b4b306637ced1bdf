import { isChild } from '../descendants.js';
import { compareOrder } from '../document-order.js';
import { NamespaceScope } from '../namespace-scope.js';
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, NAMESPACE, PROCESSING_INSTRUCTION, TEXT } from '../node-kind.js';
import { XMLNS_NAMESPACE } from '../qname.js';
import { XNode } from '../x-node.js';
import { asDom } from './bases.js';
import { cloning } from './cloning.js';
import { areEqual } from './equal-nodes.js';
import { nodeList, perNode } from './node-lists.js';
import { refuse, refuseMethods } from './refuse.js';

const POSITION = { DISCONNECTED: 1, PRECEDING: 2, FOLLOWING: 4, CONTAINS: 8, CONTAINED_BY: 16 };
const IMPLEMENTATION_SPECIFIC = 32;

const childNodesOf = perNode((node) => nodeList(node.kids()));

function sibling(node: XNode, step: number): Node | null {
  if (!isChild(node)) return null;
  const siblings = node.parent!.kids();
  // A node that an adapter made and did not return has a parent, but is none of its children.
  return siblings[node.index] === node ? asDom(siblings[node.index + step]) : null;
}

export function nearestElement(node: Node | null, step: 'nextSibling' | 'previousSibling'): Element | null {
  while (node !== null && node.nodeType !== ELEMENT) node = node[step];
  return node as Element | null;
}

function isBelow(node: XNode, top: XNode): boolean {
  for (let above = node.parent; above !== undefined; above = above.parent) if (above === top) return true;
  return false;
}

function scopeOf(node: XNode): NamespaceScope {
  if (node.kind === ELEMENT) return node.namespaces();
  const element = node.kind === DOCUMENT ? node.kids().find(({ kind }) => kind === ELEMENT) : node.parent;
  return element?.namespaces() ?? NamespaceScope.EMPTY;
}

/** The DOM's `Node`, with the few members of `Attr`, `CharacterData` and `ProcessingInstruction`. */
export abstract class NodeFace extends XNode {
  get nodeType(): number {
    return this.kind;
  }

  get nodeName(): string {
    return this.qname().lexical || this.nameKey;
  }

  get localName(): string | null {
    return this.kind <= ATTRIBUTE || this.kind === NAMESPACE ? this.qname().local : null;
  }

  get namespaceURI(): string | null {
    return this.qname().uri || null;
  }

  get prefix(): string | null {
    return this.qname().prefix || null;
  }

  set prefix(_prefix: string | null) {
    refuse();
  }

  get nodeValue(): string | null {
    return this.kind === ELEMENT || this.kind === DOCUMENT ? null : this.stringValue();
  }

  set nodeValue(_text: string | null) {
    refuse();
  }

  get textContent(): string | null {
    return this.kind === DOCUMENT ? null : this.stringValue();
  }

  set textContent(_text: string | null) {
    refuse();
  }

  get baseURI(): string {
    return this.documentInfo().baseUri ?? 'about:blank';
  }

  get ownerDocument(): Document | null {
    return this.kind === DOCUMENT ? null : asDom(this.rootNode());
  }

  get parentNode(): Node | null {
    return isChild(this) ? asDom(this.parent) : null;
  }

  get parentElement(): Element | null {
    return isChild(this) && this.parent!.kind === ELEMENT ? asDom(this.parent) : null;
  }

  get childNodes(): NodeList {
    return childNodesOf(this);
  }

  get firstChild(): Node | null {
    return asDom(this.kids()[0]);
  }

  get lastChild(): Node | null {
    return asDom(this.kids().at(-1));
  }

  get previousSibling(): Node | null {
    return sibling(this, -1);
  }

  get nextSibling(): Node | null {
    return sibling(this, 1);
  }

  get nextElementSibling(): Element | null {
    return nearestElement(this.nextSibling, 'nextSibling');
  }

  get previousElementSibling(): Element | null {
    return nearestElement(this.previousSibling, 'previousSibling');
  }

  hasChildNodes(): boolean {
    return this.kids().length > 0;
  }

  getRootNode(): Node {
    return asDom(this.rootNode())!;
  }

  isSameNode(other: unknown): boolean {
    return other === this;
  }

  contains(other: unknown): boolean {
    return other === this || (other instanceof XNode && isChild(other) && isBelow(other, this));
  }

  compareDocumentPosition(other: unknown): number {
    if (other === this) return 0;
    if (!(other instanceof XNode)) return POSITION.DISCONNECTED | IMPLEMENTATION_SPECIFIC | POSITION.FOLLOWING;
    const order = compareOrder(this, other) < 0 ? POSITION.FOLLOWING : POSITION.PRECEDING;
    if (this.rootNode() !== other.rootNode()) return order | POSITION.DISCONNECTED | IMPLEMENTATION_SPECIFIC;
    if (this.parent === other.parent) return isChild(this) || isChild(other) ? order : order | IMPLEMENTATION_SPECIFIC;
    return order | (isBelow(other, this) ? POSITION.CONTAINED_BY : isBelow(this, other) ? POSITION.CONTAINS : 0);
  }

  lookupNamespaceURI(prefix: string | null): string | null {
    return prefix === 'xmlns' ? XMLNS_NAMESPACE : scopeOf(this).lookup(prefix ?? '') || null;
  }

  lookupPrefix(uri: string | null): string | null {
    const bindings = scopeOf(this).bindings();
    return bindings.findLast(([prefix, bound]) => prefix !== '' && bound === uri)?.[0] ?? null;
  }

  isDefaultNamespace(uri: string | null): boolean {
    return scopeOf(this).defaultUri === (uri ?? '');
  }

  /** @internal */
  substringData(offset: number, count: number): string {
    return this.stringValue().slice(offset, offset + count);
  }

  /** @internal A mutable node of `@xmldom/xmldom`. */
  cloneNode(deep = false): Node {
    return cloning.copy(this, deep) as Node;
  }

  /** @internal */
  isEqualNode(other: Node | null): boolean {
    return Boolean(other) && areEqual(asDom(this)!, other!);
  }

  /** @internal What `console.log` shows. It builds no child. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    if (this.kind === DOCUMENT) return '[Document]';
    if (this.kind === ELEMENT) return `[Element <${this.nodeName}>${this.modelPath() ? ` ${this.modelPath()}` : ''}]`;
    const text = this.stringValue();
    const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
    return `[${this.kind === ATTRIBUTE ? '@' : ''}${this.nodeName} ${shown}]`;
  }
}

/** On other kinds of node the name stays free, since an adapter may well want a field called `name` or `value`. */
function defineFor(kinds: number[], members: Record<string, (node: NodeFace) => unknown>): void {
  for (const [name, read] of Object.entries(members)) {
    Object.defineProperty(NodeFace.prototype, name, {
      get(this: NodeFace) {
        return kinds.includes(this.kind) ? read(this) : undefined;
      },
      set(this: NodeFace, value: unknown) {
        if (kinds.includes(this.kind)) refuse();
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}

defineFor([ATTRIBUTE, NAMESPACE], {
  name: (node) => node.nodeName,
  value: (node) => node.stringValue(),
  ownerElement: (node) => node.parent,
  specified: () => true,
});
defineFor([TEXT, COMMENT, PROCESSING_INSTRUCTION], {
  data: (node) => node.stringValue(),
  length: (node) => node.stringValue().length,
});
defineFor([TEXT], { wholeText: (node) => node.stringValue() });
defineFor([PROCESSING_INSTRUCTION], { target: (node) => node.nodeName });

'ELEMENT ATTRIBUTE TEXT CDATA_SECTION ENTITY_REFERENCE ENTITY PROCESSING_INSTRUCTION COMMENT DOCUMENT DOCUMENT_TYPE DOCUMENT_FRAGMENT NOTATION'
  .split(' ')
  .forEach((name, i) => Object.defineProperty(NodeFace.prototype, `${name}_NODE`, { value: i + 1 }));
for (const [name, value] of Object.entries({ ...POSITION, IMPLEMENTATION_SPECIFIC })) {
  Object.defineProperty(NodeFace.prototype, `DOCUMENT_POSITION_${name}`, { value });
}

refuseMethods(
  NodeFace.prototype,
  'appendChild insertBefore removeChild replaceChild normalize before after remove replaceWith ' +
    'appendData insertData deleteData replaceData splitText',
);
