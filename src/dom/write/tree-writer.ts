import type { Budget } from '../../errors/budget.js';
import type { NamespaceScope } from '../namespace-scope.js';
import type { QName } from '../qname.js';
import { TreeBuilder } from '../tree/tree-builder.js';
import type { TreeNode } from '../tree/tree-node.js';
import type { Receiver } from './receiver.js';
import { StartTag } from './start-tag.js';

/** Builds a temporary tree. As long as only text arrives, it is just a string. */
export class TreeWriter implements Receiver {
  /** Text that the builder does not have yet. */
  private plain = '';
  private length = 0;
  private nodes = 0;
  private builder: TreeBuilder | undefined = undefined;
  private tag: StartTag | undefined = undefined;
  private open = false;

  constructor(private readonly budget: Budget) {}

  /** A tree cannot be built from ready markup. */
  enter(): boolean {
    return false;
  }

  start(name: QName, scope: NamespaceScope): void {
    const outer = this.child().current.namespaces();
    (this.tag ??= new StartTag()).begin(name, scope, outer);
    this.open = true;
  }

  attribute(name: QName, value: string): void {
    this.budget.allowLength((this.length += value.length));
    if (this.open) this.tag!.attribute(name, value);
  }

  namespace(prefix: string, uri: string): void {
    if (this.open) this.tag!.namespace(prefix, uri);
  }

  end(): void {
    this.settled().endElement();
  }

  text(text: string): void {
    if (text.length === 0) return;
    this.budget.allowLength((this.length += text.length));
    if (this.open) this.settled();
    if ((this.plain += text).length > 4096) this.budget.grown(this.plain);
  }

  unescaped(text: string): void {
    if (text.length > 0) this.child().unescapedText(text);
  }

  comment(text: string): void {
    this.child().comment(text);
  }

  instruction(target: string, data: string): void {
    this.child().processingInstruction(target, data);
  }

  /** The root of the tree, or the text if that is all there is. */
  finish(): TreeNode | string {
    return this.builder === undefined ? this.plain : this.root();
  }

  root(): TreeNode {
    const root = this.settled().finish();
    this.budget.letGo(this.nodes);
    this.nodes = 0;
    return root;
  }

  private child(): TreeBuilder {
    this.nodes++;
    this.budget.addNodes(1);
    return this.settled();
  }

  private settled(): TreeBuilder {
    this.builder ??= new TreeBuilder();
    if (this.plain !== '') {
      this.builder.text(this.plain);
      this.plain = '';
    } else if (this.open) {
      const { name, scope, names, values, count } = this.tag!;
      this.nodes += count;
      this.budget.addNodes(count);
      this.builder.startElement(name, scope, names, values, count);
      this.open = false;
    }
    return this.builder;
  }
}
