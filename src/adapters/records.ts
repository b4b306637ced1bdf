// This is the hot path of a view: lists of objects that no option or adapter affects. Calls between small functions
// would cost as much as the work itself, so each function handles the whole common case and delegates the rest.
import { NO_NODES, type XNode } from '../dom/x-node.js';
import { adaptValue } from './adapt-value.js';
import { AdapterNode } from './adapter-node.js';
import { learnSlot, listed, namedSlot, type Slot } from './bean-children.js';
import { type Bean, hasGetter, propertyKeys } from './bean-properties.js';
import { ABSENT, literalShape } from './classify.js';
import { CROWD } from './key-scans.js';
import { labelOf } from './label.js';
import { pickChild, pickedOf } from './list-children.js';
import { UNREAD } from './memo-node.js';
import { readFailed } from './model-errors.js';
import type { PropertyFilter } from './property-filter.js';
import { BEAN, BY_NAME, BY_POSITION, LIST, RECORD, RECORDS, REPEATED } from './traits.js';

/**
 * Making all items at once is quicker. A walk does so once the list is at most this many times as long as the part that
 * it has visited.
 */
const LOOK_AHEAD = 32;

/** The child for a member that is no plain object or array, or that is its own ancestor. */
export function otherItem(list: AdapterNode, i: number, value: unknown, filter: PropertyFilter | undefined): XNode {
  return adaptValue(list, 'item', i, value, filter, REPEATED)!;
}

export function literalTraits(shape: number): number {
  return shape === BEAN ? BEAN | BY_NAME | RECORD | REPEATED : LIST | BY_POSITION | RECORDS | REPEATED;
}

/** As `namedSlot`, for a `RECORD`. */
export function recordSlot(bean: AdapterNode, key: string): Slot | typeof UNREAD {
  if (bean.memoKey1 === key) return bean.memoValue1 as Slot;
  if (bean.memoKey2 === key) return bean.memoValue2 as Slot;
  for (let cell = bean.memoRest; cell !== undefined; cell = cell.next) if (cell.key === key) return cell.value as Slot;
  const { adaptation } = bean;
  if (adaptation.isCrowded || labelOf(key).traits !== 0) return namedSlot(bean, key);
  const filter = bean.pathFilter?.step(key);
  if (filter === null) return undefined;

  const subject = bean.subject as Bean;
  let value;
  let shape = ABSENT;
  try {
    let found = false;
    let count = 0;
    for (const own in subject) {
      count++;
      if (own === key && Object.prototype.hasOwnProperty.call(subject, own)) {
        value = subject[own];
        found = true;
      }
    }
    if (count > CROWD) adaptation.isCrowded = true;
    if (!found) {
      if (!hasGetter(subject, key)) return undefined;
      value = subject[key];
    }
    if (typeof value === 'object' && value !== null && filter === undefined) shape = literalShape(value);
  } catch (cause) {
    readFailed(bean, key, cause);
  }

  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') {
    if (shape === ABSENT || adaptation.encloses(bean, value as object)) return learnSlot(bean, key, value, filter);
    value = new AdapterNode(adaptation, bean, key, key, value, value, undefined, literalTraits(shape));
    adaptation.admit(value, 1);
  }
  bean.remember(key, value);
  return value;
}

/** As `listChildren`, for `RECORDS`. */
export function recordItems(list: AdapterNode): readonly XNode[] {
  const { adaptation } = list;
  const members = list.subject as unknown[];
  const { length } = members;
  adaptation.allowNodes(list, length);
  const picked = pickedOf(list);
  const filter = list.pathFilter?.step(0) ?? undefined;
  const children = new Array<XNode>(length);
  for (let i = 0; i < length; i++) {
    let child = picked !== undefined && i < picked.length ? picked[i] : undefined;
    if (child === undefined) {
      let value;
      let shape = ABSENT;
      try {
        value = members[i];
        if (typeof value === 'object' && value !== null) shape = literalShape(value);
      } catch (cause) {
        readFailed(list, i, cause);
      }
      if (shape === ABSENT || (shape === LIST && filter !== undefined) || adaptation.encloses(list, value as object)) {
        child = otherItem(list, i, value, filter);
      } else {
        child = new AdapterNode(adaptation, list, 'item', i, value, value, filter, literalTraits(shape));
        adaptation.admit(child as AdapterNode, 1);
      }
      child.index = i;
    }
    children[i] = child;
  }
  return children;
}

/** The memo is a linked list, so a record with more keys than this gets all its children at once. */
const MOST_REMEMBERED = 24;

/** `branches` for a `RECORD`: its primitives go into the memo, and get no nodes. */
export function recordBranches(bean: AdapterNode, name: string): readonly XNode[] | undefined {
  if (bean.pathFilter !== undefined) return undefined;
  const keys = listed(bean, propertyKeys);
  if (keys.length > MOST_REMEMBERED) return undefined;
  let branches: XNode[] | undefined;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (labelOf(key).traits !== 0) return undefined;
    let slot = bean.recall(key);
    if (slot === UNREAD) {
      try {
        slot = (bean.subject as Bean)[key];
      } catch (cause) {
        readFailed(bean, key, cause);
      }
      if (typeof slot === 'string' || typeof slot === 'number') bean.remember(key, slot);
      else slot = learnSlot(bean, key, slot, undefined);
    }
    if (typeof slot === 'object' || (key === name && slot !== undefined)) (branches ??= []).push(bean.childNamed(key)!);
  }
  return branches ?? NO_NODES;
}

/** Gives the child at an index to a caller that walks `RECORDS` from the start and is likely to continue. */
export function walkedItem(list: AdapterNode, index: number): XNode | undefined {
  let children = list.childList;
  if (children === undefined) {
    if ((list.subject as unknown[]).length > (index + 1) * LOOK_AHEAD) return pickChild(list, index);
    children = list.childList = recordItems(list);
  }
  return index < children.length ? children[index] : undefined;
}
