// The time that a date stands for, whichever library made it.

interface Moment {
  /** In milliseconds since 1970. */
  readonly time: number;
  /** The zone that the value has of its own. */
  readonly zone?: string;
  /** Set for a date or time without a zone, which reads the same everywhere. */
  readonly isPlain?: boolean;
}

interface TemporalValue {
  readonly epochMilliseconds: number;
  readonly timeZoneId?: string;
  toString(options?: { calendarName: 'always' }): string;
}

/** The tag is the same in the language's own Temporal and in every polyfill. */
function temporalType(value: unknown): string | undefined {
  return /^\[object Temporal\.(\w+)\]$/.exec(Object.prototype.toString.call(value))?.[1];
}

export function momentOf(value: unknown): Moment {
  const type = temporalType(value);
  // Day.js, Luxon and Moment give their time as a number, as a `Date` does.
  if (type === undefined) return { time: Number(value) };
  const temporal = value as TemporalValue;
  if (type === 'Instant' || type === 'ZonedDateTime') {
    return { time: temporal.epochMilliseconds, zone: temporal.timeZoneId };
  }
  if (!type.startsWith('Plain')) throw new TypeError(`A Temporal.${type} is no date or time`);
  // Asked for its calendar, a value of any calendar and precision gives a whole ISO 8601 date before it.
  const [text] = temporal.toString({ calendarName: 'always' }).split('[');
  const dateTime = type === 'PlainTime' ? `1970-01-01T${text}` : text.includes('T') ? text : `${text}T00:00`;
  return { time: Date.parse(`${dateTime}Z`), zone: 'UTC', isPlain: true };
}

/** Temporal has no invalid values, and its `valueOf` throws. */
export function isInvalidDate(value: unknown): boolean {
  return typeof value === 'object' && temporalType(value) === undefined && Number.isNaN(value?.valueOf());
}
