import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { report } from '../../src/results/index.js';
import { bytesOf, coded, sheet } from '../results/site.js';

const engine = new XsltEngine({ limits: { nodes: 100_000 } });
const RAW = engine.compile(
  sheet('<xsl:value-of select="*/html" disable-output-escaping="yes"/>', '<xsl:output method="html"/>'),
);

const make = async (format, html, options) =>
  bytesOf(await report({ stylesheetLocation: RAW, format, ...options }).execute({ html }, { engine }));
const csv = async (html, options) => (await make('csv', html, options)).toString().slice(1);
const workbook = async (html, options) => readWorkbook(await make('xlsx', html, options));
const part = async (name, html) => strFromU8(unzipSync(await make('xlsx', html))[name]);
const row = (...cells) => `<table><tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr></table>`;

const SPANS = `<table><tr><th rowspan=2>a<th colspan=2>b<tr><th>c<th>d<tr><td>e<td rowspan=0>f<td>g<tr><td>h<td>i</table>`;

describe('CSV', () => {
  test('is RFC 4180, in UTF-8 with a byte order mark', async () => {
    expect(await make('csv', row('é', 'a,b', 'say "x"', 'one<br>two', ''))).toEqual(
      Buffer.from('\uFEFFé,"a,b","say ""x""","one\ntwo",\r\n'),
    );
  });

  test('takes another delimiter', async () => {
    expect(await csv(row('1,5', 'a;b'), { delimiter: ';' })).toBe('1,5;"a;b"\r\n');
  });

  test('has no formula, but has negative numbers', async () => {
    expect(await csv(row('=1+1', '+1', '@A1', '-1+1', '-1.5'))).toBe("'=1+1,'+1,'@A1,'-1+1,-1.5\r\n");
  });

  test('has negative amounts, in a form that is no formula', async () => {
    expect(await csv(row('-€5.00', '-R$5', '-12.5%', '-5,00 €', '-1 234'))).toBe(
      '€-5.00,R$-5,-12.5%,"-5,00 €",-1 234\r\n',
    );
  });

  test.each(['-€5+A1', '-A$1+1', '-5%+1', '-5 A1', '-$A$1', '-5€(1)', '-1-1'])('guards %s', async (text) => {
    expect(await csv(row(text))).toBe(`'${text}\r\n`);
  });

  test.each([
    ['spans', SPANS, 'a,b,\n,c,d\ne,f,g\nh,,i\n'],
    ['a span that meets another', '<table><tr><td>a<td rowspan=2>b<tr><td colspan=3>c<td>d</table>', 'a,b,\nc,,d\n'],
    ['a foot that comes first', '<table><tfoot><tr><td>f<tbody><tr><td>b<thead><tr><td>h</table>', 'h\nb\nf\n'],
    ['two tables', row('a') + row('b', 'c'), 'a\n\nb,c\n'],
    ['a table in a cell', row(`a${row('b')}`), 'a\n\nb\n'],
    ['a table for layout', `<table role=presentation><tr><td>a${row('b')}</table>`, 'b\n'],
    ['a lone empty cell', row(''), '""\n'],
    ['white space and blocks', row(' a \n <b> b</b>c ', '<p>d</p> <p>e</p>'), 'a bc,"d\ne"\n'],
    ['what is not shown', row('a<i hidden>b</i><script>c</script><a data-report=skip>d</a>'), 'a\n'],
    [
      'values for programs',
      row('<data value=1.5>€1.50</data>', 'by <time datetime=2024-03-01>Friday</time>'),
      '1.5,by Friday\n',
    ],
  ])('reads %s', async (_, html, expected) => {
    expect((await csv(html)).replaceAll('\r\n', '\n')).toBe(expected);
  });

  test('reads a page that is written as XML', async () => {
    const page =
      '<html xmlns="http://www.w3.org/1999/xhtml"><title/><table><tr><td/><td>a&lt;b</td></tr></table></html>';
    const view = engine.compile(
      sheet(page, '<xsl:output method="xml" xmlns="http://www.w3.org/1999/xhtml" cdata-section-elements="td"/>'),
    );
    expect(await csv('', { stylesheetLocation: view })).toBe(',a<b\r\n');
  });

  test('refuses a page without a table, and spans beyond the limits', async () => {
    await expect(csv('<p>a')).rejects.toEqual(coded('UNSUITABLE_VIEW', 'has none'));
    await expect(csv(`<table>${'<tr><td colspan=1000>'.repeat(1000)}`)).rejects.toEqual(coded('LIMIT_EXCEEDED'));
  });
});

describe('XLSX', () => {
  const valueOf = async (cell, options) => (await workbook(`<table><tr><th>h<tr>${cell}`, options))[0].data[1][0];

  test.each([
    ['42', 42],
    ['-0.50', -0.5],
    ['0.30000000000000004', 0.1 + 0.2],
    ['1,234.50', 1234.5],
    ['-€1,234.50', -1234.5],
    ['12.5%', 0.125],
    ['2024-03-01', new Date('2024-03-01Z')],
    ['2024-03-01T12:00:00Z', new Date('2024-03-01T12:00Z')],
    ['<time datetime="2024-03-01">1 March</time>', new Date('2024-03-01Z')],
    ['<data value="1e12">a trillion</data>', 1e12],
  ])('%s is %s', async (text, value) => expect(await valueOf(`<td>${text}`)).toEqual(value));

  test.each([
    ...['007', '4006381333931', '12345678901234567890', '+4930123', '1e5', '1,2', '1.2.3', '2024-02-30', '1850-01-01'],
    ...['=1+1', '@SUM(A1)', 'constructor', '__proto__', 'é😀'],
  ])('%s stays text', async (text) => expect(await valueOf(`<td>${text}`)).toBe(text));

  test('a cell can ask to be text', async () => expect(await valueOf('<td data-type=text>10115')).toBe('10115'));

  test('numbers follow the locale, and instants the time zone', async () => {
    const options = { locale: 'de-DE', timeZone: 'Europe/Berlin' };
    expect(await valueOf('<td>1.234,50&nbsp;€', options)).toBe(1234.5);
    expect(await valueOf('<td>1.5', options)).toBe(1.5);
    expect(await valueOf('<td>1.234', options)).toBe('1.234');
    expect(await valueOf('<td>2024-07-01T10:00:00Z', options)).toEqual(new Date('2024-07-01T12:00Z'));
    expect((await workbook(`<html lang=fr>${row('1&#x202F;234,5')}`))[0].data).toEqual([[1234.5]]);
  });

  test('each table is a sheet, with a name that Excel takes', async () => {
    const names = ['Q1/Q2: [all]', 'same', 'SAME', '', 'x'.repeat(40), 'History'];
    const sheets = await workbook(names.map((name) => `<table><caption>${name}</caption><tr><td>a</table>`).join(''));
    expect(sheets.map((found) => found.sheet)).toEqual([
      'Q1 Q2 all',
      'same',
      'SAME (2)',
      'Sheet4',
      'x'.repeat(31),
      'History (2)',
    ]);
  });

  test('has merged cells and a frozen header, and no formula', async () => {
    const xml = await part('xl/worksheets/sheet1.xml', SPANS.replace('>e', '>=A1'));
    expect([...xml.matchAll(/<mergeCell ref="(.*?)"/g)].map(([, range]) => range)).toEqual(['A1:A2', 'B1:C1', 'B3:B4']);
    expect(xml).toContain('ySplit="2"');
    expect(xml).not.toContain('<f>');
  });

  test('keeps the look of an amount, and text that looks like an escape', async () => {
    expect(await part('xl/styles.xml', row('€1,234.50'))).toContain('formatCode="&quot;€&quot;#,##0.00"');
    expect(await part('xl/sharedStrings.xml', row('_x0041_'))).toContain('<t>_x005F_x0041_</t>');
  });

  test('refuses a cell that Excel would cut short', async () => {
    await expect(workbook(row('x'.repeat(32_768)))).rejects.toEqual(coded('UNSUITABLE_VIEW', 'row 1'));
  });
});

describe('numbers in one cell', () => {
  test.each([
    ['12.50<sup>1</sup>', '12.50 1'],
    ['10<sup><a>200</a></sup>', '10 200'],
    ['10<sup>-2</sup>', '10 -2'],
    ['101<sub>2</sub>', '101 2'],
    ['<sup>1</sup>250', '1 250'],
    ['$19<small>99</small>', '$19 99'],
    ['<del>20</del><ins>15</ins>', '20 15'],
    ['<del>20</del> <ins>150</ins>', '20 150'],
    ['<s>€20</s>€15', '€20 €15'],
    ['20<img alt=to>15', '20 15'],
  ])('%s is the text %s', async (cell, text) => {
    expect(await csv(row(cell))).toBe(`${text}\r\n`);
    for (const locale of ['en', 'fr']) expect((await workbook(row(cell), { locale }))[0].data).toEqual([[text]]);
  });

  test.each([
    ['<b>1</b>,200', '"1,200"', 1200],
    ['<span>€</span>5', '€5', 5],
    ['<sup>$</sup>19<sup>.99</sup>', '$19.99', 19.99],
    ['<ins>15</ins>', '15', 15],
    ['12.5<sup data-report=skip>1</sup>', '12.5', 12.5],
    ['<data value=100>10<sup>2</sup></data>', '100', 100],
    ['1<sup>st</sup>', '1st', '1st'],
  ])('%s stays whole', async (cell, field, value) => {
    expect(await csv(row(cell))).toBe(`${field}\r\n`);
    expect((await workbook(row(cell)))[0].data).toEqual([[value]]);
  });
});
