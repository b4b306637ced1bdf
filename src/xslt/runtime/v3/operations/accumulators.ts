// Accumulators (XSLT 3.0 §18.2). The values for a tree are worked out in document order, as far as they are asked for.
import { ATTRIBUTE, NAMESPACE } from '../../../../dom/node-kind.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { raise } from '../../../types/raise.js';
import { isNode, itemsOf, type Sequence } from '../../xdm/items.js';
import { nodeTable } from '../../node-table.js';
import type { Render3 } from '../render.js';
import { isCatchable } from '../structures/errors.js';
import type { ItemReceiver } from '../write/item-receiver.js';
import { SequenceWriter } from '../write/sequence-writer.js';
import { copyItems } from '../write/write-items.js';
import type { Routine } from './state.js';

type Step = Routine<[node: XNode, ends: boolean, value: Sequence | undefined], Sequence>;

/** An error is kept, and raised only if a value from there on is asked for. */
type Value = Sequence | XsltViewError;

interface Walk {
  readonly before: Map<XNode, Value>;
  readonly after: Map<XNode, Value>;
  /** What is visited next. */
  node: XNode;
  ends: boolean;
  value: Value | undefined;
  isRunning: boolean;
}

/** Says which accumulators apply to the tree of a node. All apply to a tree of which nothing is said. */
export function withAccumulators(c: Render3, node: XNode, keys: readonly string[]): XNode {
  const applicable = c.table<XNode, readonly string[]>('accumulators');
  applicable.set(node.rootNode(), [...(applicable.get(node.rootNode()) ?? []), ...keys]);
  return node;
}

export function writeCopiesWithAccumulators(
  c: Render3,
  items: Sequence,
  copiesNamespaces: boolean,
  out: ItemReceiver,
): void {
  for (const item of itemsOf(items)) {
    const writer = new SequenceWriter(c, undefined);
    copyItems(item, writer, copiesNamespaces);
    const [copy] = itemsOf(writer.finish());
    if (isNode(item)) nodeTable(c, 'originals').set(copy as XNode, item);
    out.item(copy);
  }
}

/** The node that this one is a copy of, if the copy keeps its accumulators. */
function originalOf(c: Render3, node: XNode): XNode | undefined {
  if (c.table('originals').size === 0) return undefined;
  const originals = nodeTable<XNode>(c, 'originals');
  const way = [];
  let above: XNode | undefined = node;
  for (; above !== undefined && !originals.has(above); above = above.parent) way.push(above.index);
  return above && way.reduceRight((parent, index) => parent.kids()[index], originals.get(above)!);
}

function advance(c: Render3, walk: Walk, step: Step): void {
  const { node, ends } = walk;
  try {
    if (!(walk.value instanceof XsltViewError))
      walk.value = step(c, 0, node, ends, walk.value ?? step(c, 0, node, false, undefined));
  } catch (error) {
    if (!isCatchable(error)) throw error;
    walk.value = error;
  }
  (ends ? walk.after : walk.before).set(node, walk.value);
  const next = ends ? node.parent?.kids()[node.index + 1] : node.kids()[0];
  walk.node = next ?? (ends ? node.parent! : node);
  walk.ends = next === undefined;
}

export function accumulatedValue(
  c: Render3,
  site: number,
  step: Step,
  key: string,
  node: XNode,
  ends: boolean,
): Sequence {
  if (node.kind === ATTRIBUTE || node.kind === NAMESPACE)
    raise('XTTE3360', 'An attribute or a namespace node has no accumulated value');
  const original = originalOf(c, node);
  if (original !== undefined) return accumulatedValue(c, site, step, key, original, ends);
  const root = node.rootNode();
  if (c.table<XNode, readonly string[]>('accumulators').get(root)?.includes(key) === false) {
    raise(
      'XTDE3362',
      `The accumulator "${key}" does not apply to this document. Name it in use-accumulators, on xsl:mode for the source`,
    );
  }
  const walks = (c.memo<WeakMap<XNode, Walk>>(site).value ??= new WeakMap());
  if (!walks.has(root))
    walks.set(root, {
      before: new Map(),
      after: new Map(),
      node: root,
      ends: false,
      value: undefined,
      isRunning: false,
    });
  const walk = walks.get(root)!;
  const values = ends ? walk.after : walk.before;
  if (!values.has(node)) {
    if (walk.isRunning) raise('XTDE3400', `The accumulator "${key}" depends on itself`);
    walk.isRunning = true;
    while (!values.has(node)) advance(c, walk, step);
    walk.isRunning = false;
  }
  const value = values.get(node)!;
  if (value instanceof XsltViewError) throw value;
  return value;
}
