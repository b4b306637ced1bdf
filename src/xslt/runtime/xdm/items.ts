// The values of XSLT 3.0 and XPath 3.1, in the form that shows their type at run time.
import type { QName } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';
import type { AtomicName } from '../../types/atomic-types.js';
import type { FunctionItem } from './function-item.js';
import { asArray, LONG_SEQUENCE } from './long-sequences.js';

/**
 * An atomic value that no JavaScript primitive stands for. It has no field `kind` or `nameKey`, and nor has a
 * function item, so generated code can run a node test on any item.
 *
 * | type                                     | `value`                            |
 * | ---------------------------------------- | ---------------------------------- |
 * | `untypedAtomic`, `anyURI`, below `string` | a string                           |
 * | `double`, `float`                        | a number                           |
 * | below `integer`                          | an `Integer`                       |
 * | `QName`, `NOTATION`                      | a `QName`                          |
 * | `hexBinary`, `base64Binary`              | a `Uint8Array`                     |
 * | `decimal`, dates, times and durations    | an object of the module for each   |
 */
export class Atomic<Value = unknown> {
  constructor(
    readonly type: AtomicName,
    readonly value: Value,
  ) {}
}

/** An `xs:integer`: a safe integer that is never -0, and a `bigint` only beyond those. */
export type Integer = number | bigint;

/** A string is an `xs:string`, and a boolean an `xs:boolean`. */
export type AtomicValue = string | boolean | Integer | Atomic;

/** Maps and arrays are function items. */
export type Item = AtomicValue | XNode | FunctionItem;

/** One item may stand bare or in an array. An array is never changed once it is passed on, and never nests. */
export type Sequence = Item | readonly Item[];

export const EMPTY: readonly never[] = [];

export const isList = Array.isArray as (value: Sequence) => value is readonly Item[];

/** The items as an array that is quick to go through. */
export function itemsOf(value: Sequence): readonly Item[] {
  return isList(value) ? (value.length < LONG_SEQUENCE ? value : asArray(value)) : [value];
}

export function isAtomic(item: Item): item is AtomicValue {
  return typeof item !== 'object' || item instanceof Atomic;
}

/** This test is quicker than `instanceof`, which would walk a long chain of prototypes. */
export function isNode(item: Item): item is XNode {
  return typeof item === 'object' && (item as XNode).kind !== undefined;
}

export function typeOfAtomic(value: AtomicValue): AtomicName {
  if (typeof value === 'object') return value.type;
  return typeof value === 'string' ? 'string' : typeof value === 'boolean' ? 'boolean' : 'integer';
}

export const boxDouble = (value: number): Atomic<number> => new Atomic('double', value);
export const boxUntyped = (text: string): Atomic<string> => new Atomic('untypedAtomic', text);
export const boxUri = (text: string): Atomic<string> => new Atomic('anyURI', text);
export const boxQName = (name: QName): Atomic<QName> => new Atomic('QName', name);

/** The text of a value that is known to be a string of any type, a URI or untyped. */
export function textOf(value: Item): string {
  return typeof value === 'string' ? value : (value as Atomic<string>).value;
}

export function appendTo(items: Item[], sequence: Sequence): void {
  if (!isList(sequence)) return void items.push(sequence);
  const list = itemsOf(sequence);
  for (let i = 0; i < list.length; i++) items.push(list[i]);
}
