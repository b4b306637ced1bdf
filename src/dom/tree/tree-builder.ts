import { chargeText, LONG_TEXT } from '../../errors/long-text.js';
import { DocumentInfo } from '../document-info.js';
import { NamespaceScope } from '../namespace-scope.js';
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, type NodeKind, PROCESSING_INSTRUCTION, TEXT } from '../node-kind.js';
import { intern, NO_NAME, QName } from '../qname.js';
import { isBlank, preservesSpace } from '../white-space.js';
import type { StripTest } from '../x-node.js';
import { NO_TREE_NODES, TreeNode, type TreeRegion } from './tree-node.js';

/** The label of a text node that is written without escaping (XSLT 1.0 §16.4). */
export const UNESCAPED = new QName('');

/** Builds a tree from well-formed events in document order. It joins adjacent text and checks nothing. */
export class TreeBuilder {
  readonly root: TreeNode;
  /** The open element, or the root. */
  current: TreeNode;
  private order = 1;
  private pendingText = '';
  /** The children of all open elements, so that each gets an array of the exact size when it ends. */
  private readonly stack: TreeNode[] = [];
  private top = 0;
  /** Where on the stack the children of `current` start. */
  private base = 0;
  private readonly preserving: boolean[] = [];

  constructor(
    readonly info = new DocumentInfo(),
    private readonly strip?: StripTest,
  ) {
    const region = { info, scope: NamespaceScope.EMPTY };
    this.root = this.current = new TreeNode(DOCUMENT, '#document', NO_NAME, undefined, 0, 0, region, undefined);
  }

  /** The first `count` of `names` and `values` are the attributes. Those arrays are not kept. */
  startElement(
    name: QName,
    scope: NamespaceScope,
    names: readonly QName[],
    values: readonly string[],
    count: number,
  ): TreeNode {
    this.flushText();
    const outer = this.current.region;
    const region = outer.scope === scope ? outer : { info: this.info, scope };
    const element = this.append(ELEMENT, name.key, name, region, undefined);
    if (count > 0) {
      const attributes = [this.attribute(element, names[0], values[0], 0)];
      for (let i = 1; i < count; i++) attributes.push(this.attribute(element, names[i], values[i], i));
      // An array that has grown holds spare room, and a copy does not.
      element.attributeList = count > 1 ? attributes.slice() : attributes;
    }
    if (this.strip !== undefined) {
      this.preserving.push(preservesSpace(element, this.preserving.at(-1) === true));
    }
    this.current = element;
    this.base = this.top;
    return element;
  }

  endElement(): void {
    const element = this.current;
    this.close(element);
    if (this.strip !== undefined) this.preserving.pop();
    this.current = element.parent!;
    this.base = this.top - element.index - 1;
  }

  text(text: string): void {
    this.pendingText += text;
  }

  unescapedText(text: string): void {
    this.flushText();
    this.append(TEXT, '#text', UNESCAPED, this.current.region, text);
  }

  comment(text: string): TreeNode {
    this.flushText();
    return this.append(COMMENT, '#comment', NO_NAME, this.current.region, text);
  }

  processingInstruction(target: string, data: string): TreeNode {
    this.flushText();
    return this.append(PROCESSING_INSTRUCTION, intern(`?${target}`), new QName(target), this.current.region, data);
  }

  /** Takes the element that has just ended out of the tree, to be the root of one of its own. */
  detach(): TreeNode {
    const element = this.stack[--this.top];
    element.parent = undefined;
    return element;
  }

  finish(): TreeNode {
    this.close(this.root);
    return this.root;
  }

  private close(node: TreeNode): void {
    if (this.top === this.base) {
      node.content = this.takeText();
      if (node.content.length > LONG_TEXT) this.noteLong(node.content);
      node.childList = node.content === '' ? NO_TREE_NODES : undefined;
      // Reserves a position in document order for the text node, in case it is built later.
      this.order++;
    } else {
      this.flushText();
      node.childList = this.stack.slice(this.base, this.top);
      this.top = this.base;
    }
  }

  private attribute(element: TreeNode, name: QName, value: string, index: number): TreeNode {
    if (value.length > LONG_TEXT) this.noteLong(value);
    return new TreeNode(ATTRIBUTE, name.attributeKey, name, element, index, this.order++, element.region, value);
  }

  private append(kind: NodeKind, key: string, name: QName, region: TreeRegion, content: string | undefined): TreeNode {
    if (content !== undefined && content.length > LONG_TEXT) this.noteLong(content);
    const node = new TreeNode(kind, key, name, this.current, this.top - this.base, this.order++, region, content);
    this.stack[this.top++] = node;
    return node;
  }

  private noteLong({ length }: string): void {
    this.info.longestText = Math.max(this.info.longestText, length);
    chargeText(length);
  }

  private flushText(): void {
    if (this.pendingText === '') return;
    const text = this.takeText();
    if (text !== '') this.append(TEXT, '#text', NO_NAME, this.current.region, text);
  }

  private takeText(): string {
    const text = this.pendingText;
    this.pendingText = '';
    if (this.strip === undefined || text === '' || !isBlank(text)) return text;
    return this.preserving.at(-1) === false && this.strip(this.current) ? '' : text;
  }
}
