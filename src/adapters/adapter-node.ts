import type { DocumentInfo } from '../dom/document-info.js';
import { NamespaceScope } from '../dom/namespace-scope.js';
import { ELEMENT } from '../dom/node-kind.js';
import { NO_NAME, type QName } from '../dom/qname.js';
import { type Atom, NO_NODES, type StripTest, type XNode } from '../dom/x-node.js';
import { Budget } from '../errors/budget.js';
import { namedAmong } from '../proxy/named-children.js';
import { withPrefixesOf } from '../proxy/proxy-attributes.js';
import { adaptRoot } from './adapt-value.js';
import type { Adaptation } from './adaptation.js';
import type { AdapterFactory } from './adapter-factory.js';
import { nodeAtom, primitiveAtom } from './atoms.js';
import { ambiguousChildren, namedSlot, promoteSlot, rankChildren, type Slot } from './bean-children.js';
import { CellNode } from './cell-node.js';
import { labelOf } from './label.js';
import { countMembers, pickChild } from './list-children.js';
import { MemoNode, UNREAD } from './memo-node.js';
import { pathOf } from './model-errors.js';
import { buildAttributes, buildChildren, joinText, leafText } from './node-content.js';
import type { PropertyFilter } from './property-filter.js';
import type { Segment } from './property-path.js';
import { recordBranches, recordItems, recordSlot, walkedItem } from './records.js';
import {
  AMBIGUOUS,
  BY_NAME,
  BY_POSITION,
  CYCLE,
  ESCAPED,
  LIST,
  NIL,
  RECORD,
  RECORDS,
  REGISTERED,
  SCALAR,
  SHAPE,
  SPLICE,
} from './traits.js';

/** The keys under which a node keeps its own notes in the memo. No property can have such a key. */
const TEXT_MEMO = '#text';
const ATTRIBUTES_MEMO = '#attributes';

/**
 * An element that shows a value. To write an adapter, extend `AbstractAdapterElement` or one of its subclasses.
 *
 * All built-in kinds of value share this one class, so that the code of a stylesheet meets few shapes of node.
 */
export class AdapterNode extends MemoNode {
  /** @internal */
  declare parent: AdapterNode | undefined;
  /** @internal */
  declare adaptation: Adaptation;
  /** @internal */
  declare traits: number;
  /** @internal */
  declare depth: number;
  /** @internal The last segment of the path. The root, and the two children of a map entry, add none. */
  declare pathKey: Segment | undefined;
  /** @internal */
  declare pathFilter: PropertyFilter | undefined;
  /** @internal The value as the model holds it, by which cycles are judged. */
  declare original: unknown;
  /** @internal What the content is read from: see the shapes in `traits.ts`. */
  declare subject: unknown;
  /** @internal */
  declare childList: readonly XNode[] | undefined;

  constructor();
  /** @internal */
  constructor(...place: Place);
  constructor(
    adaptation?: Adaptation,
    parent?: AdapterNode,
    name = '',
    key?: Segment,
    original?: unknown,
    subject?: unknown,
    filter?: PropertyFilter,
    traits = 0,
  ) {
    super();
    this.kind = ELEMENT;
    this.nameKey = name;
    this.parent = parent;
    this.index = -1;
    this.adaptation = adaptation!;
    this.traits = traits;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.pathKey = key;
    this.pathFilter = filter;
    this.original = original;
    this.subject = subject;
    this.childList = undefined;
    this.memoKey1 = '';
    this.memoValue1 = undefined;
    this.memoKey2 = '';
    this.memoValue2 = undefined;
    this.memoRest = undefined;
  }

  getAdapterFactory(): AdapterFactory {
    return this.adaptation.factory;
  }

  /** The element above, or the document. */
  getParent(): AdapterNode | null {
    return this.parent ?? null;
  }

  /** The key as the model has it, before any escaping; `item` for a member of a list. */
  getPropertyName(): string {
    return this.traits & ESCAPED ? ((this.pathKey ?? (this.parent!.subject as unknown[])[0]) as string) : this.nameKey;
  }

  getPropertyValue(): unknown {
    return this.original;
  }

  /** @internal */
  qname(): QName {
    return this.kind === ELEMENT ? labelOf(this.nameKey).qname : NO_NAME;
  }

  /** @internal */
  kids(): readonly XNode[] {
    if (this.childList === undefined) {
      this.childList = (this.traits & RECORDS) !== 0 ? recordItems(this) : buildChildren(this);
      this.traits &= ~RECORD;
    }
    return this.childList;
  }

  /** @internal */
  attrs(): readonly XNode[] {
    const shape = this.traits & SHAPE;
    if ((this.traits & (ESCAPED | CYCLE | REGISTERED)) === 0 && shape !== NIL && shape !== SPLICE) return NO_NODES;
    let attributes = this.recall(ATTRIBUTES_MEMO);
    if (attributes === UNREAD) this.remember(ATTRIBUTES_MEMO, (attributes = buildAttributes(this)));
    return attributes as readonly XNode[];
  }

  /** @internal */
  override namespaces(): NamespaceScope {
    const bare = (this.traits & REGISTERED) === 0 && (this.traits & SHAPE) !== SPLICE;
    return bare ? NamespaceScope.EMPTY : withPrefixesOf(this.attrs(), NamespaceScope.EMPTY);
  }

  /** @internal */
  override soleText(): string | undefined {
    const shape = this.traits & SHAPE;
    if (shape !== SCALAR) return shape === NIL ? '' : undefined;
    let text = this.recall(TEXT_MEMO);
    if (text === UNREAD) this.remember(TEXT_MEMO, (text = leafText(this)));
    return text as string;
  }

  /** @internal */
  stringValue(): string {
    return this.soleText() ?? joinText(this);
  }

  /** @internal */
  documentInfo(): DocumentInfo {
    return this.adaptation.info;
  }

  /** @internal */
  stripped(test: StripTest): XNode {
    const [name, value] = this.subject as [string, unknown];
    return adaptRoot(this.adaptation.withStrip(test, new Budget(this.adaptation.limits)), name, value, this.pathFilter);
  }

  /** @internal */
  override modelPath(): string | undefined {
    return pathOf(this) || undefined;
  }

  /** @internal */
  override siblingRank(): number {
    if (this.index < 0 && this.parent!.readsByName()) rankChildren(this.parent!);
    return this.index;
  }

  private readsByName(): boolean {
    return (this.traits & BY_NAME) !== 0 && this.childList === undefined;
  }

  /** Whether this is a list or a map whose children all have this name, and can be made by position. */
  private listsByPosition(key: string): boolean {
    return (this.traits & BY_POSITION) !== 0 && key === ((this.traits & SHAPE) === LIST ? 'item' : 'entry');
  }

  /** Reads the memo's entry for a name. Gives `UNREAD` if the name cannot be looked up through the memo. */
  private slotNamed(key: string): Slot | typeof UNREAD {
    if ((this.traits & RECORD) !== 0) return recordSlot(this, key);
    return this.readsByName() ? namedSlot(this, key) : UNREAD;
  }

  /** @internal */
  override branches(key: string): readonly XNode[] {
    if ((this.traits & SHAPE) <= NIL) return NO_NODES;
    return ((this.traits & RECORD) !== 0 && recordBranches(this, key)) || this.kids();
  }

  /** @internal */
  override childNamed(key: string): XNode | undefined {
    if ((this.traits & RECORDS) !== 0) return key === 'item' ? walkedItem(this, 0) : undefined;
    const slot = this.slotNamed(key);
    return typeof slot === 'object' ? slot : this.childForSlot(key, slot);
  }

  private childForSlot(key: string, slot: Slot | typeof UNREAD): XNode | undefined {
    if (slot !== UNREAD) return slot === undefined ? undefined : promoteSlot(this, key, slot);
    if (this.readsByName()) return ambiguousChildren(this, key)[0];
    return this.listsByPosition(key) ? this.childAt(key, 1) : this.childFrom(0, key);
  }

  /** @internal */
  override childAfter(previous: XNode): XNode | undefined {
    if ((this.traits & RECORDS) !== 0) return walkedItem(this, previous.index + 1);
    const alone = (this.traits & BY_NAME) !== 0 && ((previous as AdapterNode).traits & AMBIGUOUS) === 0;
    return alone ? undefined : this.namesakeAfter(previous);
  }

  private namesakeAfter(previous: XNode): XNode | undefined {
    const { nameKey, index } = previous;
    if ((this.traits & BY_NAME) !== 0) {
      const namesakes = this.childrenNamed(nameKey);
      return namesakes[namesakes.indexOf(previous) + 1];
    }
    return this.listsByPosition(nameKey) ? this.childAt(nameKey, index + 2) : this.childFrom(index + 1, nameKey);
  }

  private childFrom(start: number, key: string): XNode | undefined {
    if ((this.traits & SHAPE) <= NIL || (this.traits & BY_POSITION) !== 0) return undefined;
    const kids = this.kids();
    for (let i = start; i < kids.length; i++) if (kids[i].nameKey === key) return kids[i];
    return undefined;
  }

  /** @internal */
  override childrenNamed(key: string): readonly XNode[] {
    return this.listsByPosition(key) ? this.kids() : this.selectChildren(key);
  }

  private selectChildren(key: string): readonly XNode[] {
    if ((this.traits & BY_POSITION) !== 0) return NO_NODES;
    if (!this.readsByName()) return namedAmong(this.kids(), key);
    const child = this.childNamed(key);
    if (child === undefined) return NO_NODES;
    return (child as AdapterNode).traits & AMBIGUOUS ? ambiguousChildren(this, key) : [child];
  }

  /** @internal */
  override childCount(key: string): number {
    if (!this.listsByPosition(key)) return this.childrenNamed(key).length;
    return this.childList?.length ?? countMembers(this);
  }

  /** @internal */
  override childAt(key: string, position: number): XNode | undefined {
    if (!this.listsByPosition(key)) return this.childrenNamed(key)[position - 1];
    return this.childList === undefined ? pickChild(this, position - 1) : this.childList[position - 1];
  }

  /** @internal */
  override childAtom(key: string): Atom | undefined {
    const slot = this.slotNamed(key);
    return slot === undefined ? slot : (primitiveAtom(slot, this) ?? nodeAtom(this.childNamed(key)));
  }

  /** @internal */
  override childAtoms(key: string): Atom | readonly Atom[] | undefined {
    const slot = this.slotNamed(key);
    const atom = primitiveAtom(slot, this);
    if (atom !== undefined || slot === undefined) return atom;
    const first = this.childNamed(key);
    if (first === undefined || this.childAfter(first) === undefined) return nodeAtom(first);
    return this.childrenNamed(key).map((child) => nodeAtom(child)!);
  }

  static {
    // With `extends`, a cell would get all the fields of this class too.
    Object.setPrototypeOf(CellNode.prototype, this.prototype);
  }
}

/** @internal Where a node stands and what it shows. */
export type Place = [
  adaptation: Adaptation,
  parent: AdapterNode | undefined,
  name: string,
  key: Segment | undefined,
  original: unknown,
  subject: unknown,
  filter: PropertyFilter | undefined,
  traits: number,
];
