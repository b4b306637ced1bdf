import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { DOCUMENT, ELEMENT } from '../../../../dom/node-kind.js';
import type { QName } from '../../../../dom/qname.js';
import { copiedAtOnce, copyLeaf } from '../../../../dom/write/copy-node.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XdmArray } from '../../xdm/array.js';
import { flattenArrays } from '../../xdm/flatten.js';
import type { FunctionItem } from '../../xdm/function-item.js';
import { isList, isNode, type Sequence } from '../../xdm/items.js';
import type { ItemReceiver } from './item-receiver.js';
import { refuseFunction } from './misplaced.js';

/** `xsl:sequence`. */
export function writeItems(sequence: Sequence, out: ItemReceiver): void {
  if (!isList(sequence)) out.item(sequence);
  else for (let i = 0; i < sequence.length; i++) out.item(sequence[i]);
}

/** `xsl:copy-of`. */
export function copyItems(sequence: Sequence, out: ItemReceiver, copyNamespaces = true): void {
  if (isList(sequence)) for (let i = 0; i < sequence.length; i++) copyItems(sequence[i], out, copyNamespaces);
  else if (isNode(sequence)) copyTree(sequence, out, copyNamespaces);
  else out.item(sequence);
}

/** Writes an item that is not atomic into a tree. */
export function writeAsContent(item: XNode | FunctionItem, out: ItemReceiver): void {
  if (isNode(item)) copyTree(item, out, true);
  else if (item instanceof XdmArray) writeItems(flattenArrays(item), out);
  else refuseFunction(item);
}

let lastScope = NamespaceScope.EMPTY;

/** Elements in a row mostly have one namespace. With one object for it, the writers work out its place only once. */
function scopeOfName({ prefix, uri }: QName): NamespaceScope {
  if (uri === '') return NamespaceScope.EMPTY;
  if (lastScope.prefix !== prefix || lastScope.uri !== uri) lastScope = NamespaceScope.EMPTY.bind(prefix, uri);
  return lastScope;
}

export function openCopy(node: XNode, out: ItemReceiver, copyNamespaces: boolean): void {
  if (node.kind === DOCUMENT) return out.startDocument();
  // Each copy has the namespaces of its original, and must not gain those that only its parent had.
  out.start(node.qname(), copyNamespaces ? node.namespaces() : scopeOfName(node.qname()), false);
  const attributes = node.attrs();
  for (let i = 0; i < attributes.length; i++) out.attribute(attributes[i].qname(), attributes[i].stringValue());
}

export function closeCopy(node: XNode, out: ItemReceiver): void {
  if (node.kind === DOCUMENT) out.endDocument();
  else out.end();
}

/** A loop, so that a deep tree needs no deep stack. */
function copyTree(top: XNode, out: ItemReceiver, copyNamespaces: boolean): void {
  if (top.kind !== ELEMENT && top.kind !== DOCUMENT) return copyLeaf(top, out);
  const hasIds = out.copies !== undefined && top.documentInfo().ids !== undefined;
  for (let node = top; ; node = node.parent!.kids()[node.index + 1]) {
    let isCopied = false;
    for (; node.kind === ELEMENT || node.kind === DOCUMENT; node = node.kids()[0]) {
      if ((isCopied = copyNamespaces && copiedAtOnce(node, out))) break;
      openCopy(node, out, copyNamespaces);
      if (hasIds || node === top) out.copies?.(node);
      const text = node.soleText();
      if (text !== undefined) out.text(text);
      if (text !== undefined || node.kids().length === 0) break;
    }
    if (node.kind !== ELEMENT && node.kind !== DOCUMENT) copyLeaf(node, out);
    else if (!isCopied) closeCopy(node, out);
    while (node !== top && node.parent!.kids().length === node.index + 1) closeCopy((node = node.parent!), out);
    if (node === top) return;
  }
}
