import type { Render3 } from '../v3/render.js';

/** Making a formatter takes far longer than using one, and an application mostly keeps to one zone. */
let last: { readonly timeZone: string; readonly format: Intl.DateTimeFormat } | undefined;

/** Minutes east of UTC in an IANA zone at an instant. Throws a `RangeError` if there is no such zone. */
export function zoneOffset(timeZone: string, milliseconds: number): number {
  if (last?.timeZone !== timeZone) {
    last = { timeZone, format: new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }) };
  }
  const match = /GMT([-+−])(\d\d):(\d\d)/.exec(last.format.format(milliseconds));
  return match === null ? 0 : (match[1] === '+' ? 1 : -1) * (+match[2] * 60 + +match[3]) + 0;
}

/** The zone of the dates and times that have none, in minutes east of UTC. */
export function implicitZone(c: Render3): number {
  if (c.zone === undefined) {
    const { timeZone } = c.job.options;
    c.zone = timeZone === undefined ? 0 - new Date(c.now).getTimezoneOffset() : zoneOffset(timeZone, c.now);
  }
  return c.zone;
}
