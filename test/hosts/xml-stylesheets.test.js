import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { text } from 'node:stream/consumers';
import express from 'express';
import session from 'express-session';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as fetchHost from '../../src/hosts/fetch.js';
import { send, xmlStylesheets } from '../../src/hosts/node.js';
import { XsltEngine } from '../../src/index.js';
import { stream } from '../../src/results/index.js';
import { sheet, site } from '../results/site.js';
import { ask, BROWSER } from './ask.js';
import { endless, HOSTS, listen } from './servers.js';

const { root } = site({ 'page.xsl': sheet('<html>page</html>') });
const engine = new XsltEngine({ root, limits: { inputBytes: 100_000 } });
const feed = (href = '/page.xsl') => `<?xml-stylesheet type="text/xsl" href="${href}"?><feed/>`;
const XML = { 'content-type': 'application/xml' };
const accept = BROWSER;

async function serve(listener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  return server.url;
}

describe.each(HOSTS)('%s', (host, build) => {
  const serveFeed = async (href) =>
    serve(await build({ engine, answer: async () => ({ status: 200, headers: XML, body: feed(href) }) }));

  test.each([
    ['text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2', 'application/xml'],
    ['text/html, image/gif, image/jpeg, */*; q=0.2', 'application/xml'],
    ['text/html, application/rss+xml, */*;q=0.1', 'application/xml'],
    ['text/html, application/xhtml+xml, image/jxr, */*', 'text/html'],
    ['text/html, application/rss+xml;q=0.5', 'text/html'],
  ])('Accept: %s gets %s', async (accept, type) => {
    expect((await ask(await serveFeed(), { accept })).type).toBe(type);
  });

  test.each([
    [{ host: 'site.test' }, 'text/html'],
    [{ host: 'site.test:443' }, 'text/html'],
    [{ 'x-forwarded-host': 'Site.Test' }, 'text/html'],
    [{ host: 'site.test:8080' }, 'application/xml'],
  ])('an absolute href asked for with %j gives %s', async (headers, type) => {
    expect((await ask(await serveFeed('https://site.test/page.xsl'), { accept, ...headers })).type).toBe(type);
  });

  test('an absolute href is followed on HTTP/2', async () => {
    let href;
    const answer = async () => ({ status: 200, headers: XML, body: feed(href) });
    // Express does not run on HTTP/2.
    const listener = await (host.startsWith('Express') ? HOSTS[0][1] : build)({ engine, answer });
    const server = createServer(listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${server.address().port}`;
    href = `${origin}/page.xsl`;
    const client = connect(origin);
    onTestFinished(() => (client.destroy(), void server.close()));
    expect(await text(client.request({ ':path': '/feed', accept }))).toContain('<html>page</html>');
  });

  test('XML without an end is refused at the limit, and its source closed', async () => {
    const inputStream = endless();
    const answer = () => stream({ contentType: 'text/xml' }).execute({ inputStream });
    const response = await ask(await serve(await build({ engine, answer })), { accept });
    expect(response).toMatchObject({ status: 500, text: 'handled LIMIT_EXCEEDED' });
    await vi.waitUntil(() => inputStream.destroyed, 20_000);
  });

  test.skipIf(host === 'Fetch')("a browser's HEAD reads no download to its end", async () => {
    const inputStream = endless();
    const answer = () => stream({ contentLength: 2 ** 40 }).execute({ inputStream });
    const { headers } = await ask(await serve(await build({ engine, answer })), { accept }, 'HEAD');
    expect(headers['content-length']).toBe(String(2 ** 40));
    await vi.waitUntil(() => inputStream.destroyed, 20_000);
  });
});

describe('Express', () => {
  const application = () => express().use(xmlStylesheets(engine));

  test('routes and logs still see HEAD', async () => {
    let logged;
    const app = application().head('/', (request, response) => {
      response
        .on('finish', () => (logged = request.method))
        .type('xml')
        .send(feed());
    });
    expect(await ask(await serve(app), { accept }, 'HEAD')).toMatchObject({ status: 200, type: 'text/html' });
    await vi.waitFor(() => expect(logged).toBe('HEAD'));
  });

  test('a handler that compares tags by itself sends the XML to a browser', async () => {
    const url = await serve(
      application().use((request, response) =>
        request.get('if-none-match') ? response.status(304).end() : response.type('xml').send(feed()),
      ),
    );
    const held = { 'if-none-match': '"1"' };
    expect(await ask(url, { accept, ...held })).toMatchObject({ status: 200, type: 'text/html' });
    expect(await ask(url, held)).toMatchObject({ status: 304, varies: ['accept'] });
    expect(await ask(`${url}/style.css`, held)).toMatchObject({ status: 304, varies: [] });
  });

  test('a session that is mounted later is saved, and its cookie sent', async () => {
    const app = application().use(session({ secret: 's', resave: false, saveUninitialized: false }));
    app.use((request, response) => {
      request.session.visits = (request.session.visits ?? 0) + 1;
      response.set('x-visits', request.session.visits).type('xml').send(feed());
    });
    const url = await serve(app);
    const [cookie] = (await ask(url, { accept })).headers['set-cookie'];
    expect(await ask(url, { accept, cookie })).toMatchObject({ type: 'text/html', headers: { 'x-visits': '2' } });
  });

  test('a handler that fails after its first bytes breaks the connection', async () => {
    const app = application().set('env', 'test');
    app.use((_, response, next) => {
      response.type('xml').flushHeaders();
      response.write('<feed>', () => next(new Error('late')));
    });
    await expect(ask(await serve(app), { accept })).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  test('XML that is compressed already is left alone', async () => {
    const headers = { ...XML, 'content-encoding': 'br' };
    const url = await serve(application().use((_, response) => send(response, { status: 200, headers, body: 'abc' })));
    expect(await ask(url, { accept, 'accept-encoding': 'br' })).toMatchObject({ text: 'abc', varies: ['accept'] });
  });
});

test('the Fetch API gets the XML from a handler for HEAD, and for a browser that holds it', async () => {
  const styled = fetchHost.xmlStylesheets(engine);
  const handle = ({ method, headers }) =>
    headers.has('if-none-match')
      ? new Response(null, { status: 304 })
      : new Response(method === 'HEAD' ? null : feed(), { headers: { ...XML, etag: '"1"' } });
  for (const init of [{ method: 'HEAD', headers: { accept } }, { headers: { accept, 'if-none-match': '"1"' } }]) {
    const { status, headers } = await styled(new Request('http://site.test/feed', init), handle);
    expect([status, headers.get('content-type')]).toEqual([200, 'text/html; charset=UTF-8']);
  }
});
