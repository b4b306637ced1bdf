import type { XNode } from '../dom/x-node.js';
import { adaptValue } from './adapt-value.js';
import { AdapterNode } from './adapter-node.js';
import { readFailed } from './model-errors.js';
import { Sequence } from './sequence.js';
import { ENTRY, MAP, REPEATED, SHAPE } from './traits.js';

const PICKED = '#picked';

/** The children that have been made by position, with holes for the others. */
export function pickedOf(list: AdapterNode): (XNode | undefined)[] | undefined {
  const picked = list.recall(PICKED);
  return typeof picked === 'object' ? (picked as (XNode | undefined)[]) : undefined;
}

/** The members of a list or a map: at least the first `count`, if there are that many. */
function membersOf(list: AdapterNode, count: number): ArrayLike<unknown> {
  const { subject } = list;
  return subject instanceof Sequence ? subject.take(count, list) : (subject as ArrayLike<unknown>);
}

export function countMembers(list: AdapterNode): number {
  return (list.subject instanceof Sequence ? list.subject.size : undefined) ?? membersOf(list, Infinity).length;
}

function adaptItem(list: AdapterNode, members: ArrayLike<unknown>, index: number): XNode | undefined {
  const filter = list.pathFilter?.step(index);
  if (filter === null) return undefined;
  let value;
  try {
    value = members[index];
  } catch (cause) {
    readFailed(list, index, cause);
  }
  return adaptValue(list, 'item', index, value, filter, REPEATED);
}

/** The pairs that `MapAdapter` is given may be anything, and may have getters. */
function partOf(pair: unknown, part: number, node: AdapterNode, index?: number): unknown {
  try {
    return (pair as unknown[])[part];
  } catch (cause) {
    readFailed(node, index, cause);
  }
}

function adaptEntry(map: AdapterNode, members: ArrayLike<unknown>, index: number): XNode | undefined {
  const pair = members[index];
  const first = partOf(pair, 0, map, index);
  const key = typeof first === 'string' ? first : index;
  const filter = map.pathFilter?.step(key);
  if (filter === null) return undefined;
  const entry = new AdapterNode(map.adaptation, map, 'entry', key, undefined, pair, filter, ENTRY | REPEATED);
  map.adaptation.admit(entry, 1);
  return entry;
}

export function entryChildren(entry: AdapterNode): XNode[] {
  return ['key', 'value'].flatMap(
    (name, i) => adaptValue(entry, name, undefined, partOf(entry.subject, i, entry), entry.pathFilter, REPEATED) ?? [],
  );
}

/** One child of a `BY_POSITION` list or map whose other children have not been made. */
export function pickChild(list: AdapterNode, index: number): XNode | undefined {
  if (!Number.isInteger(index) || index < 0) return undefined;
  const members = membersOf(list, index + 1);
  if (index >= members.length) return undefined;
  let picked = pickedOf(list);
  if (picked === undefined) list.remember(PICKED, (picked = []));
  let child = picked[index];
  if (child === undefined) {
    child = ((list.traits & SHAPE) === MAP ? adaptEntry : adaptItem)(list, members, index)!;
    child.index = index;
    picked[index] = child;
  }
  return child;
}

/** All children of a list or a map, with those that have been picked. */
export function listChildren(list: AdapterNode, isMap: boolean): XNode[] {
  const members = membersOf(list, Infinity);
  const { length } = members;
  list.adaptation.allowNodes(list, length);
  const picked = pickedOf(list);
  const children = new Array<XNode>(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    let child = picked?.[i];
    child ??= isMap ? adaptEntry(list, members, i) : adaptItem(list, members, i);
    if (child === undefined) continue;
    child.index = count;
    children[count++] = child;
  }
  if (count < length) children.length = count;
  return children;
}
