import type { DocumentInfo } from './document-info.js';
import { NamespaceScope } from './namespace-scope.js';
import type { NodeKind } from './node-kind.js';
import type { QName } from './qname.js';

/**
 * A string value. It may come as a finite number, which stands for `numberToString` of it: a number that is only
 * summed, compared or printed is then neither parsed nor escaped.
 */
export type Atom = string | number;

/** Says whether text that is only white space is dropped from elements of this name (XSLT 1.0 §3.4). */
export type StripTest = (element: XNode) => boolean;

/** Not frozen, since loops that see frozen and plain arrays are slower than those that see one kind. */
export const NO_NODES: readonly XNode[] = [];

/**
 * The protocol through which the runtime reads every tree: parsed, temporary, adapted and spliced. It shows the XPath
 * data model, so text nodes are never empty and never adjacent, and `xmlns` is no attribute. A node keeps its identity,
 * and no array that a node hands out may be changed.
 *
 * The `child…` methods take the `nameKey` of an element. They have defaults on top of `kids`, which a lazy tree
 * overrides to leave the siblings unbuilt. Precompiled stylesheets call this protocol, so it can only grow.
 */
export abstract class XNode {
  /** @internal */
  declare kind: NodeKind;
  /**
   * @internal Kind and expanded name in one interned string, so that a name test is one comparison: `local` or
   * `{uri}local` for an element, the same behind `@` for an attribute, `?target`, `#text`, `#comment`,
   * `#document` and `#namespace`.
   */
  declare nameKey: string;
  /** @internal */
  declare parent: XNode | undefined;
  /** @internal The place in `parent.kids()` or `parent.attrs()`. It need not be right until that has been called. */
  declare index: number;

  /** @internal `NO_NAME` for the kinds without one. */
  abstract qname(): QName;

  /** @internal */
  abstract kids(): readonly XNode[];

  /** @internal */
  abstract attrs(): readonly XNode[];

  /** @internal Must not use the call stack in proportion to the depth of the tree. */
  abstract stringValue(): string;

  /** @internal */
  abstract documentInfo(): DocumentInfo;

  /**
   * @internal On a root: the same document without the text that `test` drops, `xml:space` permitting. The tree
   * itself stays as it is, and a lazy one gives a lazy one.
   */
  abstract stripped(test: StripTest): XNode;

  /** @internal The namespaces in scope on an element. */
  namespaces(): NamespaceScope {
    return NamespaceScope.EMPTY;
  }

  /** @internal A number that orders this node among its siblings, and is known without building them. */
  siblingRank(): number {
    return this.index;
  }

  /**
   * @internal A short cut past `kids`: the text of an element that is known to hold nothing else, `''` included.
   * A tree may always answer `undefined`.
   */
  soleText(): string | undefined {
    return undefined;
  }

  /** @internal The path in the model, for a node that shows a part of one. */
  modelPath(): string | undefined {
    return undefined;
  }

  /** @internal */
  rootNode(): XNode {
    let root: XNode = this.parent ?? this;
    while (root.parent !== undefined) root = root.parent;
    return root;
  }

  /** @internal `key` starts with `@`. */
  attributeNamed(key: string): XNode | undefined {
    const attributes = this.attrs();
    for (let i = 0; i < attributes.length; i++) if (attributes[i].nameKey === key) return attributes[i];
    return undefined;
  }

  /** @internal `key` starts with `@`. */
  attributeText(key: string): string | undefined {
    return this.attributeNamed(key)?.stringValue();
  }

  /**
   * @internal Gives the children that a search for descendants must visit: at least those that have this name or may
   * hold elements.
   */
  branches(_key: string): readonly XNode[] {
    return this.soleText() === undefined ? this.kids() : NO_NODES;
  }

  /** @internal The first child of this name. */
  childNamed(key: string): XNode | undefined {
    return this.kids().find((child) => child.nameKey === key);
  }

  /** @internal The next child with the name of `previous`. */
  childAfter(previous: XNode): XNode | undefined {
    const kids = this.kids();
    for (let i = previous.index + 1; i < kids.length; i++) if (kids[i].nameKey === previous.nameKey) return kids[i];
    return undefined;
  }

  /** @internal */
  childrenNamed(key: string): readonly XNode[] {
    const found = [];
    for (let child = this.childNamed(key); child !== undefined; child = this.childAfter(child)) found.push(child);
    return found;
  }

  /** @internal */
  childCount(key: string): number {
    return this.childrenNamed(key).length;
  }

  /** @internal `position` is any number, and counts from 1 among the children of this name. */
  childAt(key: string, position: number): XNode | undefined {
    return this.childrenNamed(key)[position - 1];
  }

  /** @internal The string value of the first child of this name. */
  childAtom(key: string): Atom | undefined {
    return this.childNamed(key)?.stringValue();
  }

  /** @internal The string values of the children of this name: an array only where there are several. */
  childAtoms(key: string): Atom | readonly Atom[] | undefined {
    const first = this.childNamed(key);
    if (first === undefined || this.childAfter(first) === undefined) return first?.stringValue();
    return this.childrenNamed(key).map((child) => child.stringValue());
  }
}
