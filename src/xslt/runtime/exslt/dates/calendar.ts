// The Gregorian calendar for all years, which `Date` lacks. Years are astronomical here: 0 is 1 BC.

export const SECONDS_PER_DAY = 86_400;

export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
export const DAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The calendar repeats after 400 years, so `Date` can do the work for any year within one such cycle. */
const CYCLE_DAYS = 146_097;
const MS_PER_DAY = 86_400_000;

export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return month === 2 ? (isLeapYear(year) ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** Days since 1970-01-01. */
export function dayNumber({ year, month, day }: Day): number {
  const cycles = Math.floor(year / 400) - 5;
  return Date.UTC(year - cycles * 400, month - 1, day) / MS_PER_DAY + cycles * CYCLE_DAYS;
}

export function dayFromNumber(days: number): Day {
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((days - cycles * CYCLE_DAYS) * MS_PER_DAY);
  return { year: date.getUTCFullYear() + cycles * 400, month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** 0 is Sunday. */
export function weekday(day: Day): number {
  return modulo(dayNumber(day) + 4, 7);
}

export function dayInYear(day: Day): number {
  return dayNumber(day) - dayNumber({ year: day.year, month: 1, day: 1 }) + 1;
}

/** ISO 8601: a week belongs to the year of its Thursday. */
export function weekInYear(day: Day): number {
  const thursday = dayNumber(day) + 3 - modulo(weekday(day) - 1, 7);
  return Math.ceil(dayInYear(dayFromNumber(thursday)) / 7);
}

/** Weeks start on Monday, and the first is the one with the first day of the month. */
export function weekInMonth(day: Day): number {
  return Math.ceil((day.day + modulo(weekday(day) - day.day, 7)) / 7);
}
