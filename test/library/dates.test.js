import fc from 'fast-check';
import { DateTime } from 'luxon';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as exslt from '../../src/xslt/runtime/exslt/index.js';
import { evaluate, refusal } from './evaluate.js';

afterEach(() => vi.useRealTimers());

describe('dates and times', () => {
  it.each([
    ['date', '2024-09-01', '2024-09-01'],
    ['date', '2024-09-01T10:00:00-05:00', '2024-09-01-05:00'],
    ['date', '2023-02-29', ''],
    ['date', '2024-09', ''],
    ['time', '2024-09-01T10:00:01.250Z', '10:00:01.25Z'],
    ['time', '24:00:00', ''],
    ['year', '-0044-03-15', '-44'],
    ['year', '0000', 'NaN'],
    ['leap-year', '1900', 'false'],
    ['leap-year', '2000-05', 'true'],
    ['leap-year', '--02-29', 'NaN'],
    ['month-in-year', '--05--', '5'],
    ['month-name', '--02-29', 'February'],
    ['month-abbreviation', '2024-09', 'Sep'],
    ['week-in-year', '2021-01-01', '53'],
    ['week-in-month', '2024-09-01', '1'],
    ['week-in-month', '2024-09-02', '2'],
    ['day-in-year', '2024-12-31', '366'],
    ['day-in-month', '---07', '7'],
    ['day-of-week-in-month', '2024-09-15', '3'],
    ['day-in-week', '2024-09-01', '1'],
    ['day-name', '0001-12-31', 'Monday'],
    ['day-abbreviation', '2024-09-03', 'Tue'],
    ['hour-in-day', '10:31:07-06:00', '10'],
    ['minute-in-hour', '10:31:07', '31'],
    ['second-in-minute', '10:31:07.5', '7.5'],
    ['seconds', '1970-01-01+11:00', '-39600'],
    ['seconds', '-P1DT0.5S', '-86400.5'],
    ['seconds', 'P1M', 'NaN'],
    ['seconds', 'P1DT', 'NaN'],
    ['duration', '-90061.5', '-P1DT1H1M1.5S'],
    ['duration', '0', 'P0D'],
    ['duration', 'x', ''],
  ])('date:%s of %s is "%s"', (name, argument, text) => {
    expect(evaluate(`date:${name}('${argument}')`)).toBe(text);
  });

  it.each([
    ['add', '2000-01-31', 'P1M', '2000-02-29'],
    ['add', '2000', 'P1M', '2000-02'],
    ['add', '2000-01-01', '-PT1H', '1999-12-31T23:00:00Z'],
    ['add', '2000-01-31T10:00:00.1+02:00', 'PT0.2S', '2000-01-31T10:00:00.3+02:00'],
    ['add', '-0001', 'P1Y', '0001'],
    ['add', '2000', 'P99999999999999999999Y', ''],
    ['add-duration', 'PT70M', 'P13M', 'P1Y1MT1H10M'],
    ['add-duration', 'P1M', '-P1D', ''],
    ['difference', '2000-01', '2001-03-05', 'P1Y2M'],
    ['difference', '2000-01-01', '2001-03-05T10:00:00', 'P429D'],
    ['difference', '2000-01-01T00:00:00+02:00', '1999-03-05T10:00:00.5', '-P301DT11H59M59.5S'],
    [
      'format-date',
      '2001-07-04T12:08:56.235-07:00',
      'EEE, d MMM yyyy HH:mm:ss.SSS Z',
      'Wed, 4 Jul 2001 12:08:56.235 -0700',
    ],
    ['format-date', '2001-07', 'MMMM dd yy G, h a', 'July 01 01 AD, 12 AM'],
    ['format-date', '--07-04', 'yyyy/M/d', '/7/4'],
    ['format-date', 'soon', 'yyyy', ''],
  ])('date:%s of %s and %s is "%s"', (name, a, b, text) => {
    expect(evaluate(`date:${name}('${a}', '${b}')`)).toBe(text);
  });

  it('sums durations', () => {
    expect(evaluate('date:sum(*)', { model: ['PT1H10M', '-PT30M', '-PT30S'] })).toBe('PT39M30S');
    expect(evaluate('date:sum(none)')).toBe('');
  });

  it('copies quoted text of a format, and refuses an unknown letter', () => {
    const format = (pattern) => evaluate("date:format-date('09:05:00', $pattern)", { params: { pattern } });
    expect(format("h 'o''clock' ''mm")).toBe("9 o'clock '05");
    expect(() => format('h uhr')).toThrow(refusal('INVALID_PICTURE', /letter u/));
  });

  it('reads the clock where the argument is left out', () => {
    vi.useFakeTimers({ now: new Date(2031, 4, 6, 7, 8, 9), toFake: ['Date'] });
    expect(Date.parse(evaluate('date:date-time()'))).toBe(Date.now());
    expect(evaluate("concat(date:year(), ' ', date:hour-in-day(), ' ', date:seconds())")).toBe(
      `2031 7 ${Date.now() / 1000}`,
    );
  });

  it('agrees with Luxon on the calendar', () => {
    const check = (day, months, seconds) => {
      const start = DateTime.fromSeconds(day * 86_400 + 3723, { zone: 'UTC+2' });
      const iso = (time) => time.toISO({ suppressMilliseconds: true });
      const text = iso(start);
      expect([exslt.dateWeekInYear(text), exslt.dateDayInYear(text)]).toEqual([start.weekNumber, start.ordinal]);
      expect(exslt.dateDayInWeek(text)).toBe((start.weekday % 7) + 1);
      expect(exslt.dateSeconds(text)).toBe(start.toSeconds());
      expect(exslt.dateAdd(text, `P${months}MT${seconds}S`)).toBe(iso(start.plus({ months, seconds })));
      expect(exslt.dateAdd(text, `-P${months}MT${seconds}S`)).toBe(iso(start.minus({ months, seconds })));
    };
    const days = fc.integer({ min: -650_000, max: 2_000_000 });
    fc.assert(fc.property(days, fc.nat(500), fc.nat(1e9), check), { seed: 1, numRuns: 500 });
  });
});
