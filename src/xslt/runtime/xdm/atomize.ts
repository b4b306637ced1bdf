// The typed value, the truth and the string of items (XPath 3.1 §2.4).
import { TEXT, DOCUMENT } from '../../../dom/node-kind.js';
import type { XNode } from '../../../dom/x-node.js';
import { primitiveOf } from '../../types/atomic-types.js';
import { raise } from '../../types/raise.js';
import { XdmArray } from './array.js';
import { castTo } from './cast.js';
import { describeValue } from './describe-value.js';
import { flattenArrays } from './flatten.js';
import { Atomic, type AtomicValue, isAtomic, isList, isNode, type Item, itemsOf, type Sequence } from './items.js';
import { stringOfAtomic } from './atomic-text.js';

function typedValue(node: XNode): AtomicValue {
  const text = node.stringValue();
  return node.kind <= TEXT || node.kind === DOCUMENT ? new Atomic('untypedAtomic', text) : text;
}

function atomizeItem(item: Item): AtomicValue {
  if (isAtomic(item)) return item;
  if (isNode(item)) return typedValue(item);
  raise('FOTY0013', `A string, a number or a node is needed here, but the value is ${describeValue(item)}`);
}

export function atomize(sequence: Sequence): AtomicValue | readonly AtomicValue[] {
  if (typeof sequence !== 'object') return sequence;
  if (!isList(sequence)) {
    if (isNode(sequence)) return typedValue(sequence);
    return sequence instanceof XdmArray ? flattenArrays(sequence).map(atomizeItem) : atomizeItem(sequence);
  }
  const items = itemsOf(sequence);
  let i = 0;
  while (i < items.length && isAtomic(items[i])) i++;
  if (i === items.length) return items as readonly AtomicValue[];
  const values = items.slice() as AtomicValue[];
  for (; i < items.length; i++) {
    const item = items[i];
    if (isNode(item)) values[i] = typedValue(item);
    else if (!isAtomic(item)) return flattenArrays(items).map(atomizeItem);
  }
  return values;
}

/** `role` names the value for a message, as in "The first operand of +". */
export function atomizeOne(sequence: Sequence, role: string): AtomicValue | undefined {
  if (typeof sequence !== 'object') return sequence;
  const values = atomize(sequence);
  if (!isList(values)) return values;
  if (values.length > 1) raise('XPTY0004', `${role} must be a single value, but is ${describeValue(sequence)}`);
  return values.length === 0 ? undefined : values[0];
}

export function atomizeExactlyOne(sequence: Sequence, role: string): AtomicValue {
  return atomizeOne(sequence, role) ?? raise('XPTY0004', `${role} must be a single value, but is an empty sequence`);
}

export function effectiveBoolean(sequence: Sequence): boolean {
  if (typeof sequence !== 'object') return !!sequence;
  if (isList(sequence)) {
    if (sequence.length === 0) return false;
    if (isNode(sequence[0])) return true;
    if (sequence.length === 1) return effectiveBoolean(sequence[0]);
  } else if (sequence instanceof Atomic) {
    const { type, value } = sequence;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return !!value;
    if (primitiveOf(type) === 'decimal') return castTo(sequence, 'boolean') as boolean;
  } else if (isNode(sequence)) return true;
  raise('FORG0006', `The value is ${describeValue(sequence)}, which is neither true nor false. Test it with exists()`);
}

export function stringOfItem(item: Item | undefined): string {
  if (typeof item === 'string') return item;
  if (item === undefined) return '';
  if (isNode(item)) return item.stringValue();
  if (isAtomic(item)) return stringOfAtomic(item);
  raise('FOTY0014', `The value is ${describeValue(item)}, which has no string value. To show it, use serialize()`);
}
