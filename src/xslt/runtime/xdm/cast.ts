// `cast as` and `castable as` (F&O 3.1 §19).
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import { splitAtSpace } from '../../../dom/white-space.js';
import { XsltViewError } from '../../../errors/xslt-view-error.js';
import { type AtomicName, type AtomicOrUnion, primitiveOf } from '../../types/atomic-types.js';
import { raise } from '../../types/raise.js';
import { stringOfAtomic } from './atomic-text.js';
import { castText, readAtomic, restrictInteger } from './cast-text.js';
import { roundDecimal } from './decimal-arithmetic.js';
import { boxDecimal, decimalOfDouble } from './decimal.js';
import { boxFloat } from './double.js';
import { dayTimeDuration, Duration, yearMonthDuration } from './duration.js';
import { integerOfDouble } from './integer.js';
import { invalidText } from './invalid-text.js';
import { Atomic, type AtomicValue, boxDouble, typeOfAtomic } from './items.js';
import { Moment, partOfMoment } from './moment.js';
import { DECIMAL, exactValue, isNumeric, rankOf, toDouble } from './numeric.js';

export type ListType = 'NMTOKENS' | 'IDREFS' | 'ENTITIES';

/** The text of a string or an untyped value. A URI is cast by other rules. */
function lexicalForm(value: AtomicValue): string | undefined {
  if (typeof value !== 'object') return typeof value === 'string' ? value : undefined;
  return typeof value.value === 'string' && value.type !== 'anyURI' ? value.value : undefined;
}

function castNumber(value: AtomicValue, type: AtomicName): AtomicValue | undefined {
  if (type === 'double') return boxDouble(toDouble(value));
  if (type === 'float') return boxFloat(toDouble(value));
  const exact = rankOf(value) <= DECIMAL;
  if (type === 'boolean') return exact ? exactValue(value).units !== 0 : !!toDouble(value);
  if (primitiveOf(type) !== 'decimal') return undefined;
  if (!exact && !Number.isFinite(toDouble(value))) {
    raise('FOCA0002', `${stringOfAtomic(value)} cannot be cast to xs:${type}, which has only finite numbers`);
  }
  if (type === 'decimal') return boxDecimal(exact ? exactValue(value) : decimalOfDouble(toDouble(value)));
  const whole = exact ? roundDecimal(exactValue(value), 0, 'down').units : integerOfDouble(toDouble(value));
  return restrictInteger(whole, type) ?? raise('FORG0001', `${whole} is outside the range of xs:${type}`);
}

const GREGORIAN = /^(?:date|g[A-Z])/;

function castMoment(atomic: Atomic<Moment>, type: AtomicName): AtomicValue | undefined {
  const timed = atomic.type === 'dateTime' || atomic.type === 'dateTimeStamp';
  if (type === 'time' ? !timed : !(GREGORIAN.test(type) && (timed || atomic.type === 'date'))) return undefined;
  if (type === 'dateTimeStamp' && atomic.value.zone === undefined) invalidText(stringOfAtomic(atomic), type);
  return new Atomic(type, partOfMoment(atomic.value, type));
}

/** For a value that is no string. `undefined` if no value of its type can be cast to `type`. */
function castTyped(atomic: AtomicValue, type: AtomicOrUnion): AtomicValue | undefined {
  if (type === typeOfAtomic(atomic) || type === 'anyAtomicType') return atomic;
  if (type === 'numeric') return isNumeric(atomic) ? atomic : castTyped(atomic, 'double');
  if (type === 'error' || type === 'untypedAtomic' || primitiveOf(type) === 'string') {
    return castText(stringOfAtomic(atomic), type);
  }
  if (typeof atomic !== 'object' || isNumeric(atomic)) {
    return castNumber(typeof atomic === 'boolean' ? +atomic : atomic, type);
  }
  const { value } = atomic;
  if (value instanceof Moment) return castMoment(atomic as Atomic<Moment>, type);
  if (value instanceof Duration) {
    if (type === 'yearMonthDuration') return yearMonthDuration(value.months);
    if (type === 'dayTimeDuration') return dayTimeDuration(value.seconds, value.nanoseconds);
    return type === 'duration' ? new Atomic(type, value) : undefined;
  }
  return value instanceof Uint8Array && type.endsWith('Binary') ? new Atomic(type, value) : undefined;
}

function impossibleCast(value: AtomicValue, type: string): never {
  raise('XPTY0004', `An xs:${typeOfAtomic(value)} cannot be cast to xs:${type}`);
}

export function castTo(
  value: AtomicValue,
  type: AtomicOrUnion,
  namespaces?: NamespaceScope,
  defaultUri?: string,
): AtomicValue {
  const text = lexicalForm(value);
  if (text !== undefined) return castText(text, type, namespaces, defaultUri);
  return castTyped(value, type) ?? impossibleCast(value, type);
}

export function castToList(value: AtomicValue, type: ListType): AtomicValue[] {
  const tokens = splitAtSpace(lexicalForm(value) ?? impossibleCast(value, type));
  if (tokens.length === 0) raise('FORG0001', `An xs:${type} needs at least one name`);
  return tokens.map((token) =>
    castText(token, type === 'IDREFS' ? 'IDREF' : type === 'ENTITIES' ? 'ENTITY' : 'NMTOKEN'),
  );
}

export function isCastable(
  value: AtomicValue,
  target: AtomicOrUnion | ListType,
  namespaces?: NamespaceScope,
  defaultUri?: string,
): boolean {
  try {
    if (target === 'NMTOKENS' || target === 'IDREFS' || target === 'ENTITIES')
      return castToList(value, target).length > 0;
    const text = lexicalForm(value);
    return (
      (text === undefined ? castTyped(value, target) : readAtomic(text, target, namespaces, defaultUri)) !== undefined
    );
  } catch (error) {
    // No cast spends the budget, so this swallows no limit.
    if (error instanceof XsltViewError) return false;
    throw error;
  }
}
