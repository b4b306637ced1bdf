import { nextBelow } from './descendants.js';
import { DOCUMENT, ELEMENT } from './node-kind.js';
import type { QName } from './qname.js';
import { attributeMapOf } from './w3c/attribute-map.js';
import { asDom } from './w3c/bases.js';
import { nearestElement, NodeFace } from './w3c/node-face.js';
import { nodeList, perNode } from './w3c/node-lists.js';
import { refuseMethods } from './w3c/refuse.js';
import type { XNode } from './x-node.js';

/** The `xpath` package ignores the case of names unless the document denies being HTML. */
const IMPLEMENTATION = Object.freeze({ hasFeature: (feature: string) => /^(?:core|xml)$/i.test(feature) });

const isElement = (node: XNode): boolean => node.kind === ELEMENT;
const childrenOf = perNode((node) => nodeList<HTMLCollection>(node.kids().filter(isElement)));

function elementsBelow(top: XNode, test: (name: QName) => boolean): HTMLCollection {
  const found = [];
  for (let node = nextBelow(top, top); node !== undefined; node = nextBelow(node, top)) {
    if (isElement(node) && test(node.qname())) found.push(node);
  }
  return nodeList(found);
}

/** The read-only W3C DOM on top of the `XNode` protocol. It adds no field to a node. */
export abstract class DomNode extends NodeFace {
  get tagName(): string | undefined {
    return isElement(this) ? this.nodeName : undefined;
  }

  get attributes(): NamedNodeMap | null {
    return isElement(this) ? attributeMapOf(this) : null;
  }

  hasAttributes(): boolean {
    return Boolean(this.attributes?.length);
  }

  getAttributeNames(): string[] {
    return Array.from(this.attributes ?? [], (attribute) => attribute.name);
  }

  getAttributeNode(name: string): Attr | null {
    return this.attributes?.getNamedItem(name) ?? null;
  }

  getAttributeNodeNS(uri: string | null, localName: string): Attr | null {
    return this.attributes?.getNamedItemNS(uri, localName) ?? null;
  }

  getAttribute(name: string): string | null {
    return this.getAttributeNode(name)?.value ?? null;
  }

  getAttributeNS(uri: string | null, localName: string): string | null {
    return this.getAttributeNodeNS(uri, localName)?.value ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttributeNode(name) !== null;
  }

  hasAttributeNS(uri: string | null, localName: string): boolean {
    return this.getAttributeNodeNS(uri, localName) !== null;
  }

  get children(): HTMLCollection {
    return childrenOf(this);
  }

  get childElementCount(): number {
    return childrenOf(this).length;
  }

  get firstElementChild(): Element | null {
    return nearestElement(this.firstChild, 'nextSibling');
  }

  get lastElementChild(): Element | null {
    return nearestElement(this.lastChild, 'previousSibling');
  }

  getElementsByTagName(name: string): HTMLCollection {
    return elementsBelow(this, ({ lexical }) => name === '*' || lexical === name);
  }

  getElementsByTagNameNS(uri: string | null, localName: string): HTMLCollection {
    return elementsBelow(
      this,
      (name) => (uri === '*' || name.uri === (uri ?? '')) && (localName === '*' || name.local === localName),
    );
  }

  /** @internal */
  get documentElement(): Element | null | undefined {
    return this.kind === DOCUMENT ? this.firstElementChild : undefined;
  }

  /** @internal */
  get documentURI(): string | undefined {
    return this.kind === DOCUMENT ? this.baseURI : undefined;
  }

  /** @internal */
  get doctype(): null {
    return null;
  }

  /** @internal */
  get implementation(): typeof IMPLEMENTATION {
    return IMPLEMENTATION;
  }

  /** @internal */
  getElementById(id: string): Element | null {
    return asDom(this.documentInfo().ids?.get(id));
  }
}

refuseMethods(
  DomNode.prototype,
  'setAttribute setAttributeNS setAttributeNode setAttributeNodeNS toggleAttribute removeAttribute removeAttributeNS ' +
    'removeAttributeNode append prepend replaceChildren insertAdjacentElement insertAdjacentText adoptNode importNode ' +
    'createElement createElementNS createAttribute createAttributeNS createTextNode createCDATASection createComment ' +
    'createProcessingInstruction createDocumentFragment',
);
