// The arithmetic operators, for operands whose types are known only at run time (XPath 3.1 §3.5).
import { raise } from '../../types/raise.js';
import type { Render3 } from '../v3/render.js';
import { addTemporal, divideTemporal, multiplyTemporal, subtractTemporal } from './date-arithmetic.js';
import {
  addDecimals,
  decimalQuotient,
  divideDecimals,
  moduloDecimals,
  multiplyDecimals,
  negateDecimal,
  subtractDecimals,
} from './decimal-arithmetic.js';
import { boxDecimal } from './decimal.js';
import { boxFloat } from './double.js';
import {
  addIntegers,
  bareInteger,
  divideIntegers,
  divisionByZero,
  integerOfDouble,
  moduloIntegers,
  multiplyIntegers,
  negateInteger,
  subtractIntegers,
} from './integer.js';
import { type AtomicValue, boxDouble, type Integer, typeOfAtomic } from './items.js';
import { DECIMAL, DOUBLE, exactValue, FLOAT, INTEGER, NOT_NUMERIC, rankOf, toDouble, UNTYPED } from './numeric.js';
import { warnIfGroupingKey } from './untyped-key.js';

const commonRank = (a: AtomicValue, b: AtomicValue): number => Math.max(rankOf(a), rankOf(b));

function floating(value: AtomicValue, rank: number): number {
  if (rank === UNTYPED) warnIfGroupingKey(value);
  return rank === FLOAT ? Math.fround(toDouble(value)) : toDouble(value);
}

function boxFloating(value: number, rank: number): AtomicValue {
  return rank === FLOAT ? boxFloat(value) : boxDouble(value);
}

function mismatch(operator: string, ...operands: AtomicValue[]): never {
  const types = operands.map((operand) => `xs:${typeOfAtomic(operand)}`);
  const hint = types.includes('xs:string')
    ? '. Convert a string with number(), or join strings with ||'
    : types.includes('xs:untypedAtomic')
      ? '. Text from a document counts as a number here, so cast it first, as in xs:date(…)'
      : '';
  raise('XPTY0004', `The operator "${operator}" does not apply to an ${types.join(' and an ')}${hint}`);
}

export function add(a: AtomicValue, b: AtomicValue, _c?: Render3): AtomicValue {
  const rank = commonRank(a, b);
  if (rank === INTEGER) return addIntegers(bareInteger(a), bareInteger(b));
  if (rank === DECIMAL) return boxDecimal(addDecimals(exactValue(a), exactValue(b)));
  if (rank !== NOT_NUMERIC) return boxFloating(floating(a, rank) + floating(b, rank), rank);
  return addTemporal(a, b) ?? mismatch('+', a, b);
}

export function subtract(a: AtomicValue, b: AtomicValue, c: Render3): AtomicValue {
  const rank = commonRank(a, b);
  if (rank === INTEGER) return subtractIntegers(bareInteger(a), bareInteger(b));
  if (rank === DECIMAL) return boxDecimal(subtractDecimals(exactValue(a), exactValue(b)));
  if (rank !== NOT_NUMERIC) return boxFloating(floating(a, rank) - floating(b, rank), rank);
  return subtractTemporal(a, b, c) ?? mismatch('-', a, b);
}

export function multiply(a: AtomicValue, b: AtomicValue, _c?: Render3): AtomicValue {
  const rank = commonRank(a, b);
  if (rank === INTEGER) return multiplyIntegers(bareInteger(a), bareInteger(b));
  if (rank === DECIMAL) return boxDecimal(multiplyDecimals(exactValue(a), exactValue(b)));
  if (rank !== NOT_NUMERIC) return boxFloating(floating(a, rank) * floating(b, rank), rank);
  return multiplyTemporal(a, b) ?? mismatch('*', a, b);
}

export function divide(a: AtomicValue, b: AtomicValue, _c?: Render3): AtomicValue {
  const rank = commonRank(a, b);
  if (rank <= DECIMAL) return boxDecimal(divideDecimals(exactValue(a), exactValue(b)));
  if (rank !== NOT_NUMERIC) return boxFloating(floating(a, rank) / floating(b, rank), rank);
  return divideTemporal(a, b) ?? mismatch('div', a, b);
}

export function integerDivide(a: AtomicValue, b: AtomicValue, _c?: Render3): Integer {
  const rank = commonRank(a, b);
  if (rank === INTEGER) return divideIntegers(bareInteger(a), bareInteger(b));
  if (rank === DECIMAL) return decimalQuotient(exactValue(a), exactValue(b));
  if (rank === NOT_NUMERIC) mismatch('idiv', a, b);
  const dividend = floating(a, rank);
  const divisor = floating(b, rank);
  if (divisor === 0) divisionByZero();
  const quotient = rank === FLOAT ? Math.fround(dividend / divisor) : dividend / divisor;
  if (!Number.isFinite(quotient)) raise('FOAR0002', 'The result of "idiv" is NaN or infinite, which no integer is');
  return integerOfDouble(quotient);
}

export function modulo(a: AtomicValue, b: AtomicValue, _c?: Render3): AtomicValue {
  const rank = commonRank(a, b);
  if (rank === INTEGER) return moduloIntegers(bareInteger(a), bareInteger(b));
  if (rank === DECIMAL) return boxDecimal(moduloDecimals(exactValue(a), exactValue(b)));
  if (rank === NOT_NUMERIC) mismatch('mod', a, b);
  return boxFloating(floating(a, rank) % floating(b, rank), rank);
}

export function negate(a: AtomicValue): AtomicValue {
  const rank = rankOf(a);
  if (rank === INTEGER) return negateInteger(bareInteger(a));
  if (rank === DECIMAL) return boxDecimal(negateDecimal(exactValue(a)));
  return rank === NOT_NUMERIC ? mismatch('-', a) : boxFloating(-toDouble(a), rank);
}

export function unaryPlus(a: AtomicValue): AtomicValue {
  const rank = rankOf(a);
  if (rank <= DOUBLE) return rank === INTEGER ? bareInteger(a) : a;
  return rank === UNTYPED ? boxDouble(toDouble(a)) : mismatch('+', a);
}
