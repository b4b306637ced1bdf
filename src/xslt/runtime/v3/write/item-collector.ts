import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import {
  ATTRIBUTE,
  COMMENT,
  NAMESPACE,
  type NodeKind,
  PROCESSING_INSTRUCTION,
  TEXT,
} from '../../../../dom/node-kind.js';
import { NO_NAME, QName } from '../../../../dom/qname.js';
import { UNESCAPED } from '../../../../dom/tree/tree-builder.js';
import type { Item } from '../../xdm/items.js';
import type { ItemReceiver } from './item-receiver.js';

/** Splits events into the items of a sequence. What is inside an element or a document goes to a writer of its own. */
export abstract class ItemCollector<Inner extends ItemReceiver> implements ItemReceiver {
  protected inner: Inner | undefined = undefined;
  /** How many elements and documents are open. */
  protected depth = 0;

  protected abstract addItem(item: Item): void;
  protected abstract addLeaf(kind: NodeKind, name: QName, value: string): void;
  protected abstract openTree(): Inner;
  protected abstract closeTree(inner: Inner, isDocument: boolean): void;

  enter(): boolean {
    return false;
  }

  item(item: Item): void {
    if (this.inner === undefined) this.addItem(item);
    else this.inner.item(item);
  }

  start(name: QName, scope: NamespaceScope, inherits?: boolean): void {
    this.depth++;
    (this.inner ??= this.openTree()).start(name, scope, inherits);
  }

  end(): void {
    this.inner!.end();
    if (--this.depth === 0) this.leave(false);
  }

  startDocument(): void {
    if (this.depth++ === 0) this.inner = this.openTree();
    else this.inner!.startDocument();
  }

  endDocument(): void {
    if (--this.depth === 0) this.leave(true);
    else this.inner!.endDocument();
  }

  attribute(name: QName, value: string): void {
    if (this.inner === undefined) this.addLeaf(ATTRIBUTE, name, value);
    else this.inner.attribute(name, value);
  }

  namespace(prefix: string, uri: string): void {
    if (this.inner === undefined) this.addLeaf(NAMESPACE, new QName(prefix), uri);
    else this.inner.namespace(prefix, uri);
  }

  text(text: string): void {
    if (this.inner === undefined) this.addLeaf(TEXT, NO_NAME, text);
    else this.inner.text(text);
  }

  unescaped(text: string): void {
    if (this.inner === undefined) this.addLeaf(TEXT, UNESCAPED, text);
    else this.inner.unescaped(text);
  }

  comment(text: string): void {
    if (this.inner === undefined) this.addLeaf(COMMENT, NO_NAME, text);
    else this.inner.comment(text);
  }

  instruction(target: string, data: string, isInert?: boolean): void {
    if (this.inner === undefined) this.addLeaf(PROCESSING_INSTRUCTION, new QName(target), data);
    else this.inner.instruction(target, data, isInert);
  }

  private leave(isDocument: boolean): void {
    this.closeTree(this.inner!, isDocument);
    this.inner = undefined;
  }
}
