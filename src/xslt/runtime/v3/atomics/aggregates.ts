// `sum`, `avg`, `min` and `max` (F&O 3.1 §14.4).
import { raise } from '../../../types/raise.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { add, divide } from '../../xdm/arithmetic.js';
import { addDecimals } from '../../xdm/decimal-arithmetic.js';
import { boxDecimal } from '../../xdm/decimal.js';
import { boxFloat } from '../../xdm/double.js';
import { type AtomicValue, boxDouble, typeOfAtomic } from '../../xdm/items.js';
import {
  DECIMAL,
  DOUBLE,
  exactValue,
  FLOAT,
  INTEGER,
  isNaNValue,
  NOT_NUMERIC,
  rankOf,
  toDouble,
  UNTYPED,
} from '../../xdm/numeric.js';
import { comparedText, valueOrder } from '../../xdm/value-compare.js';
import { resolveCollation } from '../collations.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';

type Values = readonly AtomicValue[];

function notSummable(value: AtomicValue): never {
  raise(
    'FORG0006',
    `Only numbers, or durations of one kind, can be added up, but one value is an xs:${typeOfAtomic(value)}`,
  );
}

function sumOfDurations(values: Values): AtomicValue {
  const type = typeOfAtomic(values[0]);
  const stray = type.endsWith('Duration') ? values.find((value) => typeOfAtomic(value) !== type) : values[0];
  return stray === undefined ? values.reduce((total, value) => add(total, value)) : notSummable(stray);
}

/** The total is promoted as the values demand, and each stage keeps it unboxed. */
function total(c: Render3, values: Values): AtomicValue {
  const { length } = values;
  c.budget.spend(length >> 3);
  let sum = values[0];
  if (rankOf(sum) === NOT_NUMERIC) return sumOfDurations(values);
  let i = 1;
  while (i < length && rankOf(sum) < DOUBLE) {
    if (--c.fuel < 0) c.check();
    const value = values[i++];
    sum = rankOf(value) === NOT_NUMERIC ? notSummable(value) : add(sum, value);
    if (rankOf(sum) !== DECIMAL) continue;
    let exact = exactValue(sum);
    while (i < length && rankOf(values[i]) <= DECIMAL) {
      if (--c.fuel < 0) c.check();
      exact = addDecimals(exact, exactValue(values[i++]));
    }
    sum = boxDecimal(exact);
  }
  if (rankOf(sum) < DOUBLE) return sum;
  let double = toDouble(sum);
  for (; i < length; i++) double += rankOf(values[i]) === NOT_NUMERIC ? notSummable(values[i]) : toDouble(values[i]);
  return boxDouble(double);
}

export function sumOf(c: Render3, values: Values): AtomicValue {
  return values.length === 0 ? 0 : total(c, values);
}

/** One step of a running total, which is empty until a value has come. */
export function sumWith(c: Render3, before: Values, values: Values): Values {
  return values.length === 0 ? before : [total(c, [...before, ...values])];
}

export function sumOr(c: Render3, values: Values, zero: AtomicValue | undefined): AtomicValue | undefined {
  return values.length === 0 ? zero : total(c, values);
}

export function averageOf(c: Render3, values: Values): AtomicValue | undefined {
  return values.length === 0 ? undefined : divide(total(c, values), values.length);
}

/** `sign` is 1 for the greatest value and -1 for the least. */
function extreme(
  c: Render3,
  context: StaticContext,
  values: Values,
  uri: string | undefined,
  sign: number,
): AtomicValue | undefined {
  const collation = resolveCollation(uri, context);
  let best: AtomicValue | undefined;
  let highest = INTEGER;
  try {
    for (let value of values) {
      if (--c.fuel < 0) c.check();
      const rank = rankOf(value);
      if (rank === UNTYPED) value = boxDouble(toDouble(value));
      if (rank > highest) highest = rank;
      // The first value is compared with itself, since a lone value too must be of a type with an order.
      const order = valueOrder(value, (best ??= value), c, collation);
      if (order * sign > 0 || isNaNValue(value)) best = value;
    }
  } catch (error) {
    if (!(error instanceof XsltViewError) || error.code !== 'XPTY0004') throw error;
    const types = [...new Set(values.map(typeOfAtomic))].join(' and xs:');
    raise('FORG0006', `${sign > 0 ? 'max' : 'min'}() cannot put values of xs:${types} in order`);
  }
  if (best === undefined || highest < FLOAT) return best;
  if (highest !== NOT_NUMERIC) return (highest === FLOAT ? boxFloat : boxDouble)(toDouble(best));
  const isUri = (value: AtomicValue): boolean => typeOfAtomic(value) === 'anyURI';
  return isUri(best) && !values.every(isUri) ? comparedText(best) : best;
}

export function greatestOf(
  c: Render3,
  context: StaticContext,
  values: Values,
  collation?: string,
): AtomicValue | undefined {
  return extreme(c, context, values, collation, 1);
}

export function leastOf(
  c: Render3,
  context: StaticContext,
  values: Values,
  collation?: string,
): AtomicValue | undefined {
  return extreme(c, context, values, collation, -1);
}
