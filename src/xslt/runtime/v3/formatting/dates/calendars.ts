// The calendars of F&O 3.1 §9.8.4.8.
import { raise } from '../../../../types/raise.js';
import { type Day, dayFromNumber, dayNumber, SECONDS_PER_DAY } from '../../../exslt/dates/calendar.js';
import { givenName } from '../../given-names.js';
import type { StaticContext } from '../../static-context.js';
import { intlParts, MAX_INSTANT } from './intl-parts.js';

const DESIGNATORS = 'AD AH AME AM AP AS BE CB CE CL CS EE FE ISO JE KE KY ME MS NS OS RS SE SH SS TE VE VS';

/** Those that `Intl` knows, by its names. */
const IN_INTL: Readonly<Record<string, string>> = {
  AH: 'islamic-civil',
  AM: 'hebrew',
  AP: 'persian',
  BE: 'buddhist',
  EE: 'ethiopic',
  JE: 'japanese',
  SE: 'indian',
  SH: 'persian',
};

/** A day as some calendar counts it. */
export interface CalendarDay extends Day {
  /** For a calendar with months and eras of its own, its name in `Intl` and an instant within the day. */
  readonly intl?: { readonly calendar: string; readonly instant: number };
}

/** A designator, or `''` for a calendar in a namespace. */
export function designatorOf(given: string, context: StaticContext): string {
  const { uri, local } = givenName(given, context.namespaces, 'FOFD1340');
  if (uri !== '') return '';
  if (DESIGNATORS.split(' ').includes(local)) return local;
  raise('FOFD1340', `"${given.slice(0, 60)}" is no calendar. The calendars are ${DESIGNATORS.replaceAll(' ', ', ')}`);
}

/** Years are counted from March here, which puts the leap day at the end of every fourth. */
function julianDay(day: Day): Day {
  const sinceYearZero = dayNumber(day) + 719_470;
  const year = Math.floor((4 * sinceYearZero + 3) / 1461);
  const inYear = sinceYearZero - Math.floor((1461 * year) / 4);
  const month = Math.floor((5 * inYear + 2) / 153);
  return {
    year: month < 10 ? year : year + 1,
    month: ((month + 2) % 12) + 1,
    day: inYear - Math.floor((153 * month + 2) / 5) + 1,
  };
}

/** `Intl` gives Hebrew months only by name. They are counted from the new year, so a leap month moves the later ones. */
function hebrewMonth(name: string, year: number): number {
  const index = ['Ti', 'He', 'Ki', 'Te', 'Sh', 'Ad', 'Ni', 'Iy', 'Si', 'Ta', 'Av', 'El'].indexOf(name.slice(0, 2));
  return index + ((index > 5 && (7 * year + 1) % 19 < 7) || name === 'Adar II' ? 2 : 1);
}

/** `undefined` if the calendar is not supported, or does not reach the day. */
export function dayInCalendar(day: Day, designator: string): CalendarDay | undefined {
  if (designator === 'AD' || designator === 'CE' || designator === 'ISO') return day;
  if (designator === 'OS') return julianDay(day);
  const calendar = IN_INTL[designator];
  const instant = dayNumber(day) * SECONDS_PER_DAY * 1000;
  if (calendar === undefined || Math.abs(instant) > MAX_INSTANT / 100) return undefined;
  const parts = intlParts('en', { calendar, year: 'numeric', month: 'numeric', day: 'numeric' }, instant);
  const year = Number(parts.year);
  const month = Number(parts.month) || hebrewMonth(parts.month!, year);
  return { year, month, day: Number(parts.day), intl: { calendar, instant } };
}

/** The number of a day in its year, counted from 1. */
export function dayInCalendarYear(day: Day, designator: string): number {
  const first = dayInCalendar(day, designator)!;
  let days = 0;
  // Each step goes back to the last day of the month before.
  for (let at: CalendarDay | undefined = first; at !== undefined && at.month <= first.month && days < 386;) {
    days += at.day;
    if (at.month === 1) break;
    at = dayInCalendar(dayFromNumber(dayNumber(day) - days), designator);
  }
  return days;
}
