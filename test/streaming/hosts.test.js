import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { XsltEngine, XSLTResult } from '../../src/index.js';
import { HOSTS, listen } from '../hosts/servers.js';
import { STACKS } from '../hosts/stacks.js';
import { site } from '../results/site.js';
import { cursor, NAMES, rowsOf, sheet } from './support.js';

const { root } = site({ 'rows.xsl': sheet('3.0', NAMES, 'method="text" media-type="text/csv"') });
const engine = new XsltEngine({ root });
const result = new XSLTResult({ engine, stylesheetLocation: 'rows.xsl', stream: true });

describe.each(HOSTS)('%s', (_, build) => {
  const model = { rows: undefined };
  let server;
  beforeAll(async () => {
    server = await listen(
      await build({ engine, model, options: { stream: true }, answer: () => result.executeAsync(model) }),
    );
  });
  afterAll(() => server.close());

  describe.each(['/result', '/view?name=rows.xsl'])('%s', (path) => {
    it.each([0, 5000])('sends %i rows', async (count) => {
      model.rows = cursor(count);
      const response = await server.get(path);
      expect(response.headers.get('content-type')).toMatch(/^text\/csv; charset=utf-8$/i);
      expect(await response.text()).toBe(engine.render('rows.xsl', { rows: rowsOf(count) }));
    });

    it('hands an early error to the error handler', async () => {
      model.rows = cursor(9, { failsAt: 0 });
      const response = await server.get(path);
      expect([response.status, await response.text()]).toEqual([500, 'handled PROPERTY_FAILED']);
    });

    it('breaks the connection at a later error', async () => {
      vi.spyOn(console, 'error').mockImplementation(() => {});
      model.rows = cursor(Infinity, { failsAt: 30_000 });
      await expect(server.get(path).then((response) => response.text())).rejects.toThrow(/terminated|fetch failed/);
      expect(model.rows.isClosed).toBe(true);
    });

    it('waits for a client that does not read, and closes the cursor when it leaves', async () => {
      const rows = (model.rows = cursor(Infinity, { row: () => ({ name: 'x'.repeat(10_000) }) }));
      const [response] = await once(get(server.url + path), 'response');
      for (let before; before !== rows.read; await delay(50)) before = rows.read;
      expect(rows.isClosed).toBe(false);
      response.destroy();
      await vi.waitFor(() => expect(rows.isClosed).toBe(true), 10_000);
    });
  });
});

it('refuses to stream without waiting', () => {
  expect(() => result.execute({})).toThrow(/executeAsync/);
});

// The compressors of Fastify and Hono offer no way to flush them.
describe.each(STACKS.filter(([name]) => /^(Express|Koa)/.test(name)))('under the compression of %s', (_, build) => {
  it.each(['gzip', 'br'])('a row reaches the client before the next is made, with %s', async (encoding) => {
    const events = [];
    let arrived;
    async function* rows() {
      for (const name of ['a', 'b', 'c']) {
        const arrival = new Promise((resolve) => (arrived = resolve));
        events.push(`made ${name}`);
        yield { name };
        await arrival;
      }
    }
    const answer = () => result.executeAsync({ rows: rows() });
    const server = await listen(await build({ engine, root, answer, arrange: (own, others) => [...others, own] }));
    onTestFinished(() => server.close());
    const response = await fetch(`${server.url}/reply/rows`, {
      headers: { 'accept-encoding': `${encoding}, gzip;q=0.5` },
    });
    expect(response.headers.get('content-encoding')).toMatch(/^(gzip|br)$/);
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
      events.push(`got ${text}`);
      arrived();
    }
    expect(events).toEqual(['made a', 'got a;', 'made b', 'got b;', 'made c', 'got c;']);
  });
});
