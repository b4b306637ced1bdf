import { once } from 'node:events';
import { get } from 'node:http';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as expressHost from '../../src/hosts/express.js';
import * as fastifyHost from '../../src/hosts/fastify.js';
import * as honoHost from '../../src/hosts/hono.js';
import * as koaHost from '../../src/hosts/koa.js';
import { send, xmlStylesheets } from '../../src/hosts/node.js';
import { AdapterFactory, XsltEngine } from '../../src/index.js';
import { Actions, NONE, stream } from '../../src/results/index.js';
import { sheet, site, textSheet } from '../results/site.js';
import { endless, HOSTS, listen } from './servers.js';

const FEED = `<?xml-stylesheet type="text/xsl" href="count.xsl"?><feed>${'<entry/>'.repeat(50_000)}</feed>`;
const { root } = site({
  'copy.xsl': sheet('<xsl:copy-of select="."/>', '<xsl:output omit-xml-declaration="yes"/>'),
  'latin.xsl': sheet('<p>é</p>', '<xsl:output encoding="ISO-8859-1"/>'),
  'note.xsl': sheet('<note><xsl:comment>&gt;<xsl:value-of select="result/a"/></xsl:comment></note>'),
  'count.xsl': textSheet('count(//entry)'),
  'modern.xsl': sheet('<html><xsl:value-of select="upper-case(result/name)"/></html>', '', '3.0'),
  'feed.xml': FEED,
  '../outside.xsl': textSheet("'outside'"),
});
const engine = new XsltEngine({ root });
const BROWSER = { headers: { accept: 'text/html' } };

async function serve(listener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  return { ...server, text: async (path: string, init?) => (await server.get(path, init)).text() };
}

class User {
  #name = 'A';
  get name() {
    return this.#name;
  }
}

describe.each([
  [4, express4],
  [5, express5],
])('Express %i', (_, express) => {
  const application = (engine?: XsltEngine) =>
    express().engine('xsl', expressHost.viewEngine(engine)).set('view engine', 'xsl').set('views', root);

  test('res.render shows locals and the model, and nothing of Express', async () => {
    const app = application().get('/', (_, response) => {
      response.locals.b = 2;
      response.render('copy', { c: 3 });
    });
    app.locals.a = 1;
    expect(await (await serve(app)).text('/')).toMatch(/^<result><a>1<\/a><b>2<\/b><c>3<\/c><\/result>\s*$/);
  });

  test('res.render declares the UTF-8 that Express sends', async () => {
    const server = await serve(application().get('/', (_, response) => response.render('latin')));
    expect(await server.text('/')).toMatch(/encoding="UTF-8"\?>\s*<p>é<\/p>/);
  });

  test('res.render guards XML for the HTML parser that will read it', async () => {
    const server = await serve(application().get('/', (_, response) => response.render('note', { a: '<img>' })));
    expect(await server.text('/')).toContain('<note><!-- ><img>--></note>');
  });

  test('an engine without a root keeps its options, and gets the view folders, whatever the model says', async () => {
    const app = application(new XsltEngine({ adapters: new AdapterFactory({ excludeProperties: ['b'] }) }))
      .get('/', (request, response) => response.render(request.query.v, { a: 1, b: 2, settings: { views: '/' } }))
      .use((error, _request, response, _next) => response.send(error.code));
    const server = await serve(app);
    expect(await server.text('/?v=copy')).toContain('<result><settings><views>/</views></settings><a>1</a></result>');
    expect(await server.text('/?v=../outside')).toBe('OUTSIDE_ROOT');
  });

  test('xmlStylesheets renders a large static file', async () => {
    const server = await serve(express().use(xmlStylesheets(engine), express.static(root)));
    expect(await server.text('/feed.xml', BROWSER)).toBe('50000');
    expect(await server.text('/feed.xml')).toBe(FEED);
  });
});

test('a first compile by SaxonJS does not block other requests', async () => {
  const finished = [];
  const onSaxon = expressHost.viewEngine(new XsltEngine({ root, backend: 'saxon' }));
  const app = express5().engine('xsl', onSaxon).set('views', root);
  let other;
  app.get('/ping', (_, response) => void response.on('finish', () => finished.push('ping')).end());
  app.get('/:view', (request, response) => {
    const { view } = request.params;
    response.on('finish', () => finished.push(view)).render(view, { name: 'a' });
    other ??= server.text('/ping');
  });
  const server = await serve(app);
  expect(await server.text('/modern.xsl')).toContain('<html>A</html>');
  await other;
  expect(finished).toEqual(['ping', 'modern.xsl']);
});

test('Fastify has viewAsync and locals', async () => {
  const app = Fastify().register(fastifyHost.viewEngine(engine));
  app.addHook('preHandler', async (_, reply) => void Object.assign(reply.locals, { site: 'S', name: 'hidden' }));
  app.get('/', async (_, reply) => reply.code(201).viewAsync('copy', new User()));
  await app.ready();
  const response = await (await serve(app.routing)).get('/');
  expect([response.status, response.headers.get('content-type')]).toEqual([201, 'application/xml; charset=UTF-8']);
  expect(await response.text()).toContain('<result><site>S</site><name>A</name></result>');
});

test('Koa merges ctx.state, and keeps the status', async () => {
  const app = new Koa().use(koaHost.viewEngine(engine)).use((ctx) => {
    ctx.state.site = 'S';
    ctx.status = 404;
    return ctx.render('copy', { a: 1 });
  });
  const response = await (await serve(app.callback())).get('/');
  expect([response.status, await response.text()]).toEqual([404, expect.stringContaining('<site>S</site><a>1</a>')]);
});

test('Hono keeps the status and the headers of the context', async () => {
  const app = new Hono().use(honoHost.viewEngine(engine)).get('/', (c) => {
    c.status(404);
    c.header('x-a', 'a');
    return c.render('copy', { a: 1 });
  });
  const response = await app.request('/');
  expect([response.status, response.headers.get('x-a')]).toEqual([404, 'a']);
});

describe.each(HOSTS.filter(([name]) => name !== 'Fetch'))('%s closes a stream unread', (_, build) => {
  test('for HEAD', async () => {
    const inputStream = endless();
    const server = await serve(
      await build({ engine, answer: () => stream({ contentLength: 2 ** 40 }).execute({ inputStream }) }),
    );
    const response = await server.get('/', { method: 'HEAD' });
    expect([response.status, response.headers.get('content-length')]).toEqual([200, String(2 ** 40)]);
    expect(inputStream.destroyed).toBe(true);
  });

  test('for a client that left while the action ran', async () => {
    const inputStream = endless();
    let gone;
    const answer = async () => {
      client.destroy();
      await gone;
      return stream().execute({ inputStream });
    };
    const listener = await build({ engine, answer });
    const server = await serve((request, response) => {
      gone = once(response, 'close');
      listener(request, response);
    });
    const client = get(server.url).on('error', () => {});
    await vi.waitFor(() => expect(inputStream.destroyed).toBe(true), 20_000);
  });
});

describe('node:http', () => {
  test('cookies and Vary join those already set', async () => {
    const server = await serve((_, response) => {
      response.setHeader('set-cookie', 'a=1').setHeader('vary', 'Origin');
      send(response, { status: 200, headers: { 'Set-Cookie': 'b=2', vary: 'Accept' }, body: '' });
    });
    const { headers } = await server.get('/');
    expect([headers.getSetCookie(), headers.get('vary')]).toEqual([['a=1', 'b=2'], 'Origin, Accept']);
  });

  test('a stream that fails midway breaks the connection and rejects', async () => {
    function* failing() {
      yield 'a';
      throw new Error('disk');
    }
    let outcome;
    const server = await serve(async (_, response) => {
      outcome = send(response, await stream().execute({ inputStream: failing() })).catch((error) => error.message);
    });
    await expect(server.text('/')).rejects.toThrow();
    expect(await outcome).toBe('disk');
  });

  test('an action may answer by itself and return none', async () => {
    const actions = new Actions().define('own', ({ response }) => (response.end('mine'), NONE));
    const server = await serve(async (_, response) => send(response, await actions.run('own', { response })));
    expect(await server.text('/')).toBe('mine');
  });

  test.each([[{ 'Content-Type': 'text/xml' }], [['Content-Type', 'text/xml']]])(
    'xmlStylesheets sees writeHead with %j',
    async (head) => {
      const styled = xmlStylesheets(engine);
      const server = await serve((request, response) =>
        styled(request, response, () => response.writeHead(404, head).end(FEED)),
      );
      const response = await server.get('/', BROWSER);
      expect([response.status, await response.text()]).toEqual([404, '50000']);
      expect(await server.text('/')).toBe(FEED);
    },
  );
});

test.each([expressHost, fastifyHost, koaHost, honoHost])('options in place of an engine are refused: %#', (host) => {
  expect(() => host.viewEngine({ root })).toThrow(/must be an XsltEngine/);
  expect(() => host.xmlStylesheets({ root })).toThrow(/must be an XsltEngine/);
});

test('a reply that was not awaited is refused by name', async () => {
  const app = new Hono().get('/', (c) => honoHost.send(c, stream().execute({ inputStream: 'a' })));
  app.onError((error, c) => c.text(error.message));
  expect(await (await app.request('/')).text()).toMatch(/no reply.*Await it/);
});
