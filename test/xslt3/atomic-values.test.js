// The expected values are those of the specifications. Most were taken from Saxon-HE 12.5.
import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';

/** A result that starts with `!` is the code of an error. */
const CASES = {
  'numbers as text': [
    [
      '1e6, 999999.9e0, 1e-6, 1.5e-7, -0e0, 1e0 div 0, -1e0 div 0, 0e0 div 0',
      '1.0E6 999999.9 0.000001 1.5E-7 -0 INF -INF NaN',
    ],
    ["xs:float('0.1'), xs:float(16777217), xs:float('1e39'), xs:float('1e-45')", '0.1 1.6777216E7 INF 1.4E-45'],
    ['1.50, 100.0, -0.0, .5, 007, 123456789012345678901234567890', '1.5 100 0 0.5 7 123456789012345678901234567890'],
    [
      "xs:decimal(0.1e0), xs:integer(-2.9), xs:integer(1e20), xs:decimal(' +1. ')",
      '0.1000000000000000055511151231257827021181583404541015625 -2 100000000000000000000 1',
    ],
  ],
  arithmetic: [
    ['0.1 + 0.2, 0.1e0 + 0.2e0, 9007199254740991 + 2, 0 * -1', '0.3 0.30000000000000004 9007199254740993 0'],
    [
      '1 div 3, 2 div 3, 1 div 8, 0.5 div 3000, 1 div 0.003',
      '0.333333333333333333 0.666666666666666667 0.125 0.0001666666666666667 333.333333333333333333',
    ],
    ["-7 idiv 2, -7 mod 2, 7.5 mod -2, 7.5e0 idiv 2, xs:untypedAtomic('3') * 2", '-3 -1 1.5 3 6'],
    ['1 div 0', '!FOAR0001'],
    ['1e0 div 0 idiv 2', '!FOAR0002'],
    ["'1' + 1", '!XPTY0004'],
    ['round(19.99 * 3 * 0.19 * 100) div 100', '11.39'],
  ],
  rounding: [
    ['round(2.5), round(-2.5), round(-0.4e0), round(1250, -2), round(1.005, 2)', '3 -2 -0 1300 1.01'],
    ['round-half-to-even(2.5), round-half-to-even(35612.25, -2), round-half-to-even(-0.001e0, 2)', '2 35600 -0'],
    ['floor(-0.5), ceiling(-0.5e0), abs(-1.5), abs(xs:byte(-128)), floor(xs:float(1.5))', '-1 -0 1.5 128 1'],
    ["math:pow(2, 10), math:pow(1, number('x')), math:exp10(-5), math:sqrt(-1), math:log(())", '1024 1 0.00001 NaN'],
  ],
  casts: [
    [
      "('1', ' 1 ', '1.', '+1', '1e0', '', '.') ! (. castable as xs:integer, . castable as xs:decimal)",
      'true true true true false true true true false false false false false false',
    ],
    ["('INF', '+INF', 'Infinity', '0x10', '-NaN') ! (. castable as xs:double)", 'true true false false false'],
    [
      "('2023-02-29', '2024-02-29', '2024-1-1', '2024-01-01+14:01', '02024-01-01') ! (. castable as xs:date)",
      'false true false false false',
    ],
    [
      "('P', 'PT', 'P1Y2M', 'PT1.S', 'P1S', '-PT1.5S') ! (. castable as xs:duration)",
      'false false true false false true',
    ],
    ['xs:byte(128)', '!FORG0001'],
    ['xs:integer(0e0 div 0)', '!FOCA0002'],
    ['xs:date(1)', '!XPTY0004'],
    ["xs:QName('nowhere:a')", '!FONS0004'],
    [
      "xs:base64Binary(xs:hexBinary('00ff10')), xs:hexBinary(xs:base64Binary('AP8 Q')), 'AB==' castable as xs:base64Binary",
      'AP8Q 00FF10 false',
    ],
    [
      "xs:token('  a  b '), xs:NMTOKENS(' 1 a:b '), ('en-GB', 'en_GB') ! (. castable as xs:language)",
      'a b 1 a:b true false',
    ],
    [
      "xs:dateTime('2024-03-04T05:06:07.080-02:30') ! (xs:date(.), xs:time(.), xs:gYear(.), xs:gMonthDay(.), xs:gDay(.))",
      '2024-03-04-02:30 05:06:07.08-02:30 2024-02:30 --03-04-02:30 ---04-02:30',
    ],
    [
      "xs:dateTime('1999-12-31T24:00:00'), xs:duration('P14M40DT90M'), xs:yearMonthDuration('-P0Y')",
      '2000-01-01T00:00:00 P1Y2M40DT1H30M P0M',
    ],
  ],
  comparisons: [
    ["xs:untypedAtomic('10') > 9, xs:untypedAtomic('10') > '9', xs:untypedAtomic('1') = true()", 'true false true'],
    ["0.1 eq 0.1e0, 0.1 eq xs:float(0.1), 0.1e0 eq xs:float(0.1), number('x') != number('x')", 'true true false true'],
    [
      "xs:time('12:00:00+01:00') eq xs:time('11:00:00Z'), xs:duration('P1Y') eq xs:yearMonthDuration('P12M')",
      'true true',
    ],
    ["xs:duration('P1Y') lt xs:duration('P2Y')", '!XPTY0004'],
    ["1 = '1'", '!XPTY0004'],
    ["xs:untypedAtomic('a') = 1", '!FORG0001'],
  ],
  'dates and durations': [
    [
      "xs:date('2024-01-31') + xs:yearMonthDuration('P1M'), xs:date('2024-03-01') - xs:dayTimeDuration('PT1S')",
      '2024-02-29 2024-02-29',
    ],
    [
      "xs:date('2025-01-01') - xs:date('2024-01-01'), xs:time('23:30:00') + xs:dayTimeDuration('P1DT1H')",
      'P366D 00:30:00',
    ],
    [
      "xs:dayTimeDuration('P1D') * 0.1e0, xs:yearMonthDuration('P5M') div 2, xs:dayTimeDuration('P1D') div xs:dayTimeDuration('PT16H')",
      'PT2H24M P3M 1.5',
    ],
    [
      "xs:duration('-P1Y14M1DT25H0.5S') ! (years-from-duration(.), months-from-duration(.), days-from-duration(.), seconds-from-duration(.))",
      '-2 -2 -2 -0.5',
    ],
    [
      "adjust-date-to-timezone(xs:date('2024-03-07Z'), xs:dayTimeDuration('-PT5H')), adjust-time-to-timezone(xs:time('10:00:00Z'), ())",
      '2024-03-06-05:00 10:00:00',
    ],
    ["adjust-time-to-timezone(xs:time('10:00:00'), xs:dayTimeDuration('PT15H'))", '!FODT0003'],
    ["dateTime(xs:date('2024-03-07'), xs:time('10:00:00Z'))", '2024-03-07T10:00:00Z'],
    [
      "parse-ietf-date('Sunday, 06-Nov-94 08:49 -530 (EST)'), parse-ietf-date('jun 6 1:54:45.5 pdt 2013')",
      '1994-11-06T08:49:00-05:30 2013-06-06T01:54:45.5-07:00',
    ],
    ["parse-ietf-date('31 Feb 2024 10:00')", '!FORG0010'],
  ],
  aggregates: [
    [
      "sum((1, 2.5)), sum(()), sum((), ()), avg((1, 2)), sum((xs:dayTimeDuration('PT1H'), xs:dayTimeDuration('PT30M')))",
      '3.5 0 1.5 PT1H30M',
    ],
    ["sum(('1', '2'))", '!FORG0006'],
    [
      "max((1, 2.5e0, 3000000)), min(('b', xs:anyURI('a'))) instance of xs:string, max((1, number('x'), 2))",
      '3.0E6 true NaN',
    ],
    ["max((1, 'a'))", '!FORG0006'],
    [
      "distinct-values((1, 1.0, 1e0, '1', xs:untypedAtomic('1'), number('x'), number('y'))), index-of((1, '1', 1.0), 1)",
      '1 1 NaN 1 3',
    ],
  ],
  names: [
    [
      "QName('urn:a', 'p:b') ! (., prefix-from-QName(.), local-name-from-QName(.), namespace-uri-from-QName(.))",
      'p:b p b urn:a',
    ],
    ["QName('', 'p:b')", '!FOCA0002'],
  ],
  'random numbers': [
    [
      'random-number-generator(1) ! (?number = random-number-generator(1)?number, ?number = ?next()?number, sort(?permute(1 to 5)))',
      'true false 1 2 3 4 5',
    ],
  ],
  ranges: [
    [
      "5 = 1 to 1000000000000, 5.5 = 1 to 9, 5e0 = 1 to 9, xs:untypedAtomic('05') = 1 to 9, (0, 10) = 1 to 9",
      'true false true true false',
    ],
    ['1 != 1 to 1, 1 != 1 to 2, 9 < 1 to 9, 1 to 9 < 2, 1 <= 3 to 2', 'false true false true false'],
    ["'5' = 1 to 9", '!XPTY0004'],
  ],
  'functions and maps': [
    ['function-arity(concat#123456), string-length(apply(concat#200, array { 1 to 200 }))', '123456 492'],
    [
      'function () as element(e) { error() } ! (. instance of function() as element(e, xs:anyType), . instance of function() as element(e, xs:anyType?))',
      'false true',
    ],
    [
      "('use-first', 'use-last') ! (map:keys(map:merge((map { 1: 0 }, map { 1e0: 0 }), map { 'duplicates': . })) instance of xs:double)",
      'false true',
    ],
  ],
  'formatted times': [["format-time(xs:time('13:00:00'), '[h][Pn,3-3].')", '1pm.']],
};

function run(body, options) {
  const stylesheet = new XsltEngine({ language: '3.0' }).compile(
    `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
        xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
        xmlns:math="http://www.w3.org/2005/xpath-functions/math">
      <xsl:output method="text"/>
      <xsl:template match="/">${body}</xsl:template>
    </xsl:stylesheet>`,
  );
  return stylesheet.transform('<a/>', options);
}

const evaluate = (expression, options) =>
  run(`<xsl:value-of select="${expression.replaceAll('<', '&lt;')}"/>`, options);

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%s', (expression, wanted) => {
    if (wanted[0] !== '!') expect(evaluate(expression)).toBe(wanted);
    else expect(() => evaluate(expression)).toThrow(expect.objectContaining({ code: wanted.slice(1) }));
  });
});

test('the option timeZone is the zone of times without one', () => {
  const expression =
    "implicit-timezone(), xs:time('05:30:00') eq xs:time('00:00:00Z'), timezone-from-date(current-date())";
  expect(evaluate(expression, { timeZone: 'Asia/Kolkata' })).toBe('PT5H30M true PT5H30M');
});

test('a failed cast shows the text and the form that is wanted', () => {
  expect(() => evaluate("xs:date('31.12.2024')")).toThrow(
    '"31.12.2024" is not a valid xs:date, which is written like 2024-12-31',
  );
});

test.each([
  ['<xsl:number version="1.0" value="2 to 4"/>', '2'],
  ['<xsl:number version="1.0" value="()"/>', 'NaN'],
  [
    '<xsl:value-of version="1.0" select="7 idiv missing, current-date() - missing, (7, 8) idiv 2" separator=" "/>',
    'NaN NaN 3',
  ],
  ['<xsl:value-of version="1.0" select="(2, 3) to (4, 5)" separator=""/>', '234'],
  ['<xsl:perform-sort version="1.0" select="10, 9"><xsl:sort select="., 0"/></xsl:perform-sort>', '9 10'],
])('backwards-compatible mode takes the first item, or NaN, in %s', (body, wanted) => {
  expect(run(body)).toBe(wanted);
});
