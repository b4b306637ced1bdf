import type { NamespaceScope } from '../namespace-scope.js';
import type { QName } from '../qname.js';

/** Takes a result tree as events. An attribute or a namespace that comes after a child is dropped. */
export interface Receiver {
  /** `scope` holds the namespace nodes to give the element, beside those that its name and attributes need. */
  start(name: QName, scope: NamespaceScope): void;
  attribute(name: QName, value: string): void;
  namespace(prefix: string, uri: string): void;
  end(): void;
  /** Writes a whole element that has this text and nothing else, if that is quicker than events, and says so. */
  leaf?(name: QName, scope: NamespaceScope, text: string): boolean;
  text(text: string): void;
  /** Text with `disable-output-escaping`. */
  unescaped(text: string): void;
  comment(text: string): void;
  /** `isInert` says that the data is the stylesheet's own text, and needs no guard: see `hasOnlyInertTags`. */
  instruction(target: string, data: string, isInert?: boolean): void;
}
