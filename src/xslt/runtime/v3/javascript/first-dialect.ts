// Calls of what was written for the values of XSLT 1.0: EXSLT, `view:json` and the application's functions.
import type { XNode } from '../../../../dom/x-node.js';
import { raise } from '../../../types/raise.js';
import { scriptSafeJson } from '../../exslt/json.js';
import { adapt, callExtension } from '../../extensions.js';
import { Fragment } from '../../fragment.js';
import { inDocumentOrder } from '../../node-sets.js';
import type { Value } from '../../values.js';
import { describeValue } from '../../xdm/describe-value.js';
import { boxDouble, boxUntyped, isAtomic, isNode, itemsOf, type Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { primitiveFor, toJavaScript } from './to-javascript.js';

export function toValue1(sequence: Sequence): Value {
  const items = itemsOf(sequence);
  if (items.every(isNode)) return inDocumentOrder([...items]);
  if (items.length > 1 || !isAtomic(items[0])) {
    raise('XPTY0004', `An EXSLT function takes nodes or one atomic value, but was given ${describeValue(items)}`);
  }
  const value = primitiveFor(items[0]);
  return typeof value === 'bigint' ? Number(value) : value;
}

export function fromValue1(value: Value): Sequence {
  return typeof value === 'number' ? boxDouble(value) : value instanceof Fragment ? value.root() : value;
}

/** A string is untyped, as it is in `params`, since JavaScript has no other way to give a date or a decimal. */
export function callUserFunction(c: Render3, uri: string, local: string, args: readonly Sequence[]): Sequence {
  const missing = `There is no function {${uri}}${local}. Pass it with the option functions`;
  const result = callExtension(c, uri, local, args.map(toJavaScript) as Value[], missing);
  return typeof result === 'string' ? boxUntyped(result) : fromValue1(result);
}

/** `view:json`. A map, an array or several atomic values are written as the model that they would make. */
export function viewJsonOf(c: Render3, sequence: Sequence): string {
  const items = itemsOf(sequence);
  const value = items.every(isNode) ? (items as readonly XNode[]) : adapt(c, 'result', toJavaScript(items));
  return scriptSafeJson(c.budget, value);
}
