import { DOCUMENT, ELEMENT } from '../dom/node-kind.js';
import type { XNode } from '../dom/x-node.js';
import { proxyChild } from '../proxy/proxy-children.js';
import type { Adaptation } from './adaptation.js';
import { AdapterNode } from './adapter-node.js';
import { CellNode, fitsCell } from './cell-node.js';
import { ABSENT, ASYNC_ITERABLE, type Choice, classify, literalShape, PROMISE } from './classify.js';
import { labelOf } from './label.js';
import { adapterFailed, notAwaited, readFailed } from './model-errors.js';
import type { PropertyFilter } from './property-filter.js';
import type { Segment } from './property-path.js';
import {
  BEAN,
  BY_NAME,
  BY_POSITION,
  CYCLE,
  ESCAPED,
  LIST,
  MAP,
  NIL,
  RECORD,
  RECORDS,
  REGISTERED,
  REPEATED,
  ROOT,
  SCALAR,
  SPLICE,
} from './traits.js';

type Filter = PropertyFilter | undefined;

/** Gives the traits that let a node make its children one at a time, unless an option or an adapter rules that out. */
function laziness(shape: number, node: AdapterNode): number {
  const { rules, registry } = node.adaptation;
  const filter = node.pathFilter;
  if (rules.struts) return 0;
  const untouched = rules.nulls !== 'omit' && !registry.coversLiterals && !registry.coversPrimitives;
  if (shape === BEAN) return untouched && node.traits & REPEATED ? BY_NAME | RECORD : BY_NAME;
  if (rules.nulls === 'omit' || (shape !== LIST && shape !== MAP)) return 0;
  if (filter !== undefined && !(shape === LIST && filter.keepsAllItems())) return 0;
  return untouched && Array.isArray(node.subject) ? BY_POSITION | RECORDS : BY_POSITION;
}

/** Sets the shape of a new node, and counts the node against the limits. */
function settle(node: AdapterNode, shape: number): AdapterNode {
  const { adaptation, original } = node;
  if (shape > NIL) {
    const cyclic = typeof original === 'object' && adaptation.encloses(node.parent!, original as object);
    node.traits |= cyclic ? CYCLE : laziness(shape, node);
  }
  node.traits |= shape;
  adaptation.admit(node, 1);
  return node;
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
  if (fitsCell(value) && (traits & ESCAPED) === 0) {
    const cell = new CellNode(parent, name, key, value, traits | SCALAR).asNode();
    adaptation.admit(cell, 1);
    return cell;
  }
  return settle(new AdapterNode(adaptation, parent, name, key, value, value, filter, traits), shape);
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
  const { standIns } = adaptation.budget;
  if (standIns?.has(value)) return adaptValue(parent, name, key, standIns.get(value), filter, traits);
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
      adapter.placeAdapter(adaptation, parent, name, key, value, subject, filter, traits | REGISTERED);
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
  return settle(node ?? new AdapterNode(adaptation, parent, name, key, value, subject, filter, traits), shape);
}

/** A value that would be left out as a property counts as `null` in a list, in a map entry and at the root. */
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
  const label = labelOf(name);
  const root = adaptValue(document, label.name, undefined, value, filter, label.traits)!;
  root.index = 0;
  document.childList = [root];
  return document;
}
