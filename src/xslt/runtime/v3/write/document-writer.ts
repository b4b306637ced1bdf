import { DocumentInfo } from '../../../../dom/document-info.js';
import { DOCUMENT } from '../../../../dom/node-kind.js';
import { type QName, XML_NAMESPACE } from '../../../../dom/qname.js';
import { TreeBuilder } from '../../../../dom/tree/tree-builder.js';
import type { TreeNode } from '../../../../dom/tree/tree-node.js';
import { splitAtSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { Budget } from '../../../../errors/budget.js';
import type { Render } from '../../render.js';
import { ContentWriter } from './content-writer.js';
import type { StrictStartTag } from './strict-start-tag.js';

/** Builds one temporary tree. */
export class DocumentWriter extends ContentWriter {
  protected readonly builder: TreeBuilder;
  private readonly budget: Budget;
  /** Text that the builder does not have yet. */
  private plain = '';
  private length = 0;
  private nodes = 0;
  /** The element of which the open start tag is a copy. */
  private original: XNode | undefined = undefined;

  constructor(render: Render, baseUri: string | undefined) {
    super();
    this.budget = render.budget;
    this.builder = new TreeBuilder(new DocumentInfo());
    this.builder.info.baseUri = baseUri;
  }

  copies(node: XNode): void {
    if (node.kind !== DOCUMENT) this.original = node;
  }

  override attribute(name: QName, value: string): void {
    this.budget.allowLength((this.length += value.length));
    const isId = name.uri === XML_NAMESPACE && name.local === 'id';
    super.attribute(name, isId ? splitAtSpace(value).join(' ') : value);
  }

  override comment(text: string): void {
    this.beforeLeaf(text).comment(text);
  }

  override instruction(target: string, data: string): void {
    this.beforeLeaf(data).processingInstruction(target, data);
  }

  root(): TreeNode {
    return this.completed().finish();
  }

  protected addElement({ name, scope, names, values, count }: StrictStartTag): void {
    this.count(1 + count);
    const element = this.settled().startElement(name, scope, names, values, count);
    const { original } = this;
    this.original = undefined;
    for (let i = 0; i < count; i++) {
      const isId = names[i].uri === XML_NAMESPACE && names[i].local === 'id';
      if (isId || (original !== undefined && original.documentInfo().ids?.get(values[i]) === original)) {
        const ids = (this.builder.info.ids ??= new Map());
        if (!ids.has(values[i])) ids.set(values[i], element);
      }
    }
  }

  protected endElement(): void {
    this.settled().endElement();
  }

  protected addText(text: string): void {
    this.budget.allowLength((this.length += text.length));
    if ((this.plain += text).length > 4096) this.budget.grown(this.plain);
  }

  protected beforeLeaf(text: string): TreeBuilder {
    this.budget.allowLength((this.length += text.length));
    this.count(1);
    this.beforeChild();
    return this.settled();
  }

  protected completed(): TreeBuilder {
    this.budget.letGo(this.nodes);
    this.nodes = 0;
    return this.settled();
  }

  private count(nodes: number): void {
    this.nodes += nodes;
    this.budget.addNodes(nodes);
  }

  private settled(): TreeBuilder {
    this.builder.text(this.plain);
    this.plain = '';
    return this.builder;
  }
}
