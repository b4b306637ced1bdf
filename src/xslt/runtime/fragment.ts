import { TreeBuilder } from '../../dom/tree/tree-builder.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import { chargeText } from '../../errors/long-text.js';

/** A result tree fragment (XSLT 1.0 §11.1). Most hold only text, and get no tree unless one is asked for. */
export class Fragment {
  private tree: TreeNode | undefined = undefined;

  constructor(readonly content: string | TreeNode) {}

  text(): string {
    if (typeof this.content !== 'string') return this.content.stringValue();
    chargeText(this.content.length);
    return this.content;
  }

  root(): TreeNode {
    if (typeof this.content !== 'string') return this.content;
    if (this.tree === undefined) {
      const builder = new TreeBuilder();
      builder.text(this.content);
      this.tree = builder.finish();
    }
    return this.tree;
  }
}
