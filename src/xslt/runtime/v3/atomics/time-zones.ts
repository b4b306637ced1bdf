// The functions that join, move and tell the time (F&O 3.1 §9.3, §9.6, §15.3).
import { raise } from '../../../types/raise.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { dayTimeDuration, type Duration } from '../../xdm/duration.js';
import { implicitZone } from '../../xdm/implicit-zone.js';
import { Atomic } from '../../xdm/items.js';
import { epochSeconds, localSeconds, Moment, momentAt, partOfMoment } from '../../xdm/moment.js';
import type { Render3 } from '../render.js';

type Point = Atomic<Moment> | undefined;

export function joinDateTime(date: Point, time: Point): Point {
  if (date === undefined || time === undefined) return undefined;
  const { year, month, day, zone = time.value.zone } = date.value;
  const { hour, minute, second, nanosecond } = time.value;
  if (zone !== (time.value.zone ?? zone)) {
    raise(
      'FORG0008',
      `The date ${stringOfAtomic(date)} and the time ${stringOfAtomic(time)} are in different time zones`,
    );
  }
  return new Atomic('dateTime', new Moment(year, month, day, hour, minute, second, nanosecond, zone));
}

function inZone(point: Point, zone: number | undefined): Point {
  if (point === undefined) return undefined;
  const moment = point.value;
  const seconds = zone === undefined ? localSeconds(moment) : epochSeconds(moment, zone) + zone * 60;
  const type = point.type === 'dateTimeStamp' ? 'dateTime' : point.type;
  return new Atomic(type, partOfMoment(momentAt(seconds, moment.nanosecond, zone), type));
}

export function adjustToImplicitZone(c: Render3, point: Point): Point {
  return inZone(point, implicitZone(c));
}

export function adjustToZone(point: Point, zone: Atomic<Duration> | undefined): Point {
  if (zone === undefined) return inZone(point, undefined);
  const minutes = zone.value.seconds / 60;
  if (!Number.isInteger(minutes) || Math.abs(minutes) > 840 || zone.value.nanoseconds !== 0) {
    raise('FODT0003', `A time zone is whole minutes from -PT14H to PT14H, which ${stringOfAtomic(zone)} is not`);
  }
  return inZone(point, minutes);
}

function current(c: Render3, type: 'dateTimeStamp' | 'date' | 'time'): Atomic<Moment> {
  const zone = implicitZone(c);
  const seconds = Math.floor(c.now / 1000);
  return new Atomic(type, partOfMoment(momentAt(seconds + zone * 60, (c.now - seconds * 1000) * 1e6, zone), type));
}

export const currentDateTime = (c: Render3): Atomic<Moment> => current(c, 'dateTimeStamp');
export const currentDate = (c: Render3): Atomic<Moment> => current(c, 'date');
export const currentTime = (c: Render3): Atomic<Moment> => current(c, 'time');
export const implicitTimezone = (c: Render3): Atomic<Duration> => dayTimeDuration(implicitZone(c) * 60);
