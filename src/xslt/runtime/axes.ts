import { isChild, nextAfter, nextBelow } from '../../dom/descendants.js';
import { ELEMENT, NAMESPACE, TEXT } from '../../dom/node-kind.js';
import { QName, XML_NAMESPACE } from '../../dom/qname.js';
import { WIDE } from '../../dom/tree/child-index.js';
import { TreeNode } from '../../dom/tree/tree-node.js';
import { NO_NODES, type XNode } from '../../dom/x-node.js';
import { nodeTable } from './node-table.js';
import type { Render } from './render.js';
import type { NodeSet } from './values.js';
import { indexedDescendants, noteWalk } from './name-index.js';

/** The list in which the node stands at its `index`, for the sibling axes. */
export function siblingsOf(node: XNode): NodeSet {
  return isChild(node) ? node.parent!.kids() : NO_NODES;
}

/** The children, unless the only child is text. Such text has no node yet, and the caller does not need one. */
export function childrenBesideText(parent: XNode): NodeSet {
  return parent.soleText() === undefined ? parent.kids() : NO_NODES;
}

const elementLists = /* @__PURE__ */ new WeakMap<NodeSet, NodeSet>();

/** For a parent with many children it is the same list each time, so that `../*[$i]` in a loop is not quadratic. */
export function childElements(parent: XNode): NodeSet {
  const kids = childrenBesideText(parent);
  let elements = kids.length > WIDE ? elementLists.get(kids) : undefined;
  if (elements === undefined) {
    elements = kids.filter((child) => child.kind === ELEMENT);
    if (kids.length > WIDE) elementLists.set(kids, elements);
  }
  return elements;
}

/** `string(text())`, or `undefined` without such a child. */
export function firstText(parent: XNode): string | undefined {
  const sole = parent.soleText();
  if (sole !== undefined) return sole === '' ? undefined : sole;
  return parent
    .kids()
    .find((child) => child.kind === TEXT)
    ?.stringValue();
}

/** Evaluates `descendant::name` in one call, so that a lazy tree need not build most of its leaves. */
export function descendantsNamed(render: Render, top: XNode, key: string): NodeSet {
  const indexed = indexedDescendants(render, top, key);
  if (indexed !== undefined) return indexed;
  let steps = 0;
  const found = [];
  const above: { nodes: NodeSet; i: number }[] = [];
  let nodes = top.branches(key);
  for (let i = 0; i < nodes.length || above.length > 0;) {
    if (i === nodes.length) {
      ({ nodes, i } = above.pop()!);
      continue;
    }
    const node = nodes[i++];
    if (node.kind !== ELEMENT) continue;
    if (--render.fuel < 0) render.check();
    steps++;
    if (node.nameKey === key) found.push(node);
    const below = node.branches(key);
    if (below.length > 0) {
      above.push({ nodes, i });
      nodes = below;
      i = 0;
    }
  }
  noteWalk(render, top, steps);
  return found;
}

/** The elements of a name in the document of a node. */
export function allNamed(render: Render, site: number, node: XNode, key: string): NodeSet {
  const memo = render.memo<NodeSet>(site);
  const root = node.rootNode();
  return memo.has(root) ? memo.value! : memo.set(root, descendantsNamed(render, root, key));
}

export function ancestorNamed(node: XNode, key: string): XNode | undefined {
  let above = node.parent;
  while (above !== undefined && above.nameKey !== key) above = above.parent;
  return above;
}

/** Where the following axis starts. `nextBelow` goes on from there. */
export function firstFollowing(node: XNode): XNode | undefined {
  return isChild(node) ? nextAfter(node, undefined) : node.parent && nextBelow(node.parent, undefined);
}

/** The node before this one in document order, which may be its parent. */
export function previousNode(node: XNode): XNode | undefined {
  const siblings = siblingsOf(node);
  if (siblings.length === 0 || node.index === 0) return node.parent;
  node = siblings[node.index - 1];
  for (let kids = node.kids(); kids.length > 0; kids = node.kids()) node = kids[kids.length - 1];
  return node;
}

/** No tree holds namespace nodes. They are made here, once a render, so that each keeps its identity. */
export function namespaceNodes(render: Render, element: XNode): NodeSet {
  if (element.kind !== ELEMENT) return NO_NODES;
  const made = nodeTable<NodeSet>(render, 'namespace nodes');
  let nodes = made.get(element);
  if (nodes === undefined) {
    const scope = element.namespaces();
    const region = { info: element.documentInfo(), scope };
    const parent = element as TreeNode;
    nodes = [['xml', XML_NAMESPACE], ...scope.bindings()].map(
      ([prefix, uri], i) =>
        new TreeNode(NAMESPACE, '#namespace', new QName(prefix), parent, i, parent.order, region, uri),
    );
    render.budget.addNodes(nodes.length);
    made.set(element, nodes);
  }
  return nodes;
}
