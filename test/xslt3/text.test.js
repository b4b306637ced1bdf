import { describe, expect, it } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { refusal } from '../library/evaluate.js';
import * as cases from './text-cases.js';

function run(body, { declarations = '', attributes = '', limits, ...options } = {}) {
  const stylesheet = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" ${attributes}
      xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:view="urn:xslt-view" expand-text="yes">
    <xsl:output method="text"/>${declarations}<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;
  return new XsltEngine({ language: '3.0', limits }).compile(stylesheet).transform('<r/>', options);
}

function evaluate(expression, options) {
  const select = expression.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return run(`<xsl:value-of select="${select}" separator="|"/>`, options);
}

describe.each(Object.entries(cases))('%s', (_, table) => {
  it.each(table)('%s', (expression, expected) => {
    if (/^[A-Z]{4}\d{4}$/.test(expected)) expect(() => evaluate(expression)).toThrow(refusal(expected));
    else expect(evaluate(expression)).toBe(expected);
  });
});

describe('the context', () => {
  it('gives the default collation', () => {
    const attributes = 'default-collation="http://www.w3.org/2013/collation/UCA?strength=primary"';
    expect(evaluate("contains('Café', 'FE'), compare('a', 'A'), contains-token('Ä b', 'a')", { attributes })).toBe(
      'true|0|true',
    );
  });

  it('gives the decimal formats', () => {
    const declarations = `<xsl:decimal-format decimal-separator="," grouping-separator="."/>
      <xsl:decimal-format name="view:arabic" zero-digit="٠" minus-sign="−" NaN="?"/>`;
    const calls = "format-number(1234.5, '#.##0,00'), (-12, number('x')) ! format-number(., '٠٠٠', 'view:arabic')";
    expect(evaluate(calls, { declarations })).toBe('1.234,50|−٠١٢|?');
  });

  it("gives the render's locale and time zone", () => {
    const calls = `default-language(), format-integer(3, 'w'), view:number(1234.5e0, 2),
      format-dateTime(xs:dateTime('2024-02-29T23:30:00Z'), '[D] [MNn] [H]:[m] [ZN]'),
      format-date(xs:date('2024-03-01+14:00'), '[D]')`;
    expect(evaluate(calls, { locale: 'de-DE', timeZone: 'Europe/Berlin' })).toBe(
      'de-DE|drei|1.234,50|1 März 0:30 MEZ|1',
    );
  });
});

describe('xsl:number', () => {
  it.each([
    ['value="5, 13, 7" format="A-001(i)"', 'E-013(vii)'],
    ['value="1, 1, 1" start-at="3 0"', '3.0.0'],
    ['value="2.5" format="*"', '*3*'],
    ['value="()" format="[1]"', '[]'],
    ['value="12345678901234567890" grouping-separator=", " grouping-size="9"', '12, 345678901, 234567890'],
    ['value="()" version="1.0"', 'NaN'],
    ['value="4, 5" version="1.0"', '4'],
    ['value="3" format="Ww" ordinal="yes"', 'Third'],
    ['value="2" format="w" ordinal="-es" lang="de"', 'zweites'],
  ])('%s', (attributes, text) => expect(run(`<xsl:number ${attributes}/>`)).toBe(text));

  it.each([
    ['value="-1"', 'XTDE0980'],
    [`value="'x'"`, 'XTDE0980'],
    ['value="1" start-at="{1.5}"', 'XTDE0030'],
  ])('refuses %s', (attributes, code) => expect(() => run(`<xsl:number ${attributes}/>`)).toThrow(refusal(code)));
});

describe('xsl:analyze-string', () => {
  const analyze = (text, regex, flags = '') =>
    run(`<xsl:analyze-string select="'${text}'" regex="{'${regex}'}" flags="{'${flags}'}">
      <xsl:matching-substring>[{regex-group(1)}]</xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring></xsl:analyze-string>`);

  it('allows empty matches', () => expect(analyze('a1𝒳', '(\\d*)')).toBe('[]a[1][]𝒳[]'));
  it('keeps what a group took in an earlier turn', () => expect(analyze('ab', '(?:(a)|b)+')).toBe('[a]'));
  it('has codes of its own', () => {
    expect(() => analyze('a', '(')).toThrow(refusal('XTDE1140', /not closed/));
    expect(() => analyze('a', 'a', 'g')).toThrow(refusal('XTDE1145', /"g" is no flag/));
  });
});

describe('limits', () => {
  const repeated = (count) => `string-join((1 to ${count}) ! 'a')`;

  it.each([
    [`matches(${repeated(60)} || '!', '^(a+)+$')`, { timeMs: 30 }],
    [`replace(${repeated(5000)}, 'a', ${repeated(5000)})`, { outputBytes: 1e5 }],
    [`string-join(1 to 5000, ${repeated(5000)})`, { outputBytes: 1e5 }],
    [`analyze-string(${repeated(5000)}, '(a)')`, { nodes: 2000 }],
  ])('stop %s', (expression, limits) => {
    expect(() => evaluate(`string-length(string(${expression}))`, { limits })).toThrow(
      refusal('LIMIT_EXCEEDED', Object.keys(limits)[0]),
    );
  });
});
