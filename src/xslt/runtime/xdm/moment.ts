// The values of `xs:dateTime`, `xs:date`, `xs:time` and the five `xs:g…` types.
import type { AtomicName } from '../../types/atomic-types.js';
import { raise } from '../../types/raise.js';
import { dayFromNumber, dayNumber, SECONDS_PER_DAY } from '../exslt/dates/calendar.js';

/** Up to this year, the seconds between any two moments are a safe integer. */
const MAX_YEAR = 99_999_999;

/**
 * Year 0 is 1 BC, as in XML Schema 1.1. The fields that a type lacks are those of the instant at which its value
 * starts, with the year 1972 and, for a time, 31 December (F&O 3.1 §9.4).
 */
export class Moment {
  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
    readonly hour: number,
    readonly minute: number,
    /** Whole seconds. */
    readonly second: number,
    readonly nanosecond: number,
    /** Minutes east of UTC. */
    readonly zone: number | undefined,
  ) {
    if (!(Math.abs(year) <= MAX_YEAR)) raise('FODT0001', 'The year of a date can have at most eight digits');
  }
}

/** Whole seconds since 1970 began, by the clock of the moment's own zone. */
export function localSeconds(moment: Moment): number {
  return dayNumber(moment) * SECONDS_PER_DAY + moment.hour * 3600 + moment.minute * 60 + moment.second;
}

/** Whole seconds since 1970 began in UTC. `zone` is used if the moment has none. */
export function epochSeconds(moment: Moment, zone: number): number {
  return localSeconds(moment) - (moment.zone ?? zone) * 60;
}

/** The reverse of `localSeconds`. */
export function momentAt(seconds: number, nanosecond: number, zone: number | undefined): Moment {
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  const time = seconds - days * SECONDS_PER_DAY;
  const { year, month, day } = dayFromNumber(days);
  return new Moment(year, month, day, Math.floor(time / 3600), Math.floor(time / 60) % 60, time % 60, nanosecond, zone);
}

/** Keeps the fields that `type` has. */
export function partOfMoment(moment: Moment, type: AtomicName): Moment {
  const { year, month, day, zone } = moment;
  if (type === 'dateTime' || type === 'dateTimeStamp') return moment;
  if (type === 'date') return new Moment(year, month, day, 0, 0, 0, 0, zone);
  if (type === 'time')
    return new Moment(1972, 12, 31, moment.hour, moment.minute, moment.second, moment.nanosecond, zone);
  const keptMonth = type === 'gYear' ? 1 : type === 'gDay' ? 12 : month;
  return new Moment(type.includes('Year') ? year : 1972, keptMonth, type.includes('Day') ? day : 1, 0, 0, 0, 0, zone);
}
