import type { AtomicName } from '../../types/atomic-types.js';
import { daysInMonth } from '../exslt/dates/calendar.js';
import { localSeconds, Moment, momentAt } from './moment.js';

const DATE_TIME = /^(-?(?:[1-9]\d{4,}|\d{4}))-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):(\d\d)(?:\.(\d+))?)?(Z|[-+]\d\d:\d\d)?$/;
const ZONE = /(?:Z|[-+]\d\d:\d\d)?$/;

/** Fills in what the type lacks, so that one pattern reads all types. */
function completed(text: string, type: AtomicName): string {
  if (type === 'date' || type === 'dateTime' || type === 'dateTimeStamp') return text;
  if (type === 'time') return `1972-12-31T${text}`;
  if (type === 'gYear') return text.replace(ZONE, '-01-01$&');
  if (type === 'gYearMonth') return text.replace(ZONE, '-01$&');
  if (!text.startsWith('--')) return '';
  if (type === 'gDay') return `1972-12${text.slice(2)}`;
  return `1972${type === 'gMonth' ? text.slice(1).replace(ZONE, '-01$&') : text.slice(1)}`;
}

/** NaN if it is out of range. */
function readZone(text: string): number {
  if (text === 'Z') return 0;
  const minutes = +text.slice(4);
  const size = +text.slice(1, 3) * 60 + minutes;
  return minutes > 59 || size > 840 ? NaN : text[0] === '-' ? 0 - size : size;
}

/** Digits beyond nanoseconds are dropped. */
export function readMoment(text: string, type: AtomicName): Moment | undefined {
  const match = DATE_TIME.exec(completed(text, type));
  const timed = type === 'dateTime' || type === 'time' || type === 'dateTimeStamp';
  if (match === null || timed !== (match[4] !== undefined)) return undefined;
  const year = +match[1] + 0;
  const month = +match[2];
  const day = +match[3];
  const zone = match[8] === undefined ? undefined : readZone(match[8]);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month) || zone !== zone) return undefined;
  if (!timed) return new Moment(year, month, day, 0, 0, 0, 0, zone);
  const hour = +match[4];
  const minute = +match[5];
  const second = +match[6];
  const nanosecond = match[7] === undefined ? 0 : +match[7].slice(0, 9).padEnd(9, '0');
  if (minute > 59 || second > 59 || (zone === undefined && type === 'dateTimeStamp')) return undefined;
  if (hour < 24) return new Moment(year, month, day, hour, minute, second, nanosecond, zone);
  if (hour > 24 || minute + second + nanosecond > 0) return undefined;
  const midnight = new Moment(year, month, day, 0, 0, 0, 0, zone);
  return type === 'time' ? midnight : momentAt(localSeconds(midnight) + 86_400, 0, zone);
}

const two = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

function zoneText(zone: number | undefined): string {
  if (!zone) return zone === 0 ? 'Z' : '';
  const size = Math.abs(zone);
  return `${zone < 0 ? '-' : '+'}${two(Math.floor(size / 60))}:${two(size % 60)}`;
}

function timeText({ hour, minute, second, nanosecond }: Moment): string {
  const fraction = nanosecond === 0 ? '' : `.${`${nanosecond}`.padStart(9, '0').replace(/0+$/, '')}`;
  return `${two(hour)}:${two(minute)}:${two(second)}${fraction}`;
}

function localText(moment: Moment, type: AtomicName): string {
  const year = (moment.year < 0 ? '-' : '') + `${Math.abs(moment.year)}`.padStart(4, '0');
  const month = two(moment.month);
  const day = two(moment.day);
  switch (type) {
    case 'date':
      return `${year}-${month}-${day}`;
    case 'time':
      return timeText(moment);
    case 'gYear':
      return year;
    case 'gYearMonth':
      return `${year}-${month}`;
    case 'gMonth':
      return `--${month}`;
    case 'gMonthDay':
      return `--${month}-${day}`;
    case 'gDay':
      return `---${day}`;
    default:
      return `${year}-${month}-${day}T${timeText(moment)}`;
  }
}

export function momentToString(moment: Moment, type: AtomicName): string {
  return localText(moment, type) + zoneText(moment.zone);
}
