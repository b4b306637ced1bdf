import { zoneOffset } from '../../xslt/runtime/xdm/implicit-zone.js';
import type { Formatted } from './numbers.js';

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?(Z|[-+]\d\d:\d\d)?$/;

/** Excel has no earlier dates but those of January and February 1900, which it counts wrongly. */
const EARLIEST = Date.UTC(1900, 2, 1);

/**
 * A date in the form of ISO 8601. A spreadsheet has no time zones, so the result is a time on the clock, given as if
 * in UTC: that of `timeZone` if the text names an instant and there is one, and else the one that is written.
 */
export function readDate(text: string, timeZone: string | undefined): Formatted<Date> | undefined {
  const [, day, time, seconds, zone] = ISO_DATE.exec(text) ?? [];
  if (day === undefined) return undefined;
  const clock = `${day}T${time ?? '00:00'}${seconds ?? ''}`;
  let ms = Date.parse(`${clock}Z`);
  // JavaScript takes 30 February for a day in March.
  if (!(ms >= EARLIEST) || !new Date(ms).toISOString().startsWith(day)) return undefined;
  if (time !== undefined && zone !== undefined && timeZone !== undefined) {
    const instant = Date.parse(clock + zone);
    if (Number.isNaN(instant)) return undefined;
    ms = instant + zoneOffset(timeZone, instant) * 60_000;
  }
  const format = time === undefined ? 'yyyy-mm-dd' : `yyyy-mm-dd hh:mm${ms % 60_000 === 0 ? '' : ':ss'}`;
  return { value: new Date(ms), format };
}
