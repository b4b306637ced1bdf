import { DOCUMENT, ELEMENT } from '../dom/node-kind.js';
import type { XNode } from '../dom/x-node.js';
import { proxyChild } from '../proxy/proxy-children.js';
import type { Adaptation } from './adaptation.js';
import { AdapterNode } from './adapter-node.js';
import { ABSENT, ASYNC_ITERABLE, type Choice, classify, literalShape, PROMISE } from './classify.js';
import { labelOf } from './label.js';
import { adapterFailed, notAwaited, readFailed } from './model-errors.js';
import type { PropertyFilter } from './property-filter.js';
import type { Segment } from './property-path.js';
import { BEAN, BY_NAME, BY_POSITION, CYCLE, LIST, MAP, NIL, REGISTERED, ROOT, SCALAR, SPLICE } from './traits.js';

type Filter = PropertyFilter | undefined;

/** The trait that lets the children of a node be made one by one, if nothing stands against it. */
function laziness(shape: number, { rules }: Adaptation, filter: Filter): number {
  if (rules.struts) return 0;
  if (shape === BEAN) return BY_NAME;
  if (rules.nulls === 'omit' || (shape !== LIST && shape !== MAP)) return 0;
  return filter === undefined || (shape === LIST && filter.keepsAllItems()) ? BY_POSITION : 0;
}

function traitsOf(shape: number, parent: AdapterNode, value: unknown, filter: Filter): number {
  const { adaptation } = parent;
  const cyclic = typeof value === 'object' && shape > NIL && adaptation.encloses(parent, value as object);
  return shape | (cyclic ? CYCLE : laziness(shape, adaptation, filter));
}

/**
 * The element for a value below `parent`, or `undefined` if it has none. `filter` is the state below `key`, and
 * `traits` are those that come from the place.
 */
export function adaptValue(
  parent: AdapterNode,
  name: string,
  key: Segment | undefined,
  value: unknown,
  filter: Filter,
  traits: number,
): XNode | undefined {
  const { adaptation } = parent;
  let shape = ABSENT;
  if (typeof value === 'object') {
    try {
      if (value !== null && !adaptation.registry.coversLiterals) shape = literalShape(value);
    } catch (cause) {
      readFailed(parent, key, cause);
    }
  } else if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    if (!adaptation.registry.coversPrimitives) shape = SCALAR;
  }
  if (shape === ABSENT) return adaptOther(parent, name, key, value, filter, traits);
  traits |= traitsOf(shape, parent, value, filter);
  const node = new AdapterNode(adaptation, parent, name, key, value, value, filter, traits);
  adaptation.admit(node, 1);
  return node;
}

function adaptOther(
  parent: AdapterNode,
  name: string,
  key: Segment | undefined,
  value: unknown,
  filter: Filter,
  traits: number,
): XNode | undefined {
  const { adaptation } = parent;
  let choice: Choice;
  try {
    choice = classify(value, adaptation);
  } catch (cause) {
    readFailed(parent, key, cause);
  }
  let [shape, subject] = choice;
  const Adapter = choice[2];
  if (shape === PROMISE || shape === ASYNC_ITERABLE) notAwaited(parent, key, shape === PROMISE);
  if (shape === ABSENT && keepsItsPlace(parent, key)) shape = NIL;
  if (shape === ABSENT) return undefined;
  if (shape === SPLICE && adaptation.rules.splicesInPlace && isElementOrDocument(value)) {
    return proxyChild(parent, value as Node, adaptation);
  }

  let node: AdapterNode | undefined;
  if (Adapter !== undefined) {
    try {
      const adapter = (node = new Adapter());
      adapter.place(adaptation, parent, name, key, value, subject, filter, traits | REGISTERED);
      shape = adapter.openAdapter();
    } catch (cause) {
      adapterFailed(parent, key, cause);
    }
  }
  if (shape === NIL) {
    const { nulls } = adaptation.rules;
    if (nulls === 'omit' && parent.kind !== DOCUMENT) return undefined;
    [node, shape, subject] = [undefined, nulls === 'text' ? SCALAR : NIL, null];
  }
  node ??= new AdapterNode(adaptation, parent, name, key, value, subject, filter, traits);
  node.traits |= traitsOf(shape, parent, value, filter);
  adaptation.admit(node, 1);
  return node;
}

/** What has no element as a property counts as `null` in a list, in a map entry and at the root. */
function keepsItsPlace(parent: AdapterNode, key: Segment | undefined): boolean {
  return typeof key !== 'string' || parent.kind === DOCUMENT;
}

function isElementOrDocument(value: unknown): boolean {
  const { nodeType } = value as Node;
  return nodeType === ELEMENT || (nodeType === DOCUMENT && Boolean((value as Document).documentElement));
}

/** A document whose root element shows a value. */
export function adaptRoot(adaptation: Adaptation, name: string, value: unknown, filter: Filter): AdapterNode {
  const document = new AdapterNode(
    adaptation,
    undefined,
    '#document',
    undefined,
    undefined,
    [name, value],
    filter,
    ROOT,
  );
  document.kind = DOCUMENT;
  const { qname, traits } = labelOf(name);
  const root = adaptValue(document, qname.key, undefined, value, filter, traits)!;
  root.index = 0;
  document.childList = [root];
  return document;
}
