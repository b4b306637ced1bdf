import { chargeText } from '../../errors/long-text.js';
import type { DocumentInfo } from '../document-info.js';
import { BranchBase } from '../w3c/bases.js';
import type { NamespaceScope } from '../namespace-scope.js';
import { ELEMENT, type NodeKind, TEXT } from '../node-kind.js';
import { NO_NAME, type QName } from '../qname.js';
import { type Atom, NO_NODES, type StripTest, type XNode } from '../x-node.js';
import { firstFrom, indexedChildren, WIDE } from './child-index.js';
import { stripTree } from './strip-tree.js';

export const NO_TREE_NODES = NO_NODES as readonly TreeNode[];

/** What many nodes of a tree have in common, kept apart to make each of them smaller. */
export interface TreeRegion {
  readonly info: DocumentInfo;
  readonly scope: NamespaceScope;
}

/** A node of a parsed or temporary tree. One class serves all kinds, so that code which walks it sees one shape. */
export class TreeNode extends BranchBase {
  declare parent: TreeNode | undefined;
  declare label: QName;
  declare region: TreeRegion;
  /** Grows with document order within the tree. */
  declare order: number;
  /** The string value, except on a document or an element that holds more than one piece of text. */
  declare content: string | undefined;
  /** Left out on an element that holds only text, until someone asks for that text as a node. */
  declare childList: readonly TreeNode[] | undefined;
  declare attributeList: readonly TreeNode[];

  constructor(
    kind: NodeKind,
    nameKey: string,
    label: QName,
    parent: TreeNode | undefined,
    index: number,
    order: number,
    region: TreeRegion,
    content: string | undefined,
  ) {
    super();
    this.kind = kind;
    this.nameKey = nameKey;
    this.parent = parent;
    this.index = index;
    this.label = label;
    this.region = region;
    this.order = order;
    this.content = content;
    this.childList = NO_TREE_NODES;
    this.attributeList = NO_TREE_NODES;
  }

  qname(): QName {
    return this.label;
  }

  kids(): readonly TreeNode[] {
    return this.childList ?? this.buildText();
  }

  private buildText(): readonly TreeNode[] {
    const order = this.order + this.attributeList.length + 1;
    return (this.childList = [new TreeNode(TEXT, '#text', NO_NAME, this, 0, order, this.region, this.content)]);
  }

  attrs(): readonly TreeNode[] {
    return this.attributeList;
  }

  stringValue(): string {
    return this.content ?? this.joinText();
  }

  private joinText(): string {
    let text = '';
    let count = 0;
    const pending: TreeNode[] = [];
    for (let node: TreeNode | undefined = this.childList![0]; node !== undefined; node = pending.pop(), count++) {
      const siblings = node.parent!.childList!;
      if (node.index + 1 < siblings.length) pending.push(siblings[node.index + 1]);
      if (node.content === undefined) pending.push(node.childList![0]);
      else if (node.kind <= TEXT) text += node.content;
    }
    chargeText(text.length, count);
    return text;
  }

  documentInfo(): DocumentInfo {
    return this.region.info;
  }

  stripped(test: StripTest): XNode {
    return stripTree(this, test);
  }

  override soleText(): string | undefined {
    return this.kind === ELEMENT ? this.content : undefined;
  }

  override branches(): readonly TreeNode[] {
    return this.childList ?? NO_TREE_NODES;
  }

  override namespaces(): NamespaceScope {
    return this.region.scope;
  }

  override attributeNamed(key: string): TreeNode | undefined {
    const attributes = this.attributeList;
    for (let i = 0; i < attributes.length; i++) if (attributes[i].nameKey === key) return attributes[i];
    return undefined;
  }

  override attributeText(key: string): string | undefined {
    return this.attributeNamed(key)?.content;
  }

  override childNamed(key: string): TreeNode | undefined {
    return this.childFrom(0, key);
  }

  override childAfter(previous: XNode): TreeNode | undefined {
    return this.childFrom((previous as TreeNode).index + 1, (previous as TreeNode).nameKey);
  }

  private childFrom(start: number, key: string): TreeNode | undefined {
    const kids = this.childList;
    if (kids === undefined) return undefined;
    const end = Math.min(kids.length, start + WIDE);
    for (let i = start; i < end; i++) if (kids[i].nameKey === key) return kids[i];
    return end < kids.length ? firstFrom(indexedChildren(kids, key), end) : undefined;
  }

  override childrenNamed(key: string): readonly TreeNode[] {
    const kids = this.childList ?? NO_TREE_NODES;
    if (kids.length > WIDE) return indexedChildren(kids, key);
    const found = [];
    for (let i = 0; i < kids.length; i++) if (kids[i].nameKey === key) found.push(kids[i]);
    return found;
  }

  override childAtom(key: string): Atom | undefined {
    return this.childFrom(0, key)?.stringValue();
  }

  override childAtoms(key: string): Atom | readonly Atom[] | undefined {
    const first = this.childFrom(0, key);
    if (first === undefined) return undefined;
    return this.childFrom(first.index + 1, key) === undefined ? first.stringValue() : super.childAtoms(key);
  }
}
