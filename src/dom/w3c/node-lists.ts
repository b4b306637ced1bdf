import type { XNode } from '../x-node.js';
import { refuseMethods } from './refuse.js';

/** An array brings indexes, `length` and iteration. What its methods make is a plain array. */
class ReadOnlyNodeList<T> extends Array<T> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  item(index: number): T | null {
    return this[index] ?? null;
  }
}

class ReadOnlyNamedNodeMap extends ReadOnlyNodeList<Attr> {
  getNamedItem(name: string): Attr | null {
    return this.find((attribute) => attribute.name === name) ?? null;
  }

  getNamedItemNS(uri: string | null, local: string): Attr | null {
    return this.find((attribute) => attribute.localName === local && attribute.namespaceURI === (uri || null)) ?? null;
  }
}

refuseMethods(ReadOnlyNamedNodeMap.prototype, 'setNamedItem setNamedItemNS removeNamedItem removeNamedItemNS');

function filled<T>(list: unknown[], nodes: readonly XNode[]): T {
  for (const node of nodes) list.push(node);
  return Object.freeze(list) as T;
}

export function nodeList<T = NodeList>(nodes: readonly XNode[]): T {
  return filled(new ReadOnlyNodeList(), nodes);
}

export function namedNodeMap(attributes: readonly XNode[]): NamedNodeMap {
  return filled(new ReadOnlyNamedNodeMap(), attributes);
}

/** Makes each node's list once. The lists are stored outside the nodes, since small nodes make rendering faster. */
export function perNode<T>(make: (node: XNode) => T): (node: XNode) => T {
  const lists = new WeakMap<XNode, T>();
  return (node) => {
    if (!lists.has(node)) lists.set(node, make(node));
    return lists.get(node)!;
  };
}
