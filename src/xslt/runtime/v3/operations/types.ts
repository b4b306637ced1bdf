// The tests and conversions that the static types could not settle.
import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { QName } from '../../../../dom/qname.js';
import { describeType } from '../../../types/describe.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import type { FunctionSignature, SequenceType } from '../../../types/sequence-type.js';
import { atomize, atomizeOne, stringOfItem } from '../../xdm/atomize.js';
import { isCastable } from '../../xdm/cast.js';
import { convertTo } from '../../xdm/convert.js';
import { describeValue } from '../../xdm/describe-value.js';
import { Closure, type FunctionItem } from '../../xdm/function-item.js';
import { isInstance } from '../../xdm/instance-of.js';
import { Atomic, type AtomicValue, isList, isNode, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { functionOf } from '../../xdm/look-up.js';
import { firstItem, unboxed } from './items.js';
import type { Render3 } from '../render.js';

const OPTIONAL_STRING: SequenceType = { item: { type: 'atomic', name: 'string' }, occurs: '?' };
const OPTIONAL_DOUBLE: SequenceType = { item: { type: 'atomic', name: 'double' }, occurs: '?' };

/** Converts to `xs:string?`. */
export function stringArgument(value: Sequence, code: W3cCode, role: string): Item | undefined {
  const item = isList(value) && value.length < 2 ? value[0] : value;
  if (item === undefined || typeof item === 'string') return item;
  return !isList(item) && isNode(item) ? item.stringValue() : firstItem(convertTo(item, OPTIONAL_STRING, code, role));
}

/** Converts to `xs:double?`, without the box. */
export function doubleArgument(value: Sequence, code: W3cCode, role: string): unknown {
  if (typeof value === 'number') return value;
  return value instanceof Atomic && value.type === 'double'
    ? value.value
    : unboxed(firstItem(convertTo(value, OPTIONAL_DOUBLE, code, role)));
}

export function canCast(
  value: Sequence,
  target: Parameters<typeof isCastable>[1],
  optional: boolean,
  namespaces?: NamespaceScope,
  defaultUri?: string,
): boolean {
  const values = itemsOf(atomize(value)) as readonly AtomicValue[];
  return values.length === 1 ? isCastable(values[0], target, namespaces, defaultUri) : optional && values.length === 0;
}

export function treatedAs(value: Sequence, type: SequenceType): Sequence {
  return isInstance(value, type)
    ? value
    : raise('XPDY0050', `"treat as" expects ${describeType(type)}, but the value is ${describeValue(value)}`);
}

export function closureOf(name: QName | undefined, signature: FunctionSignature, call: Closure['call']): FunctionItem {
  return new Closure(name, signature, call);
}

/** `concat#arity`. */
export function concatFunction(c: Render3, name: QName, arity: number): FunctionItem {
  if (!Number.isSafeInteger(arity)) raise('FOAR0002', 'The number after concat# is too large');
  c.budget.allowItems(arity);
  c.budget.spend(arity >> 6);
  const params = new Array<SequenceType>(arity).fill({ item: { type: 'atomic', name: 'anyAtomicType' }, occurs: '?' });
  return new Closure(
    name,
    { params, returns: { item: { type: 'atomic', name: 'string' }, occurs: '1' } },
    (...args) => {
      const texts = args.map((arg) => stringOfItem(atomizeOne(arg, 'A value that is concatenated')));
      c.budget.allowLength(texts.reduce((length, text) => length + text.length, 0));
      return texts.join('');
    },
  );
}

/** XPath 3.1 §3.1.5.1. The placeholders are `undefined`. */
export function partiallyApplied(value: Sequence, given: readonly (Sequence | undefined)[]): FunctionItem {
  const base = functionOf(value, given.length);
  const { params, returns } = base.signature;
  const fixed = given.map((arg, i) =>
    arg === undefined ? arg : convertTo(arg, params[i], 'XPTY0004', `Argument ${i + 1} of the function`),
  );
  return new Closure(undefined, { params: params.filter((_, i) => given[i] === undefined), returns }, (...rest) => {
    let next = 0;
    return base.call(...fixed.map((arg) => arg ?? rest[next++]));
  });
}
