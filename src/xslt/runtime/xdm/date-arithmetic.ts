// Arithmetic on durations, dates and times (F&O 3.1 §8.4, §9.7). Each gives `undefined` for types that do not fit.
import { raise } from '../../types/raise.js';
import { daysInMonth, modulo } from '../exslt/dates/calendar.js';
import type { Render3 } from '../v3/render.js';
import { divideDecimals, multiplyDecimals, roundDecimal } from './decimal-arithmetic.js';
import { boxDecimal, Decimal, decimalOfDouble, readDecimal } from './decimal.js';
import { dayTimeDuration, type Duration, NANOSECONDS, yearMonthDuration } from './duration.js';
import { implicitZone } from './implicit-zone.js';
import { addIntegers, divideIntegers, moduloIntegers, multiplyIntegers } from './integer.js';
import { Atomic, type AtomicValue, typeOfAtomic } from './items.js';
import { epochSeconds, localSeconds, Moment, momentAt, partOfMoment } from './moment.js';
import { DECIMAL, exactValue, NOT_NUMERIC, rankOf, toDouble } from './numeric.js';

/** A plain `xs:duration` takes no part in arithmetic. */
function isSpan(value: AtomicValue): value is Atomic<Duration> {
  return typeof value === 'object' && (value.type === 'dayTimeDuration' || value.type === 'yearMonthDuration');
}

function pointType(value: AtomicValue): 'date' | 'time' | 'dateTime' | undefined {
  const type = typeOfAtomic(value);
  return type === 'date' || type === 'time' || type === 'dateTime'
    ? type
    : type === 'dateTimeStamp'
      ? 'dateTime'
      : undefined;
}

function addMonths(moment: Moment, count: number): Moment {
  const months = moment.year * 12 + moment.month - 1 + count;
  const year = Math.floor(months / 12);
  const month = modulo(months, 12) + 1;
  const day = Math.min(moment.day, daysInMonth(year, month));
  return new Moment(year, month, day, moment.hour, moment.minute, moment.second, moment.nanosecond, moment.zone);
}

function shift(a: AtomicValue, span: Atomic<Duration>, sign: number): AtomicValue | undefined {
  const { months, seconds, nanoseconds } = span.value;
  const monthly = span.type === 'yearMonthDuration';
  if (isSpan(a) && a.type === span.type) {
    if (monthly) return yearMonthDuration(a.value.months + sign * months);
    return dayTimeDuration(a.value.seconds + sign * seconds, a.value.nanoseconds + sign * nanoseconds);
  }
  const type = pointType(a);
  if (type === undefined || (monthly && type === 'time')) return undefined;
  const moment = (a as Atomic<Moment>).value;
  if (monthly) return new Atomic(type, addMonths(moment, sign * months));
  const fraction = moment.nanosecond + sign * nanoseconds;
  const whole = sign * (type === 'time' ? seconds % 86_400 : seconds) + Math.floor(fraction / NANOSECONDS);
  const moved = momentAt(localSeconds(moment) + whole, modulo(fraction, NANOSECONDS), moment.zone);
  return new Atomic(type, partOfMoment(moved, type));
}

export function addTemporal(a: AtomicValue, b: AtomicValue): AtomicValue | undefined {
  return isSpan(b) ? shift(a, b, 1) : isSpan(a) ? shift(b, a, 1) : undefined;
}

export function subtractTemporal(a: AtomicValue, b: AtomicValue, c: Render3): AtomicValue | undefined {
  if (isSpan(b)) return shift(a, b, -1);
  if (pointType(a) === undefined || pointType(a) !== pointType(b)) return undefined;
  const x = (a as Atomic<Moment>).value;
  const y = (b as Atomic<Moment>).value;
  const zone = (x.zone === undefined) === (y.zone === undefined) ? 0 : implicitZone(c);
  return dayTimeDuration(epochSeconds(x, zone) - epochSeconds(y, zone), x.nanosecond - y.nanosecond);
}

/** In months or in nanoseconds. */
function sizeOf({ months, seconds, nanoseconds }: Duration): Decimal {
  return new Decimal(addIntegers(multiplyIntegers(seconds, NANOSECONDS), months + nanoseconds), 0);
}

function scaled(span: Atomic<Duration>, factor: AtomicValue, divides: boolean): AtomicValue | undefined {
  if (rankOf(factor) === NOT_NUMERIC) return undefined;
  const number = toDouble(factor);
  if (number !== number) raise('FOCA0005', 'A duration cannot be multiplied or divided by NaN');
  if (divides && number === 0) raise('FODT0002', 'A duration cannot be divided by zero');
  if (!Number.isFinite(number)) {
    return divides ? scaled(span, 0, false) : raise('FODT0002', 'A duration cannot be multiplied by infinity');
  }
  // A double counts as the digits that it prints, so that a day times 0.1e0 has no stray nanoseconds.
  const by = rankOf(factor) <= DECIMAL ? exactValue(factor) : (readDecimal(`${number}`) ?? decimalOfDouble(number));
  const { units } = roundDecimal(
    (divides ? divideDecimals : multiplyDecimals)(sizeOf(span.value), by),
    0,
    'half-ceiling',
  );
  if (span.type === 'yearMonthDuration') return yearMonthDuration(Number(units));
  return dayTimeDuration(Number(divideIntegers(units, NANOSECONDS)), Number(moduloIntegers(units, NANOSECONDS)));
}

export function multiplyTemporal(a: AtomicValue, b: AtomicValue): AtomicValue | undefined {
  return isSpan(a) ? scaled(a, b, false) : isSpan(b) ? scaled(b, a, false) : undefined;
}

export function divideTemporal(a: AtomicValue, b: AtomicValue): AtomicValue | undefined {
  if (!isSpan(a)) return undefined;
  return isSpan(b) && a.type === b.type
    ? boxDecimal(divideDecimals(sizeOf(a.value), sizeOf(b.value)))
    : scaled(a, b, true);
}
