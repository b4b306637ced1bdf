// The parts of durations, dates and times (F&O 3.1 §8.3, §9.5).
import { addDecimals } from '../../xdm/decimal-arithmetic.js';
import { boxDecimal, Decimal, decimalOf } from '../../xdm/decimal.js';
import { dayTimeDuration, type Duration } from '../../xdm/duration.js';
import type { Atomic } from '../../xdm/items.js';
import type { Moment } from '../../xdm/moment.js';

type Span = Atomic<Duration> | undefined;
type Point = Atomic<Moment> | undefined;

/** How many whole `unit`s are left after those that make up a larger one, with the sign of `total`. */
function part(total: number, unit: number, perLarger = Infinity): number {
  return (Math.trunc(total / unit) % perLarger) + 0;
}

function exactSeconds(seconds: number, nanoseconds: number): Atomic<Decimal> {
  return boxDecimal(addDecimals(new Decimal(seconds, 0), decimalOf(nanoseconds, 9)));
}

export const durationYears = (span: Span): number | undefined => span && part(span.value.months, 12);
export const durationMonths = (span: Span): number | undefined => span && part(span.value.months, 1, 12);
export const durationDays = (span: Span): number | undefined => span && part(span.value.seconds, 86_400);
export const durationHours = (span: Span): number | undefined => span && part(span.value.seconds, 3600, 24);
export const durationMinutes = (span: Span): number | undefined => span && part(span.value.seconds, 60, 60);

export function durationSeconds(span: Span): Atomic<Decimal> | undefined {
  return span && exactSeconds(part(span.value.seconds, 1, 60), span.value.nanoseconds);
}

export const momentYear = (point: Point): number | undefined => point?.value.year;
export const momentMonth = (point: Point): number | undefined => point?.value.month;
export const momentDay = (point: Point): number | undefined => point?.value.day;
export const momentHours = (point: Point): number | undefined => point?.value.hour;
export const momentMinutes = (point: Point): number | undefined => point?.value.minute;

export function momentSeconds(point: Point): Atomic<Decimal> | undefined {
  return point && exactSeconds(point.value.second, point.value.nanosecond);
}

export function momentTimezone(point: Point): Span {
  const zone = point?.value.zone;
  return zone === undefined ? undefined : dayTimeDuration(zone * 60);
}
