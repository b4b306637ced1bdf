import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { negotiate, stream } from '../../src/results/index.js';
import { sheet, site } from '../results/site.js';
import { ask, BROWSER } from './ask.js';
import { listen } from './servers.js';
import { STACKS } from './stacks.js';

const FILLER = randomBytes(100_000).toString('hex');
const feedFor = (href) => `<?xml-stylesheet type="text/xsl" href="${href}"?><feed><name>${FILLER}</name></feed>`;
const FEED = feedFor('/page.xsl');
const PLAIN = `<feed>${FILLER}</feed>`;
const PAGE = expect.stringContaining(`<html>${FILLER}</html>`);
const { root } = site({
  'page.xsl': sheet('<html><xsl:value-of select="*/name"/></html>'),
  'broken.xsl': sheet('<xsl:message terminate="yes">stop</xsl:message>'),
  'feed.xml': FEED,
  'broken.xml': feedFor('broken.xsl'),
});
const engine = new XsltEngine({ root, onMessage() {} });
const model = { name: FILLER };

const MODIFIED = 'Tue, 01 Oct 2024 00:00:00 GMT';
const versioned = (type, body) => ({
  status: 200,
  headers: { 'content-type': type, etag: '"1"', 'last-modified': MODIFIED },
  body,
});
async function* failing() {
  yield FILLER;
  await setTimeout(20);
  throw new Error('disk');
}
const REPLIES = {
  feed: () => versioned('application/atom+xml', FEED),
  plain: () => versioned('application/xml', PLAIN),
  html: () => versioned('text/html', FILLER),
  streamed: () => stream({ contentType: 'text/xml', bufferSize: 4096 }).execute({ inputStream: FEED }),
  download: () => stream({ contentType: 'text/csv' }).execute({ inputStream: FILLER }),
  failing: () => stream({ contentType: 'text/csv' }).execute({ inputStream: failing() }),
  failingXml: () => stream({ contentType: 'text/xml' }).execute({ inputStream: failing() }),
  negotiated: (request) => negotiate('page.xsl').execute(model, { engine, request }),
  cookie: () => ({ status: 200, headers: { 'content-type': 'text/plain', 'set-cookie': 'own=1' }, body: 'a' }),
};
const answer = async (name, request) => REPLIES[name](request);

const ORDERS = Object.entries({
  after: (styled, others) => [...others, styled],
  before: (styled, others) => [styled, ...others],
});
const ORIGIN = 'http://localhost';

describe.each(STACKS)('%s', (host, build) => {
  describe.each(ORDERS)('with xmlStylesheets %s the middleware', { timeout: 15_000 }, (order, arrange) => {
    let server;
    const client =
      (accept) =>
      (path, headers = {}, method = 'GET') =>
        ask(server.url + path, { accept, origin: ORIGIN, 'accept-encoding': 'gzip', ...headers }, method);
    const [browser, reader] = [client(BROWSER), client('*/*')];
    beforeAll(async () => {
      // Hono and its server print what a stream throws.
      vi.spyOn(console, 'error').mockImplementation(() => {});
      server = await listen(await build({ engine, root, model, answer, arrange }));
    });
    afterAll(() => server.close());

    test('a view is HTML, compressed, and has what the middleware adds', async () => {
      const { status, type, text, headers } = await browser('/view');
      expect([status, type, text]).toEqual([200, 'text/html', PAGE]);
      expect(headers).toMatchObject({ 'content-encoding': 'gzip', 'access-control-allow-origin': ORIGIN });
      expect((await browser('/view', { 'if-none-match': headers.etag })).status).toBe(304);
      expect(await browser('/view', {}, 'HEAD')).toMatchObject({ status: 200, type: 'text/html', text: '' });
    });

    test('a stream arrives whole', async () => {
      expect(await browser('/reply/download')).toMatchObject({ status: 200, type: 'text/csv', text: FILLER });
      expect(await browser('/reply/download', {}, 'HEAD')).toMatchObject({ status: 200, type: 'text/csv' });
    });

    test.each(['/reply/failing', '/reply/failingXml'])('%s is an error or a broken connection', async (path) => {
      expect([500, 'ECONNRESET']).toContain(
        await browser(path).then(
          ({ status }) => status,
          ({ code }) => code,
        ),
      );
    });

    test('Vary and cookies join those of the middleware', async () => {
      const others = await reader('/reply/html');
      const { varies } = await reader('/reply/negotiated');
      expect(varies).toEqual(expect.arrayContaining([...others.varies, 'accept']));
      const { headers } = await reader('/reply/cookie');
      expect(headers['set-cookie']).toContain('own=1');
      expect(headers['set-cookie']).toHaveLength((others.headers['set-cookie']?.length ?? 0) + 1);
    });

    describe.each(['/feed.xml', '/reply/feed', '/reply/streamed'])('%s', (path) => {
      test('is a page for a browser, and XML for others', async () => {
        const [page, feed] = [await browser(path), await reader(path)];
        expect(page).toMatchObject({ status: 200, type: 'text/html', text: PAGE });
        expect(feed).toMatchObject({ status: 200, type: expect.stringContaining('xml'), text: FEED });
        for (const { varies, headers } of [page, feed]) {
          expect(varies).toContain('accept');
          expect(headers['access-control-allow-origin']).toBe(ORIGIN);
        }
        expect(page.headers['set-cookie']?.length).toBe(feed.headers['set-cookie']?.length);
        if (order === 'after') expect(page.headers['content-encoding']).toBe('gzip');
      });

      test('has the same head for HEAD', async () => {
        const plain = { 'accept-encoding': 'identity' };
        const [got, head] = [await browser(path, plain), await browser(path, plain, 'HEAD')];
        expect(head).toMatchObject({ status: 200, type: 'text/html', text: '' });
        expect(head.varies).toContain('accept');
        expect(head.headers['content-length']).toBe(String(got.text.length));
      });

      test('is a page for a browser that holds the XML', async () => {
        const { etag = '"1"', 'last-modified': modified = MODIFIED } = (await reader(path)).headers;
        for (const held of [{ 'if-none-match': etag }, { 'if-modified-since': modified }]) {
          expect(await browser(path, held)).toMatchObject({ status: 200, type: 'text/html', text: PAGE });
        }
      });
    });

    test("a feed reader's 304 varies with Accept", async () => {
      const path = host.startsWith('Hono') ? '/reply/feed' : '/feed.xml';
      const { status, varies } = await reader(path, { 'if-none-match': (await reader(path)).headers.etag });
      expect([status, varies]).toEqual([304, expect.arrayContaining(['accept'])]);
    });

    test.each([
      ['/reply/plain', PLAIN],
      ['/reply/html', FILLER],
    ])('%s, which is not rendered, is revalidated by a browser', async (path, text) => {
      const { headers } = await browser(path);
      expect(await browser(path, { 'if-none-match': headers.etag })).toMatchObject({ status: 304, text: '' });
      expect(await browser(path, { 'if-modified-since': MODIFIED })).toMatchObject({ status: 304, text: '' });
      expect(await browser(path, { 'if-none-match': '"0"' })).toMatchObject({ status: 200, text });
    });

    test('a failed render reaches the error handler', async () => {
      expect(await browser('/broken.xml')).toMatchObject({ status: 500, text: 'handled TERMINATED' });
    });
  });
});
