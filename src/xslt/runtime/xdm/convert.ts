// The function conversion rules (XPath 3.1 §3.1.5.2) and function coercion (§3.1.5.3).
import { XsltViewError } from '../../../errors/xslt-view-error.js';
import { type AtomicOrUnion, derivesFrom } from '../../types/atomic-types.js';
import { describeType } from '../../types/describe.js';
import { raise, type W3cCode } from '../../types/raise.js';
import { type FunctionSignature, mayBeMany, type SequenceType } from '../../types/sequence-type.js';
import { isSignatureSubtype } from '../../types/subtypes.js';
import { atomize, stringOfItem } from './atomize.js';
import { castTo } from './cast.js';
import { describeValue } from './describe-value.js';
import { Closure, FunctionItem } from './function-item.js';
import { isInstance } from './instance-of.js';
import {
  type Atomic,
  type AtomicValue,
  boxDouble,
  isList,
  type Item,
  itemsOf,
  type Sequence,
  typeOfAtomic,
} from './items.js';
import { warnIfGroupingKey } from './untyped-key.js';

/** `role` names the value for a message, as in "The first argument of f()". */
export function convertTo(
  sequence: Sequence,
  type: SequenceType,
  code: W3cCode,
  role: string,
  backwards = false,
): Sequence {
  const { item } = type;
  let value: Sequence;
  if (item.type === 'function' && item.signature !== undefined) {
    const { signature } = item;
    value = isList(sequence) ? sequence.map((one) => coerce(one, signature)) : coerce(sequence, signature);
  } else if (isInstance(sequence, type)) {
    return sequence;
  } else {
    value = backwards ? asInXPath1(sequence, type) : sequence;
    if (item.type === 'atomic') {
      const values = atomize(value);
      value = isList(values)
        ? values.map((one) => promote(one, item.name, code, role))
        : promote(values, item.name, code, role);
    }
  }
  if (!isInstance(value, type)) {
    raise(code, `${role} must be ${describeType(type)}, but is ${describeValue(culpritOf(sequence, value, type))}`);
  }
  return value;
}

/** In a sequence that may be long, the item that does not fit says more than the first ones. */
function culpritOf(given: Sequence, converted: Sequence, type: SequenceType): Sequence {
  return mayBeMany(type.occurs) ? (itemsOf(converted).find((item) => !isInstance(item, type)) ?? given) : given;
}

function promote(value: AtomicValue, target: AtomicOrUnion, code: W3cCode, role: string): AtomicValue {
  const own = typeOfAtomic(value);
  if (own === target || target === 'anyAtomicType') return value;
  if (target === 'string') return own === 'untypedAtomic' || own === 'anyURI' ? (value as Atomic<string>).value : value;
  if (own === 'untypedAtomic') {
    if (target === 'QName' || target === 'NOTATION') {
      raise('XPTY0117', `${role} must be xs:${target}, which untyped text cannot become. Use resolve-QName()`);
    }
    warnIfGroupingKey(value);
    try {
      return castTo(value, target);
    } catch (error) {
      // XSLT has a code of its own for each value that does not fit its `as`, whatever the cause.
      if (!(error instanceof XsltViewError) || error.code !== 'FORG0001' || !code.startsWith('XT')) throw error;
      raise(code, `${role} does not fit its type: ${error.reason}`);
    }
  }
  const widens = target === 'double' ? derivesFrom(own, 'numeric') : target === 'float' && derivesFrom(own, 'decimal');
  return widens ? castTo(value, target) : value;
}

/** What backwards-compatible mode does first with a value that does not fit. */
function asInXPath1(sequence: Sequence, { item, occurs }: SequenceType): Sequence {
  if (occurs !== '1' && occurs !== '?') return sequence;
  const first: Item | undefined = itemsOf(sequence)[0];
  if (item.type !== 'atomic') return first ?? sequence;
  if (item.name === 'string') return stringOfItem(first);
  if (item.name !== 'double' && item.name !== 'numeric') return first ?? sequence;
  const value = first === undefined ? undefined : (itemsOf(atomize(first))[0] as AtomicValue | undefined);
  if (value === undefined) return boxDouble(NaN);
  if (item.name === 'numeric' && derivesFrom(typeOfAtomic(value), 'numeric')) return value;
  try {
    return castTo(value, 'double');
  } catch (error) {
    if (!(error instanceof XsltViewError)) throw error;
    return boxDouble(NaN);
  }
}

const takesAll = ({ item, occurs }: SequenceType): boolean => item.type === 'item' && occurs === '*';

/** An item that cannot be coerced comes back as it is, and then fails the check of its type. */
function coerce(item: Item, signature: FunctionSignature): Item {
  if (!(item instanceof FunctionItem)) return item;
  const own = item.signature;
  const { params, returns } = signature;
  if (own === signature || own.params.length !== params.length) return item;
  if (isSignatureSubtype(own, signature) && isSignatureSubtype(signature, own)) return item;
  const name = item.name ? `${item.name.lexical}()` : 'the function';
  const argumentRole = `An argument of ${name}`;
  const resultRole = `The result of ${name}`;
  const convertsArguments = !params.every(takesAll);
  return new Closure(item.name, signature, (...args) => {
    if (convertsArguments) {
      for (let i = 0; i < args.length; i++) args[i] = convertTo(args[i], params[i], 'XPTY0004', argumentRole);
    }
    return convertTo(item.call(...args), returns, 'XPTY0004', resultRole);
  });
}
