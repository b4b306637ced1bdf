import { DAY_NAMES, dayInYear, isLeapYear, MONTH_NAMES, weekday, weekInMonth, weekInYear } from './calendar.js';
import { DATE, DAY, type Moment, momentText, momentWith, MONTH, TIME, writtenYear, YEAR } from './moment.js';

function numberField(parts: number, text: string | undefined, read: (moment: Moment) => number): number {
  const moment = momentWith(parts, text);
  return moment === undefined ? NaN : read(moment);
}

function partsText(parts: number, text: string | undefined): string {
  const moment = momentWith(parts, text);
  return moment === undefined ? '' : momentText(moment, parts);
}

export const dateDateTime = (): string => partsText(DATE | TIME, undefined);
export const dateDate = (text?: string): string => partsText(DATE, text);
export const dateTime = (text?: string): string => partsText(TIME, text);

export const dateYear = (text?: string): number => numberField(YEAR, text, writtenYear);
export const dateMonthInYear = (text?: string): number => numberField(MONTH, text, ({ month }) => month);
export const dateWeekInYear = (text?: string): number => numberField(DATE, text, weekInYear);
export const dateWeekInMonth = (text?: string): number => numberField(DATE, text, weekInMonth);
export const dateDayInYear = (text?: string): number => numberField(DATE, text, dayInYear);
export const dateDayInMonth = (text?: string): number => numberField(DAY, text, ({ day }) => day);
export const dateDayOfWeekInMonth = (text?: string): number => numberField(DATE, text, ({ day }) => Math.ceil(day / 7));
export const dateDayInWeek = (text?: string): number => numberField(DATE, text, weekday) + 1;
export const dateHourInDay = (text?: string): number => numberField(TIME, text, ({ hour }) => hour);
export const dateMinuteInHour = (text?: string): number => numberField(TIME, text, ({ minute }) => minute);
export const dateSecondInMinute = (text?: string): number => numberField(TIME, text, ({ second }) => second);

export const dateMonthName = (text?: string): string => MONTH_NAMES[dateMonthInYear(text) - 1] ?? '';
export const dateMonthAbbreviation = (text?: string): string => dateMonthName(text).slice(0, 3);
export const dateDayName = (text?: string): string => DAY_NAMES[dateDayInWeek(text) - 1] ?? '';
export const dateDayAbbreviation = (text?: string): string => dateDayName(text).slice(0, 3);

/** A boolean, or NaN for what has no year. */
export function dateLeapYear(text?: string): boolean | number {
  const moment = momentWith(YEAR, text);
  return moment === undefined ? NaN : isLeapYear(moment.year);
}
