import { DAY_NAMES, MONTH_NAMES } from '../../../exslt/dates/calendar.js';
import { remember } from '../../../format/remember.js';
import { intlParts } from './intl-parts.js';

export interface Name {
  readonly long: string;
  readonly short: string;
}

/** `month` stands alone, and `dated-month` beside a day. */
export type NameKind = 'month' | 'dated-month' | 'weekday' | 'half-day' | 'era';

const ENGLISH_SHORT_DAYS = ['Sun', 'Mon', 'Tues', 'Weds', 'Thurs', 'Fri', 'Sat'];

function englishName(kind: NameKind, index: number): Name {
  if (kind === 'weekday') return { long: DAY_NAMES[index], short: ENGLISH_SHORT_DAYS[index] };
  if (kind === 'half-day') return { long: ['a.m.', 'p.m.'][index], short: ['am', 'pm'][index] };
  const long = kind === 'era' ? ['BC', 'AD'][index] : MONTH_NAMES[index];
  return { long, short: long };
}

export function monthName(language: string, calendar: string, dated: boolean, instant: number): Name {
  const spell = (month: 'long' | 'short'): string => {
    const name = dated ? intlParts(language, { calendar, month, day: 'numeric' }, instant).month : undefined;
    // Beside a day, some languages give the month as a number, or part its number from the word for "month".
    if (name !== undefined && !/^\d+$/.test(name)) return name;
    const { month: alone, literal = '' } = intlParts(language, { calendar, month }, instant);
    return alone + literal;
  };
  return { long: spell('long'), short: spell('short') };
}

function intlName(language: string, kind: NameKind, index: number): Name {
  if (kind === 'month' || kind === 'dated-month') {
    return monthName(language, 'gregory', kind !== 'month', Date.UTC(2001, index));
  }
  const spell = (width: 'long' | 'short'): string => {
    // 7 January 2001 was a Sunday.
    if (kind === 'weekday') return intlParts(language, { weekday: width }, Date.UTC(2001, 0, 7 + index)).weekday!;
    if (kind === 'era') return intlParts(language, { era: 'short' }, Date.UTC(index * 4000 - 2000, 0)).era!;
    return intlParts(language, { hour: 'numeric', hour12: true }, Date.UTC(2001, 0, 1, 9 + index * 6)).dayPeriod!;
  };
  return { long: spell('long'), short: spell('short') };
}

const names = /* @__PURE__ */ new Map<string, Partial<Record<NameKind, Name[]>>>();

/** Months count from 0, and days from Sunday. `language` is `en` for any kind of English. */
export function findName(language: string, kind: NameKind, index: number): Name {
  const known = names.get(language) ?? remember(names, language, (): Partial<Record<NameKind, Name[]>> => ({}));
  return ((known[kind] ??= [])[index] ??=
    language === 'en' ? englishName(kind, index) : intlName(language, kind, index));
}

/** The name, or an abbreviation that has at most this many characters. */
export function abbreviated({ long, short }: Name, width: number): string {
  if (long.length <= width || [...long].length <= width) return long;
  return [...short].slice(0, width).join('');
}
