import { DocumentInfo } from '../../../../dom/document-info.js';
import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  NAMESPACE,
  type NodeKind,
  PROCESSING_INSTRUCTION,
  TEXT,
} from '../../../../dom/node-kind.js';
import { intern, QName, XML_NAMESPACE } from '../../../../dom/qname.js';
import { UNESCAPED } from '../../../../dom/tree/tree-builder.js';
import { TreeNode } from '../../../../dom/tree/tree-node.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { Item } from '../../xdm/items.js';
import type { Render } from '../../render.js';
import { baseUriOfNode } from '../structures/nodes.js';
import { DocumentWriter } from './document-writer.js';
import { ItemCollector } from './item-collector.js';

const XML_BASE = `@{${XML_NAMESPACE}}base`;

/** Builds a document or an element that is an item of a sequence. */
class ItemTreeWriter extends DocumentWriter {
  override unescaped(text: string): void {
    if (text === '') this.text(text);
    else this.beforeLeaf(text).unescapedText(text);
  }

  /** XSLT 3.0 §11.9.2. */
  takeProperties(original: XNode, isShallow: boolean | undefined): void {
    const { info } = this.builder;
    if (isShallow || original.attributeNamed(XML_BASE) === undefined) info.baseUri = baseUriOfNode(original);
    const { unparsedEntities, publicIds, attributeTypes } = original.documentInfo();
    info.attributeTypes = attributeTypes;
    if (original.kind === DOCUMENT) Object.assign(info, { unparsedEntities, publicIds });
  }

  element(): TreeNode {
    return this.completed().detach();
  }
}

function keyOf(kind: NodeKind, name: QName): string {
  if (kind === TEXT) return '#text';
  if (kind === ATTRIBUTE) return name.attributeKey;
  return kind === COMMENT ? '#comment' : kind === NAMESPACE ? '#namespace' : intern(`?${name.local}`);
}

/** Gathers a sequence. Items stay themselves, and events make nodes that have no parent. */
export class SequenceWriter extends ItemCollector<ItemTreeWriter> {
  private readonly items: Item[] = [];

  /**
   * `isFinal` says that the sequence may be on its way to the page, as the result of a template with `as` is. Only
   * then does `disable-output-escaping` hold in it (XSLT 3.0 §26.2).
   */
  constructor(
    private readonly render: Render,
    private readonly baseUri: string | undefined,
    private readonly isFinal = true,
  ) {
    super();
  }

  override item(item: Item): void {
    if (!this.isFinal && typeof item === 'object' && (item as TreeNode).label === UNESCAPED)
      this.text((item as TreeNode).stringValue());
    else super.item(item);
  }

  override unescaped(text: string): void {
    if (this.isFinal) super.unescaped(text);
    else this.text(text);
  }

  copies(node: XNode, isShallow?: boolean): void {
    if (this.depth === 1) this.inner!.takeProperties(node, isShallow);
    this.inner!.copies(node);
  }

  finish(): Item[] {
    return this.items;
  }

  protected addItem(item: Item): void {
    this.items.push(item);
    if (this.items.length % 256 === 0) this.render.budget.allowItems(this.items.length);
  }

  protected addLeaf(kind: NodeKind, name: QName, value: string): void {
    const info = new DocumentInfo();
    // The other kinds take their base URI from a parent (XDM 3.1 §6).
    if (kind === PROCESSING_INSTRUCTION) info.baseUri = this.baseUri;
    if (kind === ATTRIBUTE && name.uri !== '' && name.prefix === '') {
      name = new QName(name.local, name.uri, name.uri === XML_NAMESPACE ? 'xml' : 'ns_1');
    }
    const region = { info, scope: NamespaceScope.EMPTY };
    this.addItem(new TreeNode(kind, keyOf(kind, name), name, undefined, 0, 0, region, value));
  }

  protected openTree(): ItemTreeWriter {
    return new ItemTreeWriter(this.render, this.baseUri);
  }

  protected closeTree(inner: ItemTreeWriter, isDocument: boolean): void {
    this.addItem(isDocument ? inner.root() : inner.element());
  }
}
