import { numberToString } from '../../../../dom/number-to-string.js';
import { trimSpace } from '../../../../dom/white-space.js';
import { type Day, dayNumber, daysInMonth, SECONDS_PER_DAY } from './calendar.js';

/** The parts that a date or time of XML Schema can have, as bits. */
export const YEAR = 1;
export const MONTH = 2;
export const DAY = 4;
export const TIME = 8;
export const DATE = 7;

/** Years up to here keep every day and second exact. */
export const MAX_YEAR = 99_999_999;

/** A part that is not given is at its start, except that the year is then a leap year. */
export interface Moment extends Day {
  readonly parts: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** Minutes ahead of UTC. */
  readonly zone: number | undefined;
}

const ZONE = /(?:Z|([-+])([01]\d|2[0-3]):([0-5]\d))$/;
const CLOCK = /(?:^|(?<=^-?\d+-\d\d-\d\d)T)([01]\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
const WITH_YEAR = /^(-?(?!0000)(?:\d{4}|[1-9]\d{4,7}))(?:-(\d\d)(?:-(\d\d))?)?$/;
/** `--05--` is the month of the first edition of XML Schema, which EXSLT cites. */
const WITHOUT_YEAR = /^--(?:(\d\d)(?:--)?|(\d\d)?-(\d\d))$/;

function readDay(text: string): [year?: string, month?: string, day?: string] | undefined {
  const full = WITH_YEAR.exec(text);
  if (full !== null) return [full[1], full[2], full[3]];
  const partial = WITHOUT_YEAR.exec(text);
  return partial === null ? undefined : [undefined, partial[1] ?? partial[2], partial[3]];
}

/** Reads any of the eight date and time types of XML Schema. */
export function parseMoment(source: string): Moment | undefined {
  const text = trimSpace(source);
  if (text.length > 100) return undefined;
  const zone = ZONE.exec(text);
  const local = text.slice(0, zone?.index);
  const clock = CLOCK.exec(local);
  const date = clock?.index === 0 ? [] : readDay(local.slice(0, clock?.index));
  if (date === undefined) return undefined;
  const written = Number(date[0] ?? 1972);
  const year = written < 0 ? written + 1 : written;
  const month = Number(date[1] ?? 1);
  const day = Number(date[2] ?? 1);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const offset = zone?.[1] === undefined ? 0 : Number(zone[2]) * 60 + Number(zone[3]);
  return {
    parts: (date[0] ? YEAR : 0) | (date[1] ? MONTH : 0) | (date[2] ? DAY : 0) | (clock ? TIME : 0),
    year,
    month,
    day,
    hour: Number(clock?.[1] ?? 0),
    minute: Number(clock?.[2] ?? 0),
    second: Number(clock?.[3] ?? 0),
    zone: zone === null ? undefined : zone[1] === '-' ? -offset : offset,
  };
}

function now(): Moment {
  const date = new Date();
  return {
    parts: DATE | TIME,
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
    zone: -date.getTimezoneOffset(),
  };
}

/** The argument of a date function if it has all of `parts`. No argument means the local time now. */
export function momentWith(parts: number, text: string | undefined): Moment | undefined {
  const moment = text === undefined ? now() : parseMoment(text);
  return moment !== undefined && (moment.parts & parts) === parts ? moment : undefined;
}

/** XML Schema 1.0 has no year 0. */
export function writtenYear({ year }: Day): number {
  return year > 0 ? year : year - 1;
}

/** Whole seconds from 1970 to the start of the minute. No zone means UTC. */
export function minuteStart(moment: Moment): number {
  return dayNumber(moment) * SECONDS_PER_DAY + (moment.hour * 60 + moment.minute - (moment.zone ?? 0)) * 60;
}

export function padded(value: number, width = 2): string {
  return (value < 0 ? '-' : '') + `${Math.abs(value)}`.padStart(width, '0');
}

export function offsetText(zone: number, separator: string): string {
  const size = Math.abs(zone);
  return (zone < 0 ? '-' : '+') + padded(Math.floor(size / 60)) + separator + padded(size % 60);
}

/** Writes the given parts, which are `TIME`, or start with `YEAR` and have no gap. */
export function momentText(moment: Moment, parts: number): string {
  const { hour, minute, second, zone } = moment;
  let text = parts & YEAR ? padded(writtenYear(moment), 4) : '';
  if (parts & MONTH) text += `-${padded(moment.month)}`;
  if (parts & DAY) text += `-${padded(moment.day)}`;
  if (parts & TIME) {
    text += `${text && 'T'}${padded(hour)}:${padded(minute)}:${second < 10 ? '0' : ''}${numberToString(second)}`;
  }
  return zone === undefined ? text : text + (zone === 0 ? 'Z' : offsetText(zone, ':'));
}
