import { ATTRIBUTE, DOCUMENT, ELEMENT, NAMESPACE, PROCESSING_INSTRUCTION, TEXT } from '../../../dom/node-kind.js';
import type { XNode } from '../../../dom/x-node.js';
import { XdmArray } from './array.js';
import { isAtomic, isNode, type Item, itemsOf, type Sequence, typeOfAtomic } from './items.js';
import { XdmMap } from './map.js';
import { stringOfAtomic } from './atomic-text.js';

const MOST_CHARACTERS = 40;

/** A phrase for a message, such as `the xs:string "ten"`. It reads no node's text, which might run a getter. */
export function describeValue(sequence: Sequence): string {
  const items = itemsOf(sequence);
  if (items.length === 0) return 'an empty sequence';
  if (items.length === 1) return describeItem(items[0]);
  const more = items.length > 2 ? ', …' : '';
  return `a sequence of ${items.length} items (${describeItem(items[0])}, ${describeItem(items[1])}${more})`;
}

function describeItem(item: Item): string {
  if (isAtomic(item)) {
    const whole = stringOfAtomic(item);
    const text = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS).toWellFormed()}…` : whole;
    const isText = typeof (typeof item === 'object' ? item.value : item) === 'string';
    return `the xs:${typeOfAtomic(item)} ${isText ? `"${text}"` : text}`;
  }
  if (isNode(item)) return describeNode(item);
  if (item instanceof XdmMap) return 'a map';
  if (item instanceof XdmArray) return 'an array';
  const arity = item.signature.params.length;
  return item.name ? `the function ${item.name.lexical}#${arity}` : `a function of ${countOf(arity, 'argument')}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function describeNode(node: XNode): string {
  switch (node.kind) {
    case ELEMENT:
      return `the element <${node.qname().lexical}>`;
    case ATTRIBUTE:
      return `the attribute @${node.qname().lexical}`;
    case DOCUMENT:
      return 'a document node';
    case TEXT:
      return 'a text node';
    case PROCESSING_INSTRUCTION:
      return 'a processing instruction';
    case NAMESPACE:
      return 'a namespace node';
    default:
      return 'a comment';
  }
}
