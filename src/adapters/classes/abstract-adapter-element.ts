import { ATTRIBUTE, ELEMENT } from '../../dom/node-kind.js';
import { QName, XML_NAMESPACE } from '../../dom/qname.js';
import { attributeNode, textNode } from '../../dom/w3c/leaf-node.js';
import { asDom } from '../../dom/w3c/bases.js';
import { XNode } from '../../dom/x-node.js';
import { joinChildren, proxyEach } from '../../proxy/proxy-children.js';
import { isDomNode } from '../../proxy/to-x-node.js';
import { safeText } from '../../proxy/xml-safe.js';
import { AdapterNode, type Place } from '../adapter-node.js';
import { labelOf } from '../label.js';
import { adapterFailed } from '../model-errors.js';
import { scalarText } from '../scalar-text.js';
import { CUSTOM } from '../traits.js';

/** A node from the factory or of any DOM, or text. `null` and `undefined` are passed over. */
export type AdapterChild = AdapterNode | Node | string | null | undefined;

/** Values by name, or nodes: attributes of any DOM, and elements from `adaptNode`, which give their name and text. */
export type AdapterAttributes = Readonly<Record<string, unknown>> | Iterable<Exclude<AdapterChild, string>>;

function checked(node: unknown, method: string): Node {
  if (!isDomNode(node) || (node instanceof AdapterNode && node.adaptation === undefined)) {
    throw new TypeError(`${method} returned what is no node. Make nodes with getAdapterFactory().adaptNode`);
  }
  return node;
}

/** It is easy to return a promise or a single node by mistake. A method that returns nothing gives an empty list. */
function listOf(given: unknown, method: string): Iterable<unknown> {
  const list = Object(given ?? []) as Iterable<unknown>;
  if (Symbol.iterator in list) return list;
  throw new TypeError(`${method} must return an array${'then' in list ? ', and cannot be async' : ''}`);
}

function attributeName(name: string): QName {
  const local = /^xml:(lang|space|base|id)$/.exec(name)?.[1];
  return local === undefined ? labelOf(name).qname : new QName(local, XML_NAMESPACE, 'xml');
}

/** An adapter is itself the element, so a field of the same name would be overwritten. */
function takenField(adapter: AdapterNode): string | undefined {
  if (adapter.kind !== ELEMENT) return 'kind';
  if (adapter.index !== -1) return 'index';
  if (adapter.depth !== 0) return 'depth';
  if (adapter.traits !== 0) return 'traits';
  if (adapter.parent !== undefined) return 'parent';
  if (adapter.subject !== undefined) return 'subject';
  return adapter.original === undefined ? undefined : 'original';
}

/**
 * The base of adapters that build their own content. Each method runs at most once, when its result is needed.
 *
 * @example
 * class MoneyAdapter extends AbstractAdapterElement {
 *   buildAttributeAdapters() { return { currency: this.getPropertyValue().currency }; }
 *   buildChildAdapters() { return [this.getPropertyValue().amount.toFixed(2)]; }
 * }
 */
export abstract class AbstractAdapterElement extends AdapterNode {
  /** @internal The value that chose this adapter. `original` may be the object whose `toJSON` gave it. */
  declare adaptedValue: unknown;

  buildChildAdapters(): Iterable<AdapterChild> {
    return [];
  }

  buildAttributeAdapters(): AdapterAttributes {
    return [];
  }

  override getPropertyValue(): unknown {
    return this.adaptedValue;
  }

  /** @internal Gives a new adapter its context. */
  placeAdapter(...[adaptation, parent, name, key, original, subject, filter, traits]: Place): void {
    const taken = takenField(this);
    if (taken !== undefined) throw new TypeError(`The field "${taken}" belongs to the node. Call yours #${taken}`);
    this.adaptation = adaptation;
    this.parent = parent;
    this.depth = parent!.depth + 1;
    this.nameKey = name;
    this.pathKey = key;
    this.pathFilter = filter;
    this.original = original;
    this.subject = this.adaptedValue = subject;
    this.traits = traits;
  }

  /** @internal Prepares the subject and returns the shape. A built-in shape keeps the laziness that it has. */
  openAdapter(): number {
    return CUSTOM;
  }

  /** @internal The text, where the shape is `SCALAR`. */
  adapterText(): string {
    return scalarText(this.subject);
  }

  /** @internal */
  adapterChildren(): readonly XNode[] {
    try {
      const children = new Set<XNode | undefined>();
      for (const child of listOf(this.buildChildAdapters(), 'buildChildAdapters')) {
        this.adaptation.admit(this, child instanceof XNode ? 0 : 1);
        if (child === null || child === undefined) continue;
        if (typeof child !== 'object') children.add(textNode(this, safeText(scalarText(child))));
        else if (child instanceof XNode && child.parent === this && child.kind !== ATTRIBUTE) children.add(child);
        else
          proxyEach(this, [checked(child, 'buildChildAdapters')], this.adaptation).forEach((own) => children.add(own));
      }
      return joinChildren(this, children, this.adaptation);
    } catch (cause) {
      adapterFailed(this, undefined, cause);
    }
  }

  /** @internal */
  adapterAttributes(): Node[] {
    try {
      const given = this.buildAttributeAdapters() ?? [];
      const attribute = (name: string, text: string): Node => asDom(attributeNode(this, attributeName(name), text))!;
      if (!(Symbol.iterator in given || given instanceof Promise || isDomNode(given))) {
        const shown = Object.entries(given).filter(([, value]) => value !== null && value !== undefined);
        return shown.map(([name, value]) => attribute(name, scalarText(value)));
      }
      return [...listOf(given, 'buildAttributeAdapters')]
        .filter((node) => node !== null && node !== undefined)
        .map((node) => checked(node, 'buildAttributeAdapters'))
        .map((node) => (node.nodeType === ATTRIBUTE ? node : attribute(node.nodeName, node.textContent ?? '')));
    } catch (cause) {
      adapterFailed(this, undefined, cause);
    }
  }
}
