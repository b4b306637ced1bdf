import { describe, expect, it } from 'vitest';
import { evaluate, refusal } from './evaluate.js';

const BERLIN = { locale: 'de-DE', timeZone: 'Europe/Berlin' };

describe('numbers and dates for a reader', () => {
  it.each([
    ['view:number(1234.5)', '1.234,5'],
    ['view:number(1234.5, 2)', '1.234,50'],
    ['view:number(1234.5, 0)', '1.235'],
    ['view:number(-0.001, 2)', '0,00'],
    ["view:number('12345678901234567890.12')", '12.345.678.901.234.567.890,12'],
    ["view:number('1.5E3')", '1.500'],
    ['view:number(missing)', ''],
    ["view:money(1234.5, 'EUR')", '1.234,50\u00a0€'],
    ["view:money(1234.5, 'JPY')", '1.235\u00a0¥'],
    ['view:money(missing, missing)', ''],
    ["view:date('2024-03-01', 'long')", '1. März 2024'],
    ["view:date('2024-03-01')", '01.03.2024'],
    ["view:date('2024-03-01+14:00')", '01.03.2024'],
    ["view:date('2024-02-29T23:30:00.000Z')", '01.03.2024'],
    ["view:time('2024-07-01T12:00:00Z')", '14:00:00'],
    ["view:time('09:05:00', 'short')", '09:05'],
    ["view:date-time('2024-07-01T12:00:00', 'short')", '01.07.24, 12:00'],
    ["view:time('2024-07-01T12:00:00', 'long')", '12:00:00 MESZ'],
    ["view:time('2024-03-31T01:30:00', 'long')", '01:30:00 MEZ'],
    ["view:date-time('2024-03-01T12:00')", '01.03.2024, 12:00:00'],
    ["view:date-time('2024-03-01T12:00Z', 'short')", '01.03.24, 13:00'],
    ["view:date-time('2024-03-01T12:00-05:00', 'short')", '01.03.24, 18:00'],
    ["view:date('2024-03-01T23:30Z')", '02.03.2024'],
    ["view:time(' 12:30 ')", '12:30:00'],
    ['view:date(missing)', ''],
  ])('%s', (expression, text) => expect(evaluate(expression, BERLIN)).toBe(text));

  it('is English without a locale', () => {
    expect(evaluate("concat(view:money(1234.5, 'USD'), ' ', view:date('2024-03-01'))")).toBe('$1,234.50 Mar 1, 2024');
  });

  it.each([
    ["view:number('1,5')", /"1,5", but needs a number/],
    ['view:number(1, 21)', /from 0 to 20/],
    ["view:money(1, '€')", /currency/],
    ["view:date('1 March')", /ISO 8601/],
    ["view:time('12:60')", /"12:60", but needs a time/],
    ["view:time('12:305')", /needs a time/],
    ["view:date('09:00:00')", /needs a date/],
    ["view:date('99999999-01-01')", /needs a date/],
    ["view:date('2024-03-01', 'tiny')", /short, medium, long or full/],
    ["view:csv('a', '')", /one character/],
  ])('refuses %s', (expression, message) =>
    expect(() => evaluate(expression)).toThrow(refusal('INVALID_VALUE', message)),
  );
});

describe('view:csv', () => {
  it.each([
    ['plain; text', ',', 'plain; text'],
    ['a,b', ',', '"a,b"'],
    ['a,b', ';', 'a,b'],
    ['a\tb', '\t', '"a\tb"'],
    ['say "hi"', ',', '"say ""hi"""'],
    ['two\nlines', ',', '"two\nlines"'],
    ['=1+1', ',', "'=1+1"],
    [' @SUM(A1,A2)', ',', `"' @SUM(A1,A2)"`],
    ['+49 30 1234', ',', "'+49 30 1234"],
    ['-1+1', ',', "'-1+1"],
    ['-12.5', ',', '-12.5'],
  ])('writes %j', (text, separator, field) => {
    expect(evaluate('view:csv($text, $separator)', { params: { text, separator } })).toBe(field);
  });
});
