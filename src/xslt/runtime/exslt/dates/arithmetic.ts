import type { NodeSet } from '../../values.js';
import { dayFromNumber, dayNumber, daysInMonth, modulo } from './calendar.js';
import { durationText, parseDuration, secondsInMinute } from './duration.js';
import { DATE, DAY, MAX_YEAR, minuteStart, type Moment, momentText, momentWith, MONTH, TIME, YEAR } from './moment.js';

/** The parts that are needed to write a moment without loss. */
function partsNeeded({ month, day, hour, minute, second }: Moment): number {
  if (hour + minute + second > 0) return DATE | TIME;
  return day > 1 ? DATE : month > 1 ? YEAR | MONTH : YEAR;
}

/** XML Schema 1.0 part 2, appendix E: months first, with the day held to the month's end, and then the rest. */
export function dateAdd(text: string, durationSource: string): string {
  const start = momentWith(YEAR, text);
  const duration = parseDuration(durationSource);
  if (start === undefined || duration === undefined) return '';
  const months = start.year * 12 + start.month - 1 + duration.months;
  const year = Math.floor(months / 12);
  const month = modulo(months, 12) + 1;
  const firstDay = dayNumber({ year, month, day: Math.min(start.day, daysInMonth(year, month)) });
  const seconds = start.second + duration.seconds;
  const second = secondsInMinute(seconds);
  const minutes = start.hour * 60 + start.minute + Math.floor(seconds / 60) + Math.floor(second / 60);
  const end = {
    ...start,
    ...dayFromNumber(firstDay + Math.floor(minutes / 1440)),
    hour: Math.floor(modulo(minutes, 1440) / 60),
    minute: modulo(minutes, 60),
    second: second % 60,
  };
  if (!(Math.abs(year) < MAX_YEAR && Math.abs(end.year) < MAX_YEAR)) return '';
  const parts = start.parts | partsNeeded(end);
  // libxslt gives every time a zone.
  return momentText(parts & TIME ? { ...end, zone: end.zone ?? 0 } : end, parts);
}

/** Both are cut to the parts that they have in common. */
export function dateDifference(startText: string, endText: string): string {
  const start = momentWith(YEAR, startText);
  const end = momentWith(YEAR, endText);
  if (start === undefined || end === undefined) return '';
  const parts = start.parts & end.parts;
  if (!(parts & DAY)) {
    const months = (end.year - start.year) * 12 + (parts & MONTH ? end.month - start.month : 0);
    return durationText({ months, seconds: 0 });
  }
  const cut = (moment: Moment): number => minuteStart(parts & TIME ? moment : { ...moment, hour: 0, minute: 0 });
  return durationText({ months: 0, seconds: cut(end) - cut(start) + (parts & TIME ? end.second - start.second : 0) });
}

function total(texts: readonly string[]): string {
  let months = 0;
  let seconds = 0;
  for (const text of texts) {
    const duration = parseDuration(text);
    if (duration === undefined) return '';
    months += duration.months;
    seconds += duration.seconds;
  }
  return durationText({ months, seconds });
}

export function dateAddDuration(a: string, b: string): string {
  return total([a, b]);
}

export function dateSum(nodes: NodeSet): string {
  return nodes.length === 0 ? '' : total(nodes.map((node) => node.stringValue()));
}

export function dateSeconds(text?: string): number {
  const moment = momentWith(YEAR, text);
  if (moment !== undefined) return minuteStart(moment) + moment.second;
  const duration = parseDuration(text!);
  return duration?.months === 0 ? duration.seconds : NaN;
}

export function dateDuration(seconds = dateSeconds()): string {
  return durationText({ months: 0, seconds });
}
