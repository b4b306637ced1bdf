import { copyNode } from '../../../dom/write/copy-node.js';
import { TreeWriter } from '../../../dom/write/tree-writer.js';
import type { XNode } from '../../../dom/x-node.js';
import type { Budget } from '../../../errors/budget.js';
import { toXNode } from '../../../proxy/to-x-node.js';
import { withoutMarks } from './guard-html.js';

class UnmarkingWriter extends TreeWriter {
  override text(text: string): void {
    super.text(withoutMarks(text));
  }
}

/** Copies the tree that SaxonJS has built, which is `null` for an empty result. */
export function toResultTree(result: Node | null, budget: Budget): XNode {
  const writer = new UnmarkingWriter(budget);
  if (result) copyNode(toXNode(result), writer);
  return writer.root();
}
