import { nextAfter, nextBelow } from '../dom/descendants.js';
import { ATTRIBUTE, ELEMENT, TEXT } from '../dom/node-kind.js';
import { QName } from '../dom/qname.js';
import { attributeNode, numbered, textNode } from '../dom/w3c/leaf-node.js';
import { isBlank } from '../dom/white-space.js';
import { NO_NODES, type XNode } from '../dom/x-node.js';
import { chargeText } from '../errors/long-text.js';
import { proxyAttributes } from '../proxy/proxy-attributes.js';
import { joinChildren, proxyEach, stripsSpace } from '../proxy/proxy-children.js';
import { safeText } from '../proxy/xml-safe.js';
import { AdapterNode } from './adapter-node.js';
import { beanChildren } from './bean-children.js';
import type { AbstractAdapterElement } from './classes/abstract-adapter-element.js';
import { entryChildren, listChildren } from './list-children.js';
import { adapterFailed, readFailed } from './model-errors.js';
import { scalarText } from './scalar-text.js';
import { BEAN, CUSTOM, CYCLE, ENTRY, ESCAPED, LIST, MAP, NIL, REGISTERED, SCALAR, SHAPE, SPLICE } from './traits.js';

const KEY_NAME = new QName('key');
const NIL_NAME = new QName('nil');
const CYCLE_NAME = new QName('cycle');

/** The text of a `SCALAR` as the model or its adapter gives it. */
export function rawText(node: AdapterNode): string {
  const registered = (node.traits & REGISTERED) !== 0;
  try {
    return registered ? (node as AbstractAdapterElement).adapterText() : scalarText(node.subject);
  } catch (cause) {
    return (registered ? adapterFailed : readFailed)(node, undefined, cause);
  }
}

/** The text of a `SCALAR` as XPath sees it. */
export function leafText(node: AdapterNode): string {
  const text = safeText(rawText(node));
  const { adaptation } = node;
  return adaptation.strip !== undefined && isBlank(text) && stripsSpace(node, adaptation) ? '' : text;
}

/** The string value of an element or a document. Unlike `descendantText`, it makes no text nodes. */
export function joinText(top: AdapterNode): string {
  let text = '';
  let count = 0;
  for (let node = nextBelow(top, top); node !== undefined; count++) {
    const own = node.kind === TEXT ? node.stringValue() : node.soleText();
    if (own !== undefined) {
      top.adaptation.budget.allowLength(text.length + own.length);
      text += own;
    }
    node = own === undefined && node.kind === ELEMENT ? nextBelow(node, top) : nextAfter(node, top);
  }
  chargeText(text.length, count);
  return text;
}

/** Whether a child is still shown below an object that is its own ancestor. */
function isFlat(node: XNode): boolean {
  if (!(node instanceof AdapterNode)) return node.kind === TEXT;
  return (node.traits & SHAPE) === ENTRY ? node.kids().every(isFlat) : (node.traits & SHAPE) <= NIL;
}

function allChildren(node: AdapterNode): readonly XNode[] {
  const { adaptation } = node;
  switch (node.traits & SHAPE) {
    case BEAN:
      return numbered(beanChildren(node));
    case LIST:
      return listChildren(node, false);
    case MAP:
      return listChildren(node, true);
    case ENTRY:
      return numbered(entryChildren(node));
    case SPLICE:
      return joinChildren(node, proxyEach(node, node.subject as Node[], adaptation), adaptation);
    case CUSTOM:
      return (node as AbstractAdapterElement).adapterChildren();
    case SCALAR:
      if (node.soleText() === '') return NO_NODES;
      adaptation.admit(node, 1);
      return [textNode(node, node.soleText()!)];
    default:
      return NO_NODES;
  }
}

export function buildChildren(node: AdapterNode): readonly XNode[] {
  const children = allChildren(node);
  return node.traits & CYCLE ? numbered(children.filter(isFlat)) : children;
}

export function buildAttributes(node: AdapterNode): readonly XNode[] {
  const { traits } = node;
  const marks: XNode[] = [];
  if (traits & ESCAPED) marks.push(attributeNode(node, KEY_NAME, safeText(node.getPropertyName())));
  if ((traits & SHAPE) === NIL) marks.push(attributeNode(node, NIL_NAME, 'true'));
  if (traits & CYCLE) marks.push(attributeNode(node, CYCLE_NAME, 'true'));
  let given: Node[] = [];
  if (traits & REGISTERED) given = (node as AbstractAdapterElement).adapterAttributes();
  else if ((traits & SHAPE) === SPLICE) given = (node.subject as Node[]).filter((own) => own.nodeType === ATTRIBUTE);
  const all = given.length === 0 ? numbered(marks) : proxyAttributes(node, [...marks, ...given] as Attr[]);
  node.adaptation.admit(node, all.length);
  return all;
}
