import { isBlank } from '../../../dom/white-space.js';
import { dayFromNumber, SECONDS_PER_DAY } from '../exslt/dates/calendar.js';
import { DATE, minuteStart, type Moment, parseMoment, TIME } from '../exslt/dates/moment.js';
import { remember } from '../format/remember.js';
import type { Render } from '../render.js';
import { zoneOffset } from '../xdm/implicit-zone.js';
import { rejectArgument } from './arguments.js';

type Name = 'date' | 'time' | 'date-time';
type Style = Intl.DateTimeFormatOptions['dateStyle'];

/** `Date` reaches a little further. */
const MAX_YEAR = 270_000;

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function findFormat(name: Name, locale: string, timeZone: string | undefined, style: string): Intl.DateTimeFormat {
  const key = `${name} ${locale} ${timeZone} ${style}`;
  const create = (): Intl.DateTimeFormat => {
    if (!/^(?:short|medium|long|full)$/.test(style))
      rejectArgument(name, style, 'the style short, medium, long or full');
    const dateStyle = name === 'time' ? undefined : (style as Style);
    const timeStyle = name === 'date' ? undefined : (style as Style);
    return new Intl.DateTimeFormat([locale, 'en'], { dateStyle, timeStyle, timeZone });
  };
  return formats.get(key) ?? remember(formats, key, create);
}

/** A time alone is one of today. */
function readMoment(name: Name, text: string): Moment {
  // ISO 8601 and the inputs of a form may leave the seconds out, but XML Schema may not.
  const moment = parseMoment(text.replace(/(?:^\s*|T)\d\d:\d\d(?!:)/, '$&:00'));
  if (name === 'time' && moment?.parts === TIME) {
    return { ...moment, ...dayFromNumber(Math.floor(Date.now() / 1000 / SECONDS_PER_DAY)) };
  }
  if (moment !== undefined && (moment.parts & DATE) === DATE && Math.abs(moment.year) < MAX_YEAR) return moment;
  rejectArgument(name, text, `a ${name === 'time' ? 'time' : 'date'} as in ISO 8601, such as 2024-03-01T09:30:00Z`);
}

function format(c: Render, name: Name, text: string, style: string): string {
  if (isBlank(text)) return '';
  const { locale = 'en', timeZone } = c.job.options;
  const moment = readMoment(name, text);
  const zone = moment.parts & TIME ? moment.zone : undefined;
  const instant = (minuteStart({ ...moment, zone }) + moment.second) * 1000;
  c.budget.spend(8);
  if (zone !== undefined) return findFormat(name, locale, timeZone, style).format(instant);
  // A value without a zone is shown as it is written. Only the longer styles name a zone, which is then the render's.
  if (name === 'date' || style === 'short' || style === 'medium') {
    return findFormat(name, locale, 'UTC', style).format(instant);
  }
  const zoned = findFormat(name, locale, timeZone, style);
  const offsetAt = (at: number): number => zoneOffset(timeZone ?? zoned.resolvedOptions().timeZone, at) * 60_000;
  return zoned.format(instant - offsetAt(instant - offsetAt(instant)));
}

export function viewDate(c: Render, text: string, style = 'medium'): string {
  return format(c, 'date', text, style);
}

export function viewTime(c: Render, text: string, style = 'medium'): string {
  return format(c, 'time', text, style);
}

export function viewDateTime(c: Render, text: string, style = 'medium'): string {
  return format(c, 'date-time', text, style);
}
