import { pathToFileURL } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as expressHost from '../../src/hosts/express.js';
import * as fastifyHost from '../../src/hosts/fastify.js';
import * as honoHost from '../../src/hosts/hono.js';
import * as koaHost from '../../src/hosts/koa.js';
import { XsltEngine, XSLTResult } from '../../src/index.js';
import { negotiate, xslt } from '../../src/results/index.js';
import { success, workspace } from '../cli/workspace.js';
import { coded, sheet, site } from '../results/site.js';
import { listen } from './servers.js';

const PAGE = sheet('<html><xsl:value-of select="concat(*/site, */name, $p)"/></html>', '<xsl:param name="p"/>');
const { root } = site({ 'page.xsl': PAGE });
const engine = new XsltEngine({ root });

async function precompile(text) {
  const { run, path } = workspace({ 'v.xsl': text });
  expect(run('compile v.xsl -o v.mjs')).toEqual(success(''));
  return (await import(pathToFileURL(path('v.mjs')).href)).default;
}

/** Each renders with the host's own method, after it has set the local `site` if it has locals. */
const RENDERERS = Object.entries({
  Express: (view, ...rest) =>
    express()
      .engine('xsl', expressHost.viewEngine(engine))
      .set('views', root)
      .use((_, response) => {
        response.locals.site = 'S';
        expressHost.sendView(response, view, ...rest);
      }),
  async Fastify(...args) {
    const app = Fastify().register(fastifyHost.viewEngine(engine));
    await app.get('/', (_, reply) => Object.assign(reply, { locals: { site: 'S' } }).view(...args)).ready();
    return app.routing;
  },
  Koa: (...args) =>
    new Koa()
      .use(koaHost.viewEngine(engine))
      .use((ctx) => Object.assign(ctx, { state: { site: 'S' } }).render(...args))
      .callback(),
  Hono(view, model, options) {
    const app = new Hono().use(honoHost.viewEngine(engine));
    app.get('/', (c) => c.render(view, { site: 'S', ...model }, options));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
});

const OPTIONS = { template: 'row', mode: 'm', fragment: true, output: { indent: 'no' }, locale: 'de', timeZone: 'UTC' };
function spying() {
  const view = engine.compile(sheet('<a/>'));
  return { ...view, serialize: vi.fn(() => view.serialize({ model: {} })) };
}

describe.each(RENDERERS)('%s', (_, build) => {
  async function get(...args) {
    const server = await listen(await build(...args));
    onTestFinished(server.close);
    const response = await server.get('/');
    return [response.headers.get('content-type').toLowerCase(), await response.text()];
  }

  test('renders a name, a loaded stylesheet and a precompiled one alike', async () => {
    for (const view of ['page.xsl', engine.load('page.xsl'), (await precompile(PAGE))()]) {
      expect(await get(view, { name: 'é' }, { params: { p: 'P' } })).toEqual([
        'text/html; charset=utf-8',
        expect.stringContaining('<html>SéP</html>'),
      ]);
    }
  });

  test.each(['1.0', '3.0'])('sends a template or a mode of an XSLT %s page alone', async (version) => {
    const parts = `<xsl:output method="html" doctype-system="about:legacy-compat" indent="no"/>
      <xsl:template name="row" match="/" mode="m"><td xmlns:view="urn:xslt-view" xsl:exclude-result-prefixes="view"><xsl:value-of select="view:number(*/n)"/></td></xsl:template>`;
    const view = engine.compile(sheet('<html/>', parts, version));
    for (const start of [{ template: 'row' }, { mode: 'm' }]) {
      const [type, text] = await get(view, { n: 1.5 }, { ...start, fragment: true, locale: 'de' });
      expect([type, text.trim()]).toEqual(['text/html; charset=utf-8', '<td>1,5</td>']);
    }
  });

  test('passes on the options of a render', async () => {
    const view = spying();
    await get(view, {}, OPTIONS);
    expect(view.serialize.mock.calls[0][1]).toMatchObject(OPTIONS);
  });
});

test.each([
  ['<xsl:comment>&lt;p&gt;</xsl:comment><HTML>é</HTML>', ''],
  ['<html xmlns="http://www.w3.org/1999/xhtml"/>', '<xsl:output omit-xml-declaration="yes"/>'],
  ['<p><html/></p>', '<xsl:output omit-xml-declaration="yes"/>'],
  ['<p>é</p>', '<xsl:output encoding="ISO-8859-1" media-type="application/rss+xml"/>'],
  ['&lt;html>', '<xsl:output method="text"/>'],
])('a precompiled %s with "%s" gives the reply that an engine gives', async (body, output) => {
  const text = sheet(body, output);
  const view = (await precompile(text))();
  expect(new XSLTResult(view).execute({})).toEqual(new XSLTResult(engine.compile(text)).execute({}));
});

test('results pass on the options of a render, and fill them in from the model', async () => {
  const request = { headers: { accept: 'text/html' } };
  for (const type of [xslt, negotiate]) {
    const view = spying();
    await type({ ...OPTIONS, stylesheetLocation: view, locale: '${language}' }).execute(
      { language: 'fr' },
      { request },
    );
    expect(view.serialize.mock.calls[0][1]).toMatchObject({ ...OPTIONS, locale: 'fr' });
  }
});

test('the reply follows the template and the output that the options name', async () => {
  const top = '<xsl:output media-type="text/x-own"/><xsl:template name="row"><br/>é</xsl:template>';
  const text = sheet('<a/>', top);
  for (const stylesheetLocation of [engine.compile(text), (await precompile(text))()]) {
    const reply = (options) => new XSLTResult({ stylesheetLocation, template: 'row', ...options }).execute({});
    expect(reply({ fragment: true })).toMatchObject({
      headers: { 'content-type': 'text/x-own; charset=UTF-8' },
      body: expect.stringMatching(/^<br\/>é\s*$/),
    });
    const { headers, body } = reply({ output: { method: 'text', 'media-type': '', encoding: 'ISO-8859-1' } });
    expect([headers['content-type'], ...body]).toEqual(['text/plain; charset=ISO-8859-1', 0xe9]);
  }
});

test('slips are named', async () => {
  const create = await precompile(PAGE);
  expect(() => xslt(create)).toThrow(coded('INVALID_ARGUMENT', 'Call the default export'));
  expect(() => xslt({ template: 'row' })).toThrow(coded('INVALID_ARGUMENT', 'needs a stylesheetLocation'));
});
