// What generated code sends to a receiver beside its plain events, and the writers that it opens.
import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { ATTRIBUTE, DOCUMENT, ELEMENT, TEXT } from '../../../../dom/node-kind.js';
import { isNcName, type QName, XML_NAMESPACE, XMLNS_NAMESPACE } from '../../../../dom/qname.js';
import { trimSpace } from '../../../../dom/white-space.js';
import { copyLeaf } from '../../../../dom/write/copy-node.js';
import { safeInstruction } from '../../../../dom/write/guards.js';
import type { XNode } from '../../../../dom/x-node.js';
import { raise } from '../../../types/raise.js';
import { isInstructionTarget } from '../../names.js';
import { XdmArray } from '../../xdm/array.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { flattenArrays } from '../../xdm/flatten.js';
import { isAtomic, isNode, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { XdmMap } from '../../xdm/map.js';
import type { Render3 } from '../render.js';
import { DocumentWriter } from '../write/document-writer.js';
import type { ItemReceiver } from '../write/item-receiver.js';
import { Recorder } from '../write/recorder.js';
import { SequenceWriter } from '../write/sequence-writer.js';
import { SimpleContentWriter } from '../write/simple-content.js';
import { copyItems } from '../write/write-items.js';

export const openSequence = (c: Render3, baseUri?: string, isFinal?: boolean): SequenceWriter =>
  new SequenceWriter(c, baseUri, isFinal);
export const closeSequence = (writer: SequenceWriter): Sequence => writer.finish();
export const openTree = (c: Render3, baseUri?: string): DocumentWriter => new DocumentWriter(c, baseUri);
export const closeTree = (writer: DocumentWriter): XNode => writer.root();
export const openSimpleContent = (c: Render3, separator: string): SimpleContentWriter =>
  new SimpleContentWriter(c, separator);
export const closeSimpleContent = (writer: SimpleContentWriter): string => writer.finish();
export const openRecording = (c: Render3): Recorder => new Recorder(c);

/** `outcome` is the recording, or the error that ended it. */
export function offerAttribute(outcome: unknown, out: ItemReceiver): void {
  if (outcome instanceof Recorder) outcome.offerAttribute(out);
}

export const replay = (recorder: Recorder, out: ItemReceiver): void => recorder.replay(out);

export function textDocument(c: Render3, text: string, baseUri?: string): XNode {
  const writer = new DocumentWriter(c, baseUri);
  writer.text(text);
  return writer.root();
}

export const writeText = (text: string, out: ItemReceiver): void => out.text(text);
export const writeUnescaped = (text: string, out: ItemReceiver): void => out.unescaped(text);
export const writeAttribute = (name: QName, value: string, out: ItemReceiver): void => out.attribute(name, value);
export const writeCopies = (items: Sequence, copiesNamespaces: boolean, out: ItemReceiver): void =>
  copyItems(items, out, copiesNamespaces);
export const startElement = (name: QName, scope: NamespaceScope, inherits: boolean, out: ItemReceiver): void =>
  out.start(name, scope, inherits);
export const endElement = (out: ItemReceiver): void => out.end();
export const startDocument = (out: ItemReceiver): void => out.startDocument();
export const endDocument = (out: ItemReceiver): void => out.endDocument();

export function writeInstruction(name: string, data: string, out: ItemReceiver, isInert?: boolean): void {
  const target = trimSpace(name);
  if (!isInstructionTarget(target)) raise('XTDE0890', `"${target}" is no name for a processing instruction`);
  out.instruction(target, safeInstruction(data), isInert);
}

export const writeInertInstruction = (name: string, data: string, out: ItemReceiver): void =>
  writeInstruction(name, data, out, true);

/** XSLT 3.0 §11.7. */
export function writeNamespace(name: string, uri: string, out: ItemReceiver): void {
  const prefix = trimSpace(name);
  if ((prefix !== '' && !isNcName(prefix)) || prefix === 'xmlns')
    raise('XTDE0920', `"${prefix}" is no prefix for a namespace`);
  if (uri === '') raise('XTDE0930', 'A namespace node cannot be empty');
  if ((prefix === 'xml') !== (uri === XML_NAMESPACE))
    raise('XTDE0925', `The prefix xml and ${XML_NAMESPACE} go only with each other`);
  if (uri === XMLNS_NAMESPACE) raise('XTDE0905', `No prefix can be bound to ${uri}`);
  out.namespace(prefix, uri);
}

/** Starts the shallow copy of an element or a document. */
export function startCopy(node: XNode, copiesNamespaces: boolean, inherits: boolean, out: ItemReceiver): void {
  if (node.kind === DOCUMENT) out.startDocument();
  else out.start(node.qname(), copiesNamespaces ? node.namespaces() : NamespaceScope.EMPTY, inherits);
  out.copies?.(node, true);
}

export function endCopy(node: XNode, out: ItemReceiver): void {
  if (node.kind === DOCUMENT) out.endDocument();
  else out.end();
}

export function copyLeafItem(item: Item, out: ItemReceiver): void {
  if (isNode(item)) copyLeaf(item, out);
  else out.item(item);
}

/** The built-in rule of `text-only-copy`, for attributes and atomic values. */
export function writeAsText(item: Item, out: ItemReceiver): void {
  if (isAtomic(item)) out.text(stringOfAtomic(item));
  else if (isNode(item) && item.kind === ATTRIBUTE) out.text(item.stringValue());
}

export const isArrayItem = (item: Item): boolean => item instanceof XdmArray;
export const itemsOfArray = (array: XdmArray): Sequence => array.members().flat();

/** XSLT 3.0 §8.4.1. */
function isDeemedEmpty(item: Item): boolean {
  if (isAtomic(item)) return stringOfAtomic(item) === '';
  if (isNode(item))
    return item.kind === ELEMENT || item.kind === DOCUMENT ? item.kids().length === 0 : item.stringValue() === '';
  return item instanceof XdmMap
    ? item.size === 0
    : item instanceof XdmArray && flattenArrays(item).every(isDeemedEmpty);
}

export const populated = (items: readonly Item[]): Sequence => items.filter((item) => !isDeemedEmpty(item));

/** XSLT 3.0 §8.4.2. */
function isVacuous(item: Item): boolean {
  if (isAtomic(item)) return stringOfAtomic(item) === '';
  if (isNode(item))
    return item.kind === DOCUMENT ? item.kids().length === 0 : item.kind === TEXT && item.stringValue() === '';
  return item instanceof XdmArray && flattenArrays(item).every(isVacuous);
}

export const hasSubstance = (results: readonly Sequence[]): boolean =>
  results.some((result) => !itemsOf(result).every(isVacuous));
