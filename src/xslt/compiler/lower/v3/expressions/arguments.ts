// How values pass to and from the functions of the runtime: see `library/v3/signature.ts`.
import { mayBeMany, type SequenceType } from '../../../../types/sequence-type.js';
import { parseSequenceType } from '../../../../xpath/parse-sequence-type.js';
import { invoke } from '../../../ir/build-sequences.js';
import type { Expression, ValueType } from '../../../ir/expression.js';
import { fromItem, toForm, toItem, toList, toText, yieldsOf } from '../values/forms.js';
import type { Typed } from '../values/typed.js';

const parsed = new Map<string, SequenceType>();

/** A type of the function library. */
export function libraryType(text: string): SequenceType {
  if (!parsed.has(text)) parsed.set(text, parseSequenceType(text));
  return parsed.get(text)!;
}

export function bareInteger(value: Typed): Expression {
  return value.bare ? toItem(value) : invoke('unboxed', 'item', [toItem(value)]);
}

const atomicName = ({ item }: SequenceType): string | undefined => (item.type === 'atomic' ? item.name : undefined);

/** `value` has been converted to the type. */
export function runtimeArgument(value: Typed, type: SequenceType, skims = false): Expression {
  if (mayBeMany(type.occurs))
    return skims && value.form === 'items' ? invoke('listOfItems', 'items', [value.ir]) : toList(value);
  const name = atomicName(type);
  if (name === 'string') return toText(value);
  return name === 'double' ? toForm(value, 'double') : name === 'integer' ? bareInteger(value) : toItem(value);
}

/** `call` makes the call of a function that is declared to return `declared`. More may be known, as `type`. */
export function runtimeResult(declared: SequenceType, call: (yields: ValueType) => Expression, type = declared): Typed {
  if (mayBeMany(declared.occurs)) return { ir: call('items'), form: 'items', type };
  if (declared.occurs === '0') return { ir: call('item'), form: 'item', type };
  const name = atomicName(declared);
  if (name !== 'string' && name !== 'double' && name !== 'integer') return fromItem(call('item'), type);
  const form = name === 'double' ? 'double' : 'item';
  return { ir: call(yieldsOf(form, type, true)), form, type, bare: true };
}
