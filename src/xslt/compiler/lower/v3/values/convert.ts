// The function conversion rules (XPath 3.1 §3.1.5.2), with as much decided now as the static types allow.
import type { AtomicOrUnion } from '../../../../types/atomic-types.js';
import { mayBeEmpty, mayBeMany, type SequenceType } from '../../../../types/sequence-type.js';
import { isItemSubtype, isSubtype } from '../../../../types/subtypes.js';
import { atomicType, firstOfType, isOf, isTextual } from '../../../infer/v3/sequence-types.js';
import { dataOf, invoke, invokeOnList } from '../../../ir/build-sequences.js';
import type { Scope } from '../scope.js';
import { atomized, atomizedOperand, firstValue, required } from './atomize.js';
import { ifPresent, inBranches } from './combine.js';
import { fromItem, fromItems, toItem, toItems, toNumber, toText } from './forms.js';
import { stringOf } from './text.js';
import { doubleValue, isNodes, isSingle, stringValue, type Typed } from './typed.js';

/** What is converted, for the error: its code, and a phrase such as "The value of $total". */
export interface Role {
  readonly code: string;
  readonly what: string;
}

export function converted(value: Typed, wanted: SequenceType | undefined, role: Role, scope: Scope): Typed {
  if (wanted === undefined || isSubtype(value.type, wanted)) return value;
  return inBranches(value, (branch) => {
    if (isSubtype(branch.type, wanted)) return branch;
    const known = wanted.occurs === '0' ? undefined : withoutTypeTest(branch, wanted, role, scope);
    if (known !== undefined) return mayBeEmpty(wanted.occurs) ? known : required(known, role.code, role.what);
    const call = mayBeMany(wanted.occurs) && wanted.item.type === 'atomic' ? invokeOnList : invoke;
    return fromItems(call('convertTo', 'items', [toItems(branch), dataOf(wanted), role.code, role.what]), wanted);
  });
}

/** The cases in which no item needs a test of its type at run time. The result may still be empty. */
function withoutTypeTest(value: Typed, wanted: SequenceType, role: Role, scope: Scope): Typed | undefined {
  const { item } = wanted;
  if (item.type === 'atomic' && !mayBeMany(wanted.occurs)) return oneAtomic(value, item.name, role, scope);
  if (item.type === 'atomic') value = atomized(value);
  if (!isItemSubtype(value.type.item, item)) return undefined;
  if (mayBeMany(wanted.occurs) || isSingle(value)) return value;
  return fromItem(invoke('atMostOne', 'item', [value.ir, role.code, role.what]), firstOfType(value.type));
}

function oneAtomic(value: Typed, name: AtomicOrUnion, { code, what }: Role, scope: Scope): Typed | undefined {
  value = value.atomized ?? value;
  if (name === 'double' && value.double !== undefined) return doubleValue(value.double);
  if (name === 'anyAtomicType' || name === 'untypedAtomic') value = atomized(value);
  const isOpen = !isNodes(value) && (value.type.item.type !== 'atomic' || value.type.item.name === 'anyAtomicType');
  if (isOpen && (name === 'string' || name === 'double')) {
    const item = invoke(name === 'string' ? 'stringArgument' : 'doubleArgument', 'item', [toItems(value), code, what]);
    return { ir: item, form: name === 'string' ? 'item' : 'double', type: atomicType(name, '?') };
  }
  const one = atomizedOperand(value, what, code);
  const type = atomicType(name === 'numeric' ? 'double' : name, one.type.occurs);
  if (isOf(one.type, name)) return one;
  if (name === 'string' && isTextual(one.type)) return { ir: toText(one), form: 'item', type, bare: true };
  // A cast that fails is the fault of a variable or a parameter, if that is what has the type.
  if (one.form === 'atom' && code !== 'XPTY0004') return undefined;
  if (isOf(type, 'double') && (one.form === 'atom' || isOf(one.type, 'numeric'))) {
    return { ir: toNumber(one), form: 'double', type };
  }
  if (one.form !== 'atom' || name === 'QName' || name === 'NOTATION') return undefined;
  return ifPresent([one], scope, (text) => ({
    ...fromItem(invoke('castText', 'item', [toText(text), name]), atomicType(name)),
    bare: name === 'integer',
  }));
}

/** An argument of a static call, for which backwards-compatible mode is more lenient. */
export function convertedArgument(value: Typed, wanted: SequenceType | undefined, role: Role, scope: Scope): Typed {
  if (
    wanted !== undefined &&
    scope.surroundings.backwards &&
    !mayBeMany(wanted.occurs) &&
    !isSubtype(value.type, wanted)
  ) {
    value = firstValue(value);
    const name = wanted.item.type === 'atomic' ? wanted.item.name : undefined;
    if (name === 'string') return stringValue(stringOf(value));
    if (name === 'double' || name === 'numeric') return numberValue(value);
  }
  return converted(value, wanted, role, scope);
}

/** `fn:number`. */
export function numberValue(value: Typed): Typed {
  const one = atomizedOperand(value, 'The argument of number()');
  if (one.type.occurs === '1' && isOf(one.type, 'numeric')) return doubleValue(toNumber(one));
  return doubleValue(
    one.form === 'atom' ? invoke('atomOrNaN', 'number', [one.ir]) : invoke('numberOf', 'number', [toItem(one)]),
  );
}
