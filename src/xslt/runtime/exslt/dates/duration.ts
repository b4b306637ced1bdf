import { numberToString } from '../../../../dom/number-to-string.js';
import { trimSpace } from '../../../../dom/white-space.js';
import { SECONDS_PER_DAY } from './calendar.js';

/** Months and seconds are kept apart, since a month has no fixed length. */
export interface Duration {
  readonly months: number;
  readonly seconds: number;
}

export const DURATION_PATTERN =
  /^(-)?P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?|\.\d+)S)?)?$/;

export function parseDuration(text: string): Duration | undefined {
  const match = DURATION_PATTERN.exec(trimSpace(text));
  if (match === null) return undefined;
  const [years, months, days, hours, minutes, seconds] = match.slice(2).map((field) => Number(field ?? 0));
  const sign = match[1] ? -1 : 1;
  return {
    months: sign * (years * 12 + months),
    seconds: sign * (days * SECONDS_PER_DAY + hours * 3600 + minutes * 60 + seconds),
  };
}

/** The seconds beyond the whole minutes of `total`, without the digits that binary arithmetic has made up. */
export function secondsInMinute(total: number): number {
  const places = Math.min(9, Math.max(0, 15 - `${Math.trunc(Math.abs(total))}`.length));
  return Number((total - Math.floor(total / 60) * 60).toFixed(places));
}

function field(value: number, letter: string): string {
  return value === 0 ? '' : numberToString(value) + letter;
}

/** The empty string for what no duration can express: months and seconds of opposite signs, or no exact size. */
export function durationText({ months, seconds }: Duration): string {
  const monthCount = Math.abs(months);
  const size = Math.abs(seconds);
  if (months * seconds < 0 || !(Math.max(monthCount, size) <= Number.MAX_SAFE_INTEGER)) return '';
  const second = secondsInMinute(size);
  const minutes = Math.floor(size / 60) + Math.floor(second / 60);
  const date =
    field(Math.floor(monthCount / 12), 'Y') + field(monthCount % 12, 'M') + field(Math.floor(minutes / 1440), 'D');
  const time = field(Math.floor(minutes / 60) % 24, 'H') + field(minutes % 60, 'M') + field(second % 60, 'S');
  if (date === '' && time === '') return 'P0D';
  return `${months < 0 || seconds < 0 ? '-' : ''}P${date}${time && 'T'}${time}`;
}
