// The text for each marker in the picture of a date (F&O 3.1 §9.8.4.3 to §9.8.4.7).
import { dayFromNumber, dayNumber, modulo, weekday, weekInYear } from '../../../exslt/dates/calendar.js';
import type { Moment } from '../../../xdm/moment.js';
import { withFractionGrouping } from '../grouping.js';
import { inCase } from '../languages.js';
import { writeNumber } from '../numbering.js';
import { type CalendarDay, dayInCalendarYear } from './calendars.js';
import { intlParts } from './intl-parts.js';
import { abbreviated, findName, monthName, type Name } from './names.js';
import type { Marker } from './picture.js';
import { formatZone, type Place } from './zones.js';

/** A value with all that decides how it is written. */
export interface Subject {
  readonly moment: Moment;
  readonly day: CalendarDay;
  readonly calendar: string;
  /** Otherwise the year before 1 AD is 1 BC. */
  readonly hasYearZero: boolean;
  readonly language: string;
  readonly place: Place | undefined;
  readonly hasDay: boolean;
}

const unabbreviated = (long: string): Name => ({ long, short: long });

function eraOf({ day, calendar, language }: Subject): Name {
  if (day.intl !== undefined) {
    return unabbreviated(
      intlParts(language, { calendar: day.intl.calendar, era: 'short' }, day.intl.instant).era ?? '',
    );
  }
  if (calendar === 'ISO') return unabbreviated(day.year < 0 ? '-' : '');
  if (calendar === 'CE' && language === 'en') return unabbreviated(day.year > 0 ? 'CE' : 'BCE');
  return findName(language, 'era', day.year > 0 ? 1 : 0);
}

function nameOf(component: string, subject: Subject): Name {
  const { moment, day, language, hasDay } = subject;
  if (component === 'F') return findName(language, 'weekday', weekday(moment));
  if (component === 'P') return findName(language, 'half-day', moment.hour < 12 ? 0 : 1);
  if (component === 'C') return unabbreviated(subject.calendar);
  if (component === 'E') return eraOf(subject);
  if (day.intl !== undefined) return monthName(language, day.intl.calendar, hasDay, day.intl.instant);
  return findName(language, hasDay ? 'dated-month' : 'month', day.month - 1);
}

function yearOf({ pattern, maxWidth }: Marker, { day, hasYearZero }: Subject): number {
  const year = day.year > 0 || hasYearZero ? Math.abs(day.year) : 1 - day.year;
  const digits = maxWidth === Infinity && pattern !== undefined && pattern.digits > 1 ? pattern.digits : maxWidth;
  return digits > 9 ? year : year % 10 ** digits;
}

function numberOf(marker: Marker, subject: Subject): number {
  const { moment, day } = subject;
  switch (marker.component) {
    case 'Y':
      return yearOf(marker, subject);
    case 'M':
      return day.month;
    case 'D':
      return day.day;
    case 'd':
      return dayInCalendarYear(moment, subject.calendar);
    case 'F':
      return weekday(moment) || 7;
    case 'W':
      return weekInYear(moment);
    case 'w':
      // A week belongs to the month of its Thursday.
      return Math.ceil(dayFromNumber(dayNumber(moment) + 3 - modulo(weekday(moment) - 1, 7)).day / 7);
    case 'H':
      return moment.hour;
    case 'h':
      return moment.hour % 12 || 12;
    default:
      return marker.component === 'm' ? moment.minute : moment.second;
  }
}

function fractionOf({ pattern, minWidth, maxWidth, hasWidth }: Marker, { nanosecond }: Moment): string {
  const { zero, required, digits, separators } = pattern!;
  const least = Math.max(required, minWidth);
  const most = digits === 1 ? maxWidth : Math.max(digits, least, hasWidth && maxWidth < Infinity ? maxWidth : 0);
  const kept = `${nanosecond}`.padStart(9, '0').slice(0, most).replace(/0+$/, '');
  return withFractionGrouping(kept.padEnd(least, '0'), zero, separators);
}

export function formatComponent(marker: Marker, subject: Subject): string {
  const { component, token, minWidth } = marker;
  const { moment, language } = subject;
  if (component === 'Z' || component === 'z') return formatZone(moment.zone, marker, subject.place, language);
  if (component === 'f') return fractionOf(marker, moment);
  if (marker.isName || component === 'P' || component === 'C' || component === 'E') {
    const name = abbreviated(nameOf(component, subject), marker.maxWidth);
    // The W3C's tests want no spaces after "am" or "pm".
    return name && inCase(name, marker.isName ? token : 'n', language).padEnd(component === 'P' ? 0 : minWidth);
  }
  const text = writeNumber(
    numberOf(marker, subject),
    marker.numbering,
    language,
    marker.modifier === 'o' ? '' : undefined,
  );
  return text.length < minWidth ? text.padEnd(minWidth) : text;
}
