import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { httpHeader, negotiate, redirect, stream } from '../../src/results/index.js';
import { sheet, site, textSheet } from '../results/site.js';
import { endless, HOSTS, listen } from './servers.js';

const name = '<xsl:value-of select="*/name"/>';
const { root } = site({
  'page.xsl': sheet(`<html>${name}</html>`),
  'latin.xsl': sheet(`<p>${name}</p>`, '<xsl:output encoding="ISO-8859-1" media-type="application/rss+xml"/>'),
  'broken.xsl': sheet('<html>start<xsl:message terminate="yes">stop</xsl:message></html>'),
  'news/local.xsl': sheet(`<html>local ${name}</html>`),
  '../outside.xsl': textSheet("'outside'"),
});
const engine = new XsltEngine({ root, onMessage() {} });
const model = { name: 'é<' };
const BROWSER = { headers: { accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8' } };

describe.each(HOSTS)('%s', (_, build) => {
  let server, answer;
  const answerWith = (result, model = {}) => (answer = (request) => result.execute(model, { engine, request }));
  const summary = async (response) => [response.status, response.headers.get('content-type'), await response.text()];
  beforeAll(async () => {
    server = await listen(await build({ engine, model, answer: async (request) => answer(request) }));
  });
  afterAll(() => server.close());

  test('renders a view', async () => {
    const html = expect.stringMatching(/^text\/html; charset=utf-8$/i);
    expect(await summary(await server.get('/view?name=page.xsl'))).toEqual([
      200,
      html,
      expect.stringContaining('<html>é&lt;</html>'),
    ]);
  });

  test('the type, the bytes and the declaration follow xsl:output', async () => {
    const response = await server.get('/view?name=latin.xsl');
    expect(response.headers.get('content-type')).toBe('application/rss+xml; charset=ISO-8859-1');
    expect(Buffer.from(await response.arrayBuffer()).toString('latin1')).toMatch(/"ISO-8859-1"\?>\s*<p>é&lt;<\/p>/);
  });

  test.each([
    ['broken.xsl', 'TERMINATED'],
    ['../outside.xsl', 'OUTSIDE_ROOT'],
  ])('%s reaches the error handler, and no part of it the client', async (view, code) => {
    const response = await server.get(`/view?name=${view}`);
    expect([response.status, await response.text()]).toEqual([500, `handled ${code}`]);
  });

  test('sends replies without a body', async () => {
    answerWith(redirect('/next'));
    const moved = await server.get('/');
    expect([moved.status, moved.headers.get('location'), await moved.text()]).toEqual([302, '/next', '']);
    answerWith(httpHeader(204));
    expect((await server.get('/')).status).toBe(204);
  });

  test("negotiates from the host's request", async () => {
    answerWith(negotiate('page.xsl'), model);
    const response = await server.get('/m', { headers: { accept: 'application/json' } });
    expect([response.headers.get('vary'), await response.json()]).toEqual(['Accept', model]);
    expect(await (await server.get('/m.xml?a')).text()).toContain('<name>é&lt;</name>');
  });

  test('refuses a line break in the header of a custom reply', async () => {
    answer = () => ({ status: 200, headers: { 'x-a': 'a', 'x-b': 'b\r\nx-c: c' }, body: 'page' });
    const response = await server.get('/');
    expect([response.status, response.headers.get('x-a'), await response.text()]).toEqual([
      500,
      null,
      'handled INVALID_HEADER',
    ]);
  });

  test('sends a stream with its length', async () => {
    answerWith(stream({ contentLength: 4 }), { inputStream: ['ab', 'cd'] });
    const response = await server.get('/');
    expect([response.headers.get('content-length'), await response.text()]).toEqual(['4', 'abcd']);
  });

  test('a stream waits for a slow client, and is closed when the client leaves', async () => {
    const inputStream = endless();
    answerWith(stream(), { inputStream });
    const [response] = await once(get(server.url), 'response');
    for (let before = -1; before !== inputStream.taken && inputStream.taken < 2 ** 26; await setTimeout(40)) {
      before = inputStream.taken;
    }
    expect(inputStream.taken).toBeLessThan(2 ** 26);
    expect(inputStream.destroyed).toBe(false);
    response.destroy();
    await vi.waitUntil(() => inputStream.destroyed, 20_000);
  });

  describe('xmlStylesheets', () => {
    const feed = (href: string) =>
      `<?xml version="1.0"?><?xml-stylesheet type="text/xsl" href="${href}"?><feed><name>é</name></feed>`;
    const serve = (body, type = 'application/atom+xml') => {
      answer = async () => ({ status: 200, headers: { 'content-type': type, etag: '"1"' }, body });
    };

    test.each([
      ['/page.xsl?v=2', '<html>é</html>'],
      ['local.xsl', '<html>local é</html>'],
      ['../../../page.xsl', '<html>é</html>'],
    ])('renders with %s for a browser', async (href, html) => {
      serve(feed(href));
      const response = await server.get('/news/feed', BROWSER);
      expect([response.headers.get('vary'), response.headers.get('etag')]).toEqual(['Accept', null]);
      expect(await summary(response)).toEqual([200, 'text/html; charset=UTF-8', expect.stringContaining(html)]);
    });

    test('reads a stream, in the charset of its header', async () => {
      serve(new Response(Buffer.from(feed('/page.xsl'), 'latin1')).body, 'text/xml; charset=ISO-8859-1');
      expect(await (await server.get('/', BROWSER)).text()).toContain('<html>é</html>');
    });

    test.each([
      '*/*',
      'application/atom+xml, text/html;q=0.5',
      'application/rss+xml, application/xml;q=0.9, text/html;q=0.2',
    ])('leaves the feed alone for %s', async (accept) => {
      serve(feed('/page.xsl'));
      const response = await server.get('/', { headers: { accept } });
      expect([response.headers.get('vary'), response.headers.get('etag')]).toEqual(['Accept', '"1"']);
      expect(await response.text()).toBe(feed('/page.xsl'));
    });

    test.each(['<a>not even well-formed', feed('//other.invalid/page.xsl'), feed('/a.css').replace('xsl"', 'css"')])(
      'leaves %s alone for a browser',
      async (xml) => {
        serve(xml);
        const response = await server.get('/', BROWSER);
        expect([response.headers.get('etag'), await response.text()]).toEqual(['"1"', xml]);
      },
    );

    test.each([
      ['/broken.xsl', 'TERMINATED'],
      ['/..%2Foutside.xsl', 'OUTSIDE_ROOT'],
    ])('%s reaches the error handler', async (href, code) => {
      serve(feed(href));
      const response = await server.get('/', BROWSER);
      expect(await summary(response)).toEqual([500, expect.not.stringContaining('xml'), `handled ${code}`]);
    });
  });
});
