// `parse-ietf-date` (F&O 3.1 §9.9.1).
import { splitAtSpace } from '../../../../dom/white-space.js';
import { raise } from '../../../types/raise.js';
import { MONTH_NAMES } from '../../exslt/dates/calendar.js';
import { quoted } from '../../xdm/invalid-text.js';
import { Atomic } from '../../xdm/items.js';
import { readMoment } from '../../xdm/moment-text.js';
import type { Moment } from '../../xdm/moment.js';

const WEEKDAY = /^(?:(?:mon|fri|sun)(?:day)?|tue(?:sday)?|wed(?:nesday)?|thu(?:rsday)?|sat(?:urday)?),? /i;
const DAY_FIRST = /^(?<day>\d\d?)(?: ?- ?| )(?<month>[a-z]{3})(?: ?- ?| )(?<year>\d\d|\d{4}) (?<time>.*)$/i;
const MONTH_FIRST = /^(?<month>[a-z]{3})(?: ?- ?| )(?<day>\d\d?) (?<time>.*) (?<year>\d\d|\d{4})$/i;
const TIME = /^(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?(?: ?([a-z]+)| ?([-+])(\d\d??):?(\d\d)?(?: ?\( ?([a-z]+) ?\))?)?$/i;

/** Hours west of UTC. */
const ZONES: Partial<Record<string, number>> = {
  UT: 0,
  UTC: 0,
  GMT: 0,
  EST: 5,
  EDT: 4,
  CST: 6,
  CDT: 5,
  MST: 7,
  MDT: 6,
  PST: 8,
  PDT: 7,
};

const two = (digits: string | number): string => `${digits}`.padStart(2, '0');

function readIetfDate(text: string): Moment | undefined {
  const bare = splitAtSpace(text).join(' ').replace(WEEKDAY, '');
  const date = (DAY_FIRST.exec(bare) ?? MONTH_FIRST.exec(bare))?.groups;
  const time = date && TIME.exec(date.time);
  if (!time) return undefined;
  const [, hour, minute, second = ':00', name, sign, zoneHours, zoneMinutes = '00', remark] = time;
  const west = ZONES[(name ?? remark ?? 'UT').toUpperCase()];
  if (west === undefined) return undefined;
  const zone = sign === undefined ? `-0${west}:00` : `${sign}${two(zoneHours)}:${zoneMinutes}`;
  const month = MONTH_NAMES.findIndex((known) => known.toLowerCase().startsWith(date.month.toLowerCase())) + 1;
  return readMoment(
    `${date.year.padStart(4, '19')}-${two(month)}-${two(date.day)}T${two(hour)}:${minute}${second}${zone}`,
    'dateTime',
  );
}

export function parseIetfDate(text: string | undefined): Atomic<Moment> | undefined {
  if (text === undefined) return undefined;
  const moment = readIetfDate(text);
  return new Atomic(
    'dateTime',
    moment ?? raise('FORG0010', `${quoted(text)} is not a date like "Wed, 06 Jun 1994 07:29:35 GMT"`),
  );
}
