// copy-of() and snapshot() (XSLT 3.0 §18.3, §18.4).
import { ATTRIBUTE, NAMESPACE } from '../../../../dom/node-kind.js';
import type { XNode } from '../../../../dom/x-node.js';
import { namespaceNodes } from '../../axes.js';
import { isNode, type Item, type Sequence } from '../../xdm/items.js';
import { nodeTable } from '../../node-table.js';
import type { Render3 } from '../render.js';
import { SequenceWriter } from '../write/sequence-writer.js';
import { closeCopy, copyItems, openCopy } from '../write/write-items.js';

/** Notes what a node is a copy of, which accumulators ask. The nodes below it follow from that. */
function noted(c: Render3, copy: XNode, original: XNode): XNode {
  nodeTable<XNode>(c, 'originals').set(copy, original);
  return copy;
}

function copyOfNode(c: Render3, node: XNode): XNode {
  const out = new SequenceWriter(c, undefined);
  copyItems(node, out);
  return noted(c, out.finish()[0] as XNode, node);
}

function snapshotOfNode(c: Render3, node: XNode): XNode {
  if (node.parent === undefined) return copyOfNode(c, node);
  const ancestors: XNode[] = [];
  for (let above: XNode | undefined = node.parent; above !== undefined; above = above.parent) ancestors.push(above);
  const out = new SequenceWriter(c, undefined);
  const root = ancestors[ancestors.length - 1];
  for (const ancestor of ancestors.toReversed()) {
    openCopy(ancestor, out, true);
    if (ancestor === root) out.copies(root);
  }
  if (node.kind !== ATTRIBUTE && node.kind !== NAMESPACE) copyItems(node, out);
  for (const ancestor of ancestors) closeCopy(ancestor, out);
  let parent = noted(c, out.finish()[0] as XNode, root);
  for (let i = ancestors.length - 2; i >= 0; i--) parent = noted(c, parent.kids()[0], ancestors[i]);
  if (node.kind === ATTRIBUTE) return parent.attributeNamed(node.nameKey)!;
  if (node.kind !== NAMESPACE) return noted(c, parent.kids()[0], node);
  return namespaceNodes(c, parent).find((copy) => copy.qname().local === node.qname().local)!;
}

export function copiesOf(c: Render3, items: readonly Item[]): Sequence {
  return items.map((item) => (isNode(item) ? copyOfNode(c, item) : item));
}

export function snapshotsOf(c: Render3, items: readonly Item[]): Sequence {
  return items.map((item) => (isNode(item) ? snapshotOfNode(c, item) : item));
}
