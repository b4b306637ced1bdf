import type { Locale } from 'date-fns';
import { loadDateLibrary } from '#date-library';
import { describeThrown, fail } from '../../errors/fail.js';
import { NIL } from '../traits.js';
import { isInvalidDate, momentOf } from './moments.js';
import { StringAdapter } from './string-adapter.js';

export interface DateAdapterOptions {
  /** An IANA name such as `Europe/Oslo`, or an offset such as `+02:00`. The default is the local zone, or that of a `ZonedDateTime`. */
  timeZone?: string;
  /** A locale of date-fns: `import { de } from 'date-fns/locale/de'`. */
  locale?: Locale;
}

/**
 * An adapter that shows dates in a pattern of date-fns. An invalid date counts as `null`.
 *
 * @example factory.registerAdapterType(Date, dateAdapter('d MMMM yyyy', { timeZone: 'Europe/Oslo' }));
 */
export function dateAdapter(pattern: string, { timeZone, locale }: DateAdapterOptions = {}): new () => StringAdapter {
  const { format, tz } = loadDateLibrary();
  const options = { locale, in: timeZone === undefined ? undefined : tz(timeZone) };
  if (options.in !== undefined && Number.isNaN(options.in(0).getTime())) {
    fail('INVALID_ARGUMENT', `There is no time zone "${timeZone}"`);
  }
  try {
    format(0, pattern, options);
  } catch (cause) {
    fail('INVALID_ARGUMENT', `Dates cannot be shown as "${pattern}": ${describeThrown(cause)}`, { cause });
  }
  return class DateAdapter extends StringAdapter {
    override getStringValue(): string {
      const { time, zone, isPlain } = momentOf(this.getPropertyValue());
      const isOwn = zone !== undefined && (isPlain || timeZone === undefined);
      return format(time, pattern, isOwn ? { locale, in: tz(zone) } : options);
    }

    override openAdapter(): number {
      return isInvalidDate(this.getPropertyValue()) ? NIL : super.openAdapter();
    }
  };
}
