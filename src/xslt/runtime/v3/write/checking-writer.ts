import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { QName } from '../../../../dom/qname.js';
import type { XNode } from '../../../../dom/x-node.js';
import { describeType } from '../../../types/describe.js';
import { raise } from '../../../types/raise.js';
import {
  mayBeEmpty,
  mayBeMany,
  type NodeKindName,
  type NodeType,
  type SequenceType,
} from '../../../types/sequence-type.js';
import { describeValue } from '../../xdm/describe-value.js';
import { isItemOf } from '../../xdm/instance-of.js';
import type { Item } from '../../xdm/items.js';
import type { ItemReceiver } from './item-receiver.js';

/**
 * Checks the result of a template against its declared type while passing it on. Gathering the result first would build
 * each element once for every template around it. The type is `item()`, or a node's kind and name.
 */
export class CheckingWriter implements ItemReceiver {
  private readonly out: ItemReceiver;
  private depth = 0;
  private count = 0;

  constructor(
    out: ItemReceiver,
    private readonly type: SequenceType,
  ) {
    // Inside an element, the check of an outer template has nothing to see.
    this.out = out instanceof CheckingWriter && out.depth > 0 ? out.innermost() : out;
  }

  enter(): boolean {
    return false;
  }

  start(name: QName, scope: NamespaceScope, inherits?: boolean): void {
    if (this.depth++ === 0) this.admit('element', name.key);
    this.out.start(name, scope, inherits);
  }

  end(): void {
    this.depth--;
    this.out.end();
  }

  startDocument(): void {
    if (this.depth++ === 0) this.admit('document');
    this.out.startDocument();
  }

  endDocument(): void {
    this.depth--;
    this.out.endDocument();
  }

  copies(node: XNode): void {
    this.out.copies?.(node);
  }

  attribute(name: QName, value: string): void {
    if (this.depth === 0) this.admit('attribute', name.key);
    this.out.attribute(name, value);
  }

  namespace(prefix: string, uri: string): void {
    if (this.depth === 0) this.admit('namespace');
    this.out.namespace(prefix, uri);
  }

  text(text: string): void {
    if (this.depth === 0) this.admit('text');
    this.out.text(text);
  }

  unescaped(text: string): void {
    // A text node that is an item of a sequence is escaped as usual (XSLT 3.0 §26.2).
    if (this.depth === 0) this.text(text);
    else this.out.unescaped(text);
  }

  comment(text: string): void {
    if (this.depth === 0) this.admit('comment');
    this.out.comment(text);
  }

  instruction(target: string, data: string, isInert?: boolean): void {
    if (this.depth === 0) this.admit('processing-instruction', target);
    this.out.instruction(target, data, isInert);
  }

  item(item: Item): void {
    if (this.depth === 0) {
      if (!isItemOf(item, this.type.item)) this.refuse(`holds ${describeValue(item)}`);
      this.countOne();
    }
    this.out.item(item);
  }

  finish(): void {
    if (this.count === 0 && !mayBeEmpty(this.type.occurs)) this.refuse('is empty');
  }

  /** The first receiver on the way that is no check. All checks before it are inside an element too. */
  private innermost(): ItemReceiver {
    return this.out instanceof CheckingWriter ? this.out.innermost() : this.out;
  }

  private admit(kind: NodeKindName, name?: string): void {
    const wanted = this.type.item as NodeType;
    if ((wanted.kind ?? kind) !== kind || (wanted.name ?? name) !== name)
      this.refuse(`holds a node: ${kind}(${name ?? ''})`);
    this.countOne();
  }

  private countOne(): void {
    if (++this.count > (this.type.occurs === '0' ? 0 : 1) && !mayBeMany(this.type.occurs))
      this.refuse('has too many items');
  }

  private refuse(fault: string): never {
    raise('XTTE0505', `The result of the template must be ${describeType(this.type)}, but ${fault}`);
  }
}
