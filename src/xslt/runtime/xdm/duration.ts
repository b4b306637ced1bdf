import type { AtomicName } from '../../types/atomic-types.js';
import { raise } from '../../types/raise.js';
import { DURATION_PATTERN } from '../exslt/dates/duration.js';
import { MAX_SAFE } from './integer.js';
import { Atomic } from './items.js';

export const NANOSECONDS = 1e9;

/** Months and seconds are kept apart, since a month has no fixed length. All three are integers of one sign. */
export class Duration {
  constructor(
    readonly months: number,
    readonly seconds: number,
    readonly nanoseconds: number,
  ) {
    if (!(Math.max(Math.abs(months), Math.abs(seconds)) <= MAX_SAFE)) raise('FODT0002', 'A duration is too long');
  }
}

export function yearMonthDuration(months: number): Atomic<Duration> {
  return new Atomic('yearMonthDuration', new Duration(months + 0, 0, 0));
}

/** The two may differ in sign, and the nanoseconds may make more than a second. */
export function dayTimeDuration(seconds: number, nanoseconds = 0): Atomic<Duration> {
  seconds += Math.trunc(nanoseconds / NANOSECONDS);
  nanoseconds %= NANOSECONDS;
  const borrowed = seconds * nanoseconds < 0 ? Math.sign(seconds) : 0;
  return new Atomic(
    'dayTimeDuration',
    new Duration(0, seconds - borrowed + 0, nanoseconds + borrowed * NANOSECONDS + 0),
  );
}

export function readDuration(text: string, type: AtomicName): Duration | undefined {
  const match = DURATION_PATTERN.exec(text);
  if (match === null) return undefined;
  if (type === 'dayTimeDuration' && (match[2] ?? match[3]) !== undefined) return undefined;
  if (type === 'yearMonthDuration' && /[DT]/.test(text)) return undefined;
  const [, minus, years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = '0'] = match;
  const [whole, fraction] = seconds.split('.');
  if (whole === '' || fraction === '') return undefined;
  const sign = minus ? -1 : 1;
  return new Duration(
    sign * (+years * 12 + +months) + 0,
    sign * (+days * 86_400 + +hours * 3600 + +minutes * 60 + +whole) + 0,
    sign * +(fraction ?? '').slice(0, 9).padEnd(9, '0') + 0,
  );
}

const field = (value: number, letter: string): string => (value === 0 ? '' : `${value}${letter}`);

export function durationToString(duration: Duration, type: AtomicName): string {
  const months = Math.abs(duration.months);
  const seconds = Math.abs(duration.seconds);
  const fraction = `${Math.abs(duration.nanoseconds)}`.padStart(9, '0').replace(/0+$/, '');
  const date = field(Math.floor(months / 12), 'Y') + field(months % 12, 'M') + field(Math.floor(seconds / 86_400), 'D');
  const time =
    field(Math.floor(seconds / 3600) % 24, 'H') +
    field(Math.floor(seconds / 60) % 60, 'M') +
    (fraction === '' ? field(seconds % 60, 'S') : `${seconds % 60}.${fraction}S`);
  if (date === '' && time === '') return type === 'yearMonthDuration' ? 'P0M' : 'PT0S';
  return `${duration.months + duration.seconds + duration.nanoseconds < 0 ? '-' : ''}P${date}${time && 'T'}${time}`;
}
