import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { QName } from '../../../../dom/qname.js';
import type { Receiver } from '../../../../dom/write/receiver.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { Item } from '../../xdm/items.js';

/** Takes the result of a sequence constructor, by the rules of XSLT 3.0 §5.7. A misplaced attribute is an error. */
export interface ItemReceiver extends Receiver {
  /** Whether generated code may write this element as ready markup. */
  enter(name: QName, scope: NamespaceScope): boolean;
  /** Unless it `inherits`, the element does not pass its namespaces on to its children. */
  start(name: QName, scope: NamespaceScope, inherits?: boolean): void;
  /** A sequence keeps the item itself. In a tree, a node is copied and an atomic value becomes text. */
  item(item: Item): void;
  startDocument(): void;
  endDocument(): void;
  /** Says that the element or document just started is a copy, which keeps the base URI, IDs and entities of `node`. */
  copies?(node: XNode, isShallow?: boolean): void;
}
