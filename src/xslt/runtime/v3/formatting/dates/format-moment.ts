import { raise } from '../../../../types/raise.js';
import { remember } from '../../../format/remember.js';
import { zoneOffset } from '../../../xdm/implicit-zone.js';
import type { Atomic } from '../../../xdm/items.js';
import { epochSeconds, type Moment, momentAt } from '../../../xdm/moment.js';
import type { Render3 } from '../../render.js';
import type { StaticContext } from '../../static-context.js';
import { chooseLanguage, isEnglish, isLanguageTag } from '../languages.js';
import { dayInCalendar, designatorOf } from './calendars.js';
import { formatComponent, type Subject } from './components.js';
import { MAX_INSTANT } from './intl-parts.js';
import { type DatePicture, parseDatePicture } from './picture.js';
import { isZoneName, type Place } from './zones.js';

const pictures = /* @__PURE__ */ new Map<string, DatePicture>();

/** The value as the clocks of a zone show it. A date is not moved, since that would make it another day. */
function inZone(c: Render3, { type, value }: Atomic<Moment>, timeZone: string | undefined): [Moment, Place?] {
  if (timeZone === undefined || value.zone === undefined || !isZoneName(timeZone)) return [value];
  const seconds = epochSeconds(value, 0);
  const instant = type === 'time' ? c.now : Math.max(-MAX_INSTANT, Math.min(MAX_INSTANT, seconds * 1000));
  const offset = zoneOffset(timeZone, instant);
  c.budget.spend(16);
  if (offset === value.zone) return [value, { timeZone, instant }];
  return type === 'date' ? [value] : [momentAt(seconds + offset * 60, value.nanosecond, offset), { timeZone, instant }];
}

/** `format-dateTime`, `format-date` and `format-time` (F&O 3.1 §9.8.4). */
export function formatMoment(
  c: Render3,
  context: StaticContext,
  value: Atomic<Moment> | undefined,
  picture: string,
  givenLanguage?: string,
  givenCalendar?: string,
  givenPlace?: string,
): string | undefined {
  if (value === undefined) return undefined;
  const { parts, hasDay } = pictures.get(picture) ?? remember(pictures, picture, parseDatePicture);
  const [moment, place] = inZone(c, value, givenPlace || c.job.options.timeZone);
  const chosen = chooseLanguage(c, givenLanguage);
  const calendar = givenCalendar ? designatorOf(givenCalendar, context) : 'AD';
  const day = dayInCalendar(moment, calendar);
  const language = isEnglish(chosen) ? 'en' : chosen;
  // Unless a calendar is named, a year has the number that the value shows.
  const hasYearZero = !givenCalendar || calendar === 'ISO';
  const subject: Subject = {
    moment,
    day: day ?? moment,
    calendar: day ? calendar : 'AD',
    hasYearZero,
    language,
    place,
    hasDay,
  };

  // What stands in for a language or a calendar must be named (§9.8.4.8).
  let text = day === undefined ? '[Calendar: AD]' : '';
  if (givenLanguage && givenLanguage !== chosen && isLanguageTag(givenLanguage)) text += `[Language: ${chosen}]`;
  const lacking = value.type === 'date' ? 'HhPmsf' : value.type === 'time' ? 'YMDdFWwE' : '';
  for (const part of parts) {
    if (typeof part === 'string') text += part;
    else if (!lacking.includes(part.component)) text += formatComponent(part, subject);
    else
      raise(
        'FOFD1350',
        `The picture "${picture.slice(0, 60)}" asks for [${part.component}], which a ${value.type} lacks`,
      );
  }
  c.budget.spend(day?.intl === undefined ? parts.length : 64 * parts.length);
  return text;
}
