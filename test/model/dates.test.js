import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill/full';
import { expect, it } from 'vitest';
import { dateAdapter } from '../../src/index.js';
import { factoryWith, inner, thrownBy } from './inner.js';

const WHOLE = 'yyyy-MM-dd HH:mm';
const shown = (p, pattern, timeZone) => inner({ p }, factoryWith(p.constructor, dateAdapter(pattern, { timeZone })));
const zoned = Temporal.ZonedDateTime.from('2024-02-29T09:00[Europe/Oslo]');

it.each([dayjs('2024-02-29T08:00Z'), DateTime.utc(2024, 2, 29, 8), zoned.toInstant(), zoned])(
  'the instant %s is shown in the zone that is asked for',
  (value) => expect(shown(value, WHOLE, 'Asia/Tokyo')).toBe('<p>2024-02-29 17:00</p>'),
);

it('a ZonedDateTime is otherwise shown in its own zone', () => {
  expect(shown(zoned, WHOLE)).toBe('<p>2024-02-29 09:00</p>');
  expect(shown(zoned.withTimeZone('-03:30'), WHOLE)).toBe('<p>2024-02-29 04:30</p>');
});

it.each([
  [Temporal.PlainDate.from('2024-02-29'), WHOLE, '2024-02-29 00:00'],
  [Temporal.PlainDate.from('0050-01-02'), WHOLE, '0050-01-02 00:00'],
  [Temporal.PlainDate.from('2024-02-29').withCalendar('hebrew'), WHOLE, '2024-02-29 00:00'],
  // The clocks of Los Angeles skipped this hour.
  [Temporal.PlainDateTime.from('2024-03-10T02:30:00.123456789'), `${WHOLE} SSS`, '2024-03-10 02:30 123'],
  [Temporal.PlainTime.from('23:05'), 'HH:mm', '23:05'],
  [Temporal.PlainYearMonth.from('2024-03'), 'MMM yyyy', 'Mar 2024'],
  [Temporal.PlainMonthDay.from('02-29'), 'd MMM', '29 Feb'],
])('%s reads the same in every zone', (value, pattern, text) => {
  for (const zone of [undefined, 'America/Los_Angeles', 'Asia/Tokyo']) {
    expect(shown(value, pattern, zone)).toBe(`<p>${text}</p>`);
  }
});

it.each([dayjs('no date'), DateTime.invalid('why'), new Date(NaN)])('%s counts as null', (value) => {
  expect(shown(value, WHOLE)).toBe('<p nil="true"/>');
});

it('a duration is refused by name', () => {
  const { code, message } = thrownBy(() => shown(Temporal.Duration.from('PT1H'), WHOLE));
  expect([code, message]).toEqual(['ADAPTER_FAILED', expect.stringContaining('Temporal.Duration is no date')]);
});

it('without an adapter, a Temporal value is its ISO 8601 text', () => {
  expect(inner([zoned.toPlainDate()])).toBe('<item>2024-02-29</item>');
});
