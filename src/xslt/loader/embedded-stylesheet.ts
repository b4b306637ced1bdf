import { nextBelow } from '../../dom/descendants.js';
import { ELEMENT } from '../../dom/node-kind.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import type { XNode } from '../../dom/x-node.js';
import { fail } from '../../errors/fail.js';

/** As in browsers, an `id` attribute counts without a DTD that declares it. */
export function elementWithId(root: XNode, id: string): XNode | undefined {
  let found = root.documentInfo().ids?.get(id);
  for (let node = nextBelow(root, root); found === undefined && node !== undefined; node = nextBelow(node, root)) {
    if (node.kind === ELEMENT && node.attributeText('@id') === id) found = node;
  }
  return found;
}

/** Cuts a freshly parsed document down to the element that a fragment identifier names (XSLT 1.0 §2.7). */
export function keepEmbedded(root: TreeNode, id: string, file: string | undefined): TreeNode {
  const found = elementWithId(root, id);
  if (found === undefined) fail('NO_STYLESHEET', `No element has the id "${id}"`, { file });
  found.parent = root;
  found.index = 0;
  root.childList = [found as TreeNode];
  return root;
}

export function fragmentOf(href: string): string | undefined {
  const fragment = /#(.+)/.exec(href)?.[1];
  try {
    return fragment && decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
