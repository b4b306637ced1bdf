import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/manifest.js';
import { runAsWorker } from '../../scripts/worker-realm.js';
import { printing, sheet, success, workspace } from '../cli/workspace.js';

const COMMON = { bundle: true, write: false, nodePaths: [`${ROOT}/node_modules`], logLevel: 'silent' };

const TABLE = sheet('<xsl:template match="/"><table><tr><td>a</td><td>b</td></tr></table></xsl:template>');

const WORKER = `
  import { Hono } from 'hono';
  import { toResponse } from 'xslt-view/fetch';
  import { send, viewEngine, xmlStylesheets } from 'xslt-view/hono';
  import * as results from 'xslt-view/results';
  import { AdapterFactory } from 'xslt-view/runtime';
  import createPage from './page.mjs';
  import createTable from './table.mjs';

  const page = createPage();
  const model = { name: 'é', inputStream: 'a,b' };
  const actions = new results.Actions()
    .define('page', page)
    .define('any', results.negotiate(page))
    .define('private', results.negotiate(createPage({ adapters: new AdapterFactory({ excludeProperties: ['inputStream'] }) })))
    .define('file', results.stream({ contentType: 'text/csv', contentDisposition: 'filename="\${name}.csv"' }))
    .define('csv', results.report({ stylesheetLocation: createTable(), format: 'csv' }))
    .define('xlsx', results.report({ stylesheetLocation: createTable(), format: 'xlsx' }))
    .define('pdf', results.report(page))
    .define('named', 'page.xsl')
    .define('text', results.plainText('a.txt'));
  const app = new Hono().onError((error, c) => c.text(error.code, 500)).use(viewEngine(), xmlStylesheets());
  app.get('/view', (c) => c.render(page, model));
  app.get('/fetch', async () => toResponse(await results.xslt(page).execute(model)));
  app.get('/:name', async (c) => send(c, await actions.run(c.req.param('name'), model, c.req.raw)));
  globalThis.handle = app.fetch;`;

test.each([
  ['browser', { platform: 'browser', conditions: ['workerd', 'worker'] }],
  ['neutral', { platform: 'neutral', mainFields: ['module', 'main'] }],
])('a Hono application for the %s platform runs without Node and without generating code', async (_, platform) => {
  const view = sheet('<xsl:template match="/"><html><xsl:value-of select="*/name"/></html></xsl:template>');
  const { run, path } = workspace({ 'page.xsl': view, 'table.xsl': TABLE, 'main.mjs': WORKER });
  expect(run('compile page.xsl -o page.mjs')).toEqual(success(''));
  expect(run('compile table.xsl -o table.mjs')).toEqual(success(''));
  const { outputFiles } = await build({ ...COMMON, ...platform, format: 'iife', entryPoints: [path('main.mjs')] });
  const worker = runAsWorker(outputFiles[0].text);
  const get = async (route, accept = '*/*') => {
    const response = await worker.handle(new Request(`http://site.test/${route}`, { headers: { accept } }));
    return [response.headers.get('content-type').split(';')[0], await response.text()];
  };

  for (const route of ['view', 'fetch', 'page', 'any']) {
    expect(await get(route)).toEqual(['text/html', expect.stringContaining('<html>é</html>')]);
  }
  expect(await get('any', 'application/json')).toEqual(['application/json', '{"name":"é","inputStream":"a,b"}']);
  expect(await get('any', 'text/xml')).toEqual(['application/xml', expect.stringContaining('<name>é</name>')]);
  expect((await get('private', 'application/json'))[1]).toBe('{"name":"é"}');
  expect((await get('private', 'text/xml'))[1]).toContain('<result><name>é</name></result>');
  expect(await get('file')).toEqual(['text/csv', 'a,b']);
  expect(await get('csv')).toEqual(['text/csv', 'a,b\r\n']);
  expect((await get('xlsx'))[1]).toContain('xl/workbook.xml');
  for (const route of ['named', 'text', 'pdf']) expect(await get(route)).toEqual(['text/plain', 'NEEDS_NODE']);
});

test("a worker that imports no report has none of the reports' libraries", async () => {
  const { path } = workspace({ 'main.mjs': "export { Actions, negotiate } from 'xslt-view/results';" });
  const { outputFiles } = await build({
    ...COMMON,
    platform: 'browser',
    format: 'esm',
    entryPoints: [path('main.mjs')],
  });
  expect(outputFiles[0].text).toContain('node_modules/negotiator/');
  expect(outputFiles[0].text).not.toMatch(/node_modules\/(parse5|write-excel-file)/);
});

describe.each([
  ['esm', 'out.mjs'],
  ['cjs', 'out.cjs'],
])('a bundle for Node as %s', (format, file) => {
  test('formats dates, loads views by name and runs XSLT 3.0, with no package beside it', async () => {
    const program = `
      import { AdapterFactory, dateAdapter, XsltEngine } from 'xslt-view';
      import { xslt } from 'xslt-view/results';
      const adapters = new AdapterFactory();
      adapters.registerAdapterType(Date, dateAdapter('d MMMM yyyy HH:mm', { timeZone: 'Asia/Tokyo' }));
      console.log(new XsltEngine({ adapters }).render('v.xsl', { at: new Date(0) }));
      console.log(new XsltEngine({ language: 'auto' }).render('v3.xsl', { at: 'up' }));
      xslt('v.xsl').execute({ at: 'text' }).then((reply) => console.log(reply.body));`;
    const { path } = workspace({ 'main.mjs': program });
    const { outputFiles } = await build({ ...COMMON, platform: 'node', format, entryPoints: [path('main.mjs')] });
    const { node } = workspace({
      [file]: outputFiles[0].text,
      'v.xsl': printing('*/at'),
      'v3.xsl': printing('upper-case(*/at)', '', 'version="3.0"'),
    });
    expect(node([file], { env: { NODE_PATH: '' } })).toEqual(success('1 January 1970 09:00\nUP\ntext\n'));
  });

  test('says what to do about a package that stays outside it', async () => {
    const program = `
      import { XsltEngine } from 'xslt-view';
      const view = new XsltEngine().load('v.xsl');
      for (const use of [
        () => view.render({}, { encoding: 'Shift_JIS' }),
        () => view.transform(Buffer.from('<?xml version="1.0" encoding="Shift_JIS"?><a/>')),
        () => view.transformToDocument('<a/>'),
        () => new XsltEngine({ backend: 'saxon' }).load('v.xsl'),
      ]) {
        try { use(); } catch ({ name, code, message }) { console.log(name, code, /as external/.test(message)); }
      }`;
    const { path } = workspace({ 'main.mjs': program });
    const { outputFiles } = await build({ ...COMMON, platform: 'node', format, entryPoints: [path('main.mjs')] });
    const { node } = workspace({ [file]: outputFiles[0].text, 'v.xsl': TABLE });
    const expected = `${'XsltViewError MISSING_PROGRAM true\n'.repeat(3)}XsltViewError SAXON_MISSING true\n`;
    expect(node([file], { env: { NODE_PATH: '' } })).toEqual(success(expected));
  });
});

test("a bundle made with Rollup's conditions, which lack node, loads views by name", async () => {
  const program = `import { XSLTResult } from 'xslt-view'; console.log(new XSLTResult('v.xsl').execute({ a: 1 }).body);`;
  const { path, write, node } = workspace({ 'main.mjs': program, 'v.xsl': printing('*/a') });
  const asRollup = { platform: 'neutral', conditions: ['module'], mainFields: ['module', 'main'] };
  const external = ['node:*', 'content-disposition'];
  const { outputFiles } = await build({ ...COMMON, ...asRollup, external, entryPoints: [path('main.mjs')] });
  write('out.mjs', outputFiles[0].text);
  expect(node('out.mjs')).toEqual(success('1\n'));
});
