import { expect, test } from 'vitest';
import { AdapterFactory, XsltEngine } from '../../src/index.js';
import { Actions, negotiate, report } from '../../src/results/index.js';
import { bytesOf, coded, sheet, site, textSheet } from '../results/site.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const TABLE = sheet('<html><table><tr><td><xsl:value-of select="*/name"/></td><td>b</td></tr></table></html>');
const { root } = site({
  'table.xsl': TABLE,
  'text.xsl': textSheet('*/name'),
  'fo.xsl': sheet('<fo:root xmlns:fo="http://www.w3.org/1999/XSL/Format"/>'),
});
const engine = new XsltEngine({ root, printing: { chromium: 'no-such-browser', fop: './no-such-fop' } });
const run = (options, model = { name: 'a' }) =>
  report({ stylesheetLocation: 'table.xsl', ...options }).execute(model, { engine });

test.each([
  ['HTML', 'text/html; charset=UTF-8', '<td>a</td>'],
  ['xml', 'application/xml; charset=UTF-8', '<name>a</name>'],
  ['CSV', 'text/csv; charset=UTF-8', 'a,b\r\n'],
  ['xlsx', XLSX, 'xl/workbook.xml'],
])('the model chooses the format %s', async (as, type, text) => {
  const reply = await run(
    { format: '${as}', exposedValue: 'order', documentName: 'n', status: 201 },
    { as, order: { name: 'a' } },
  );
  expect(reply).toMatchObject({
    status: 201,
    headers: { 'content-type': type, 'content-disposition': `inline; filename="n.${as.toLowerCase()}"` },
  });
  expect((await bytesOf(reply)).toString()).toContain(text);
});

test.each([
  [{}, undefined],
  [{ contentDisposition: 'attachment' }, 'attachment'],
  [{ documentName: 'a.csv' }, 'inline; filename="a.csv"'],
  [
    { documentName: '${name}', contentDisposition: 'attachment' },
    `attachment; filename="_-\\"$\{x}.csv"; filename*=UTF-8''%C3%A9-%22%24%7Bx%7D.csv`,
  ],
  [{ documentName: 'a', contentDisposition: 'attachment; filename=b.txt' }, 'attachment; filename="b.txt"'],
])('%o names the file', async (options, expected) => {
  const { headers } = await run({ format: 'csv', ...options }, { name: 'é/"${x}' });
  expect(headers['content-disposition']).toBe(expected);
});

test('a view that writes CSV itself is sent as it is', async () => {
  expect(await run({ stylesheetLocation: 'text.xsl', format: 'csv' })).toMatchObject({
    headers: { 'content-type': 'text/csv; charset=UTF-8' },
    body: 'a',
  });
});

test("the XML of a compiled view leaves out what that view's adapters hide", async () => {
  const view = new XsltEngine({ adapters: new AdapterFactory({ excludeProperties: ['secret'] }) }).compile(TABLE);
  const { body } = await run({ stylesheetLocation: view, format: 'xml' }, { name: 'a', secret: 'b' });
  expect(body).toContain('<result><name>a</name></result>');
});

test.each([
  [{ format: '${name}' }, coded('UNKNOWN_FORMAT', '"a"')],
  [{ format: 'rtf' }, coded('UNSUITABLE_VIEW', 'needs a view that writes XSL-FO')],
  [{ format: 'xlsx', stylesheetLocation: 'fo.xsl' }, coded('UNSUITABLE_VIEW', 'this one writes XSL-FO')],
  [{ stylesheetLocation: 'text.xsl' }, coded('UNSUITABLE_VIEW', 'this one writes text')],
  [{}, coded('MISSING_PROGRAM', 'apt install chromium')],
  [{ stylesheetLocation: 'fo.xsl' }, coded('MISSING_PROGRAM', 'apt install fop')],
])('%o is refused', (options, error) => expect(run(options)).rejects.toEqual(error));

test('a slip shows when the result or the engine is made', () => {
  expect(() => run({ format: 'xls' })).toThrow(coded('UNKNOWN_FORMAT'));
  expect(() => run({ delimiter: ';;' })).toThrow(coded('INVALID_ARGUMENT', 'one character'));
  expect(() => run({ stream: true })).toThrow(coded('INVALID_ARGUMENT', '"stream"'));
  expect(() => report({ format: 'csv' })).toThrow(coded('INVALID_ARGUMENT', 'stylesheetLocation'));
  expect(() => negotiate({ formats: { pdf: true } })).toThrow(coded('INVALID_ARGUMENT', 'stylesheetLocation'));
  expect(() => new XsltEngine({ printing: { concurrency: 0 } })).toThrow(coded('INVALID_ARGUMENT', 'concurrency'));
  expect(() => new XsltEngine({ printing: { chrome: '' } })).toThrow(coded('INVALID_ARGUMENT', '"chrome"'));
});

test('negotiate offers reports by extension and by Accept', async () => {
  const result = negotiate({ stylesheetLocation: 'table.xsl', formats: { csv: true, xlsx: true, pdf: 'fo.xsl' } });
  const ask = (url, accept = '*/*') => result.execute({ name: 'a' }, { engine, request: { url, headers: { accept } } });
  expect((await bytesOf(await ask('/a.csv'))).toString()).toBe('\uFEFFa,b\r\n');
  expect((await ask('/a', XLSX)).headers).toEqual({ 'content-type': XLSX, vary: 'Accept' });
  expect((await ask('/a')).body).toContain('<table>');
  expect((await ask('/a.rtf')).status).toBe(406);
  await expect(ask('/a.pdf')).rejects.toEqual(coded('MISSING_PROGRAM', 'FOP'));
});

test.each(['report', 'jasper'])('an action can name the type %s', async (type) => {
  const actions = new Actions({ engine }).define('list', {
    type,
    location: 'table.xsl',
    format: 'CSV',
    delimiter: ';',
  });
  expect((await bytesOf(await actions.run('list', { name: 'a' }))).toString()).toBe('\uFEFFa;b\r\n');
});
