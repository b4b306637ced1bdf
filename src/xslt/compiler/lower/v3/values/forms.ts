// Changes how a value is held, and nothing else.
import { mayBeMany, type SequenceType } from '../../../../types/sequence-type.js';
import { isOf } from '../../../infer/v3/sequence-types.js';
import { ABSENT, atomText, first, invoke, invokeOnList, known, NO_ITEMS, one } from '../../../ir/build-sequences.js';
import { type Expression, typeOf, type ValueType } from '../../../ir/expression.js';
import { type Form, formOf, isSingle, isSmallInteger, type Typed } from './typed.js';

/** What the IR may take for granted about a value of this form and type. */
export function yieldsOf(form: Form, type: SequenceType, bare = false): ValueType {
  if (form === 'nodes' || form === 'items') return form === 'nodes' ? 'node-set' : 'items';
  if (type.occurs !== '1' || form === 'atom' || isOf(type, 'error')) return 'item';
  if (form === 'double') return 'number';
  return isOf(type, 'boolean') ? 'boolean' : bare && isOf(type, 'string') ? 'string' : 'item';
}

/** The first item, or `undefined`. */
export function toItem({ ir, form }: Typed): Expression {
  if (form === 'nodes' || form === 'items') return first(ir);
  return form === 'item' ? ir : invoke(form === 'double' ? 'boxedDouble' : 'boxedAtom', 'item', [ir]);
}

/** A `Sequence`, which is never `undefined`. */
export function toItems(value: Typed): Expression {
  if (value.ir === ABSENT) return NO_ITEMS;
  if (value.form === 'items' || (value.form === 'nodes' && !isSingle(value))) return value.ir;
  return value.type.occurs === '1' ? toItem(value) : invoke('orEmpty', 'items', [toItem(value)]);
}

/** Something that a loop can go through. */
export function toLoop(value: Typed): Expression {
  return value.form === 'nodes' || value.form === 'items' ? value.ir : known(toItem(value), 'item');
}

/** An array, even of one item. */
export function toList(value: Typed): Expression {
  if (value.form === 'nodes') return value.ir;
  return value.form === 'items'
    ? invoke('itemsOf', 'items', [value.ir])
    : invoke('listOfItem', 'items', [toItem(value)]);
}

/** A node-set, from a value that is known to hold only nodes. */
export function toNodes(value: Typed): Expression {
  if (value.form === 'nodes') return value.ir;
  return isSingle(value)
    ? one(toItem(value), value.type.occurs === '1')
    : invokeOnList('sortedNodes', 'node-set', [value.ir]);
}

/** A string or `undefined`, from one string, URI or untyped value at most. */
export function toText(value: Typed): Expression {
  const isCertain = value.type.occurs === '1';
  if (value.form === 'atom') return isCertain ? atomText(value.ir) : invoke('optionalAtomText', 'item', [value.ir]);
  const yields = isCertain ? 'string' : 'item';
  return value.bare ? known(toItem(value), yields) : invoke('unboxed', yields, [toItem(value)]);
}

/** A number or `undefined`, from one number or untyped value at most. */
export function toNumber(value: Typed): Expression {
  if (value.double !== undefined) return value.double;
  if (value.form === 'double' || isSmallInteger(value)) return value.ir;
  const yields = value.type.occurs === '1' ? 'number' : 'item';
  if (value.form === 'atom') return invoke('atomDouble', yields, [value.ir]);
  return invoke('optionalDouble', yields, [toItem(value)]);
}

/** The value in another form, which its type must allow. */
export function toForm(value: Typed, form: Form): Expression {
  if (value.form === form || (value.ir === ABSENT && form !== 'items' && form !== 'nodes')) return value.ir;
  if (form === 'items' || form === 'nodes') return form === 'items' ? toItems(value) : toNodes(value);
  return form === 'item' ? toItem(value) : invoke('unboxed', yieldsOf(form, value.type), [toItem(value)]);
}

/** From code that gives an `Item` or `undefined` of this type. */
export function fromItem(item: Expression, type: SequenceType): Typed {
  const form = formOf(type);
  const yields = yieldsOf(form, type);
  if (form !== 'item') return { ir: invoke('unboxed', yields, [item]), form, type };
  return { ir: typeOf(item) === 'item' ? known(item, yields) : item, form, type };
}

/** From code that gives a `Sequence` of this type. */
export function fromItems(items: Expression, type: SequenceType): Typed {
  const sequence = known(items, 'items');
  return mayBeMany(type.occurs) ? { ir: sequence, form: 'items', type } : fromItem(first(sequence), type);
}
