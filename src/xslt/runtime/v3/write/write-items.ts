import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { DOCUMENT, ELEMENT } from '../../../../dom/node-kind.js';
import { copyLeaf } from '../../../../dom/write/copy-node.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { W3cCode } from '../../../types/raise.js';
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

/** Writes an item that is not atomic into a tree. `code` is the error for a map or a function. */
export function writeAsContent(item: XNode | FunctionItem, out: ItemReceiver, code?: W3cCode): void {
  if (isNode(item)) copyTree(item, out, true);
  else if (item instanceof XdmArray) writeItems(flattenArrays(item), out);
  else refuseFunction(item, code);
}

export function openCopy(node: XNode, out: ItemReceiver, copyNamespaces: boolean): void {
  if (node.kind === DOCUMENT) return out.startDocument();
  // Each copy has the namespaces of its original, and must not gain those that only its parent had.
  if (copyNamespaces) out.start(node.qname(), node.namespaces(), false);
  else out.start(node.qname(), NamespaceScope.EMPTY);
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
    for (; node.kind === ELEMENT || node.kind === DOCUMENT; node = node.kids()[0]) {
      openCopy(node, out, copyNamespaces);
      if (hasIds || node === top) out.copies?.(node);
      const text = node.soleText();
      if (text !== undefined) out.text(text);
      if (text !== undefined || node.kids().length === 0) break;
    }
    if (node.kind === ELEMENT || node.kind === DOCUMENT) closeCopy(node, out);
    else copyLeaf(node, out);
    while (node !== top && node.parent!.kids().length === node.index + 1) closeCopy((node = node.parent!), out);
    if (node === top) return;
  }
}
