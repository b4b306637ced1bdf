import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from './servers.js';

// Node loads the compiler of XSLT 3.0 on demand. If Vitest loaded the rest, the two would have different classes.
const { createApp } = createRequire(import.meta.url)('../../examples/shop/app.js');

let shop;
beforeAll(async () => void (shop = await listen(createApp())));
afterAll(() => shop.close());

const sendJson = (method, path, body) =>
  shop.get(path, { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

test('/orders has the layout, dates and the spliced fragment', async () => {
  const page = await (await shop.get('/orders')).text();
  for (const part of [
    '<title>Orders · Tea Shop</title>',
    '14 Apr 2026',
    '<strong>spring harvest</strong>',
    '€151.00',
  ]) {
    expect(page).toContain(part);
  }
});

test('a message is created, read, changed and deleted', async () => {
  const created = await sendJson('POST', '/messages.json', { name: 'Till', text: 'a < b' });
  const { id } = await created.json();
  expect(created.status).toBe(201);
  expect(await (await shop.get(`/messages/${id}.xml`)).text()).toContain('<text>a &lt; b</text>');
  expect(await (await sendJson('PUT', `/messages/${id}.json`, { name: 'Till', text: 'c' })).json()).toMatchObject({
    id,
    text: 'c',
  });
  expect((await shop.get(`/messages/${id}.json`, { method: 'DELETE' })).status).toBe(204);
  expect((await shop.get(`/messages/${id}.json`)).status).toBe(404);
});

test('bad input is answered with its errors', async () => {
  const response = await sendJson('POST', '/messages.json', { name: ['x'], text: 'x'.repeat(281) });
  expect([response.status, await response.json()]).toEqual([
    422,
    { name: 'Enter a name.', text: 'Use at most 280 characters.' },
  ]);
});

test('an edit or a deletion changes when the feed was updated', async () => {
  const updated = async () =>
    [...(await (await shop.get('/feed.xml')).text()).matchAll(/<updated>(.*?)</g)].map(([, time]) => time);
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime('2030-01-01T00:00Z');
  await sendJson('PUT', '/messages/2.json', { name: 'Front desk', text: 'Changed' });
  expect(await updated()).toEqual(['2030-01-01T00:00:00.000Z', '2030-01-01T00:00:00.000Z', '2026-04-13T08:30:00.000Z']);
  vi.setSystemTime('2031-01-01T00:00Z');
  await shop.get('/messages/2.json', { method: 'DELETE' });
  expect((await updated())[0]).toBe('2031-01-01T00:00:00.000Z');
});

test('the lines of the orders that were searched for are exported from their cursor', async () => {
  const response = await shop.get('/orders/lines.csv?q=lisbon');
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'text/csv; charset=UTF-8',
    'content-disposition': 'attachment; filename=lines.csv',
    'transfer-encoding': 'chunked',
  });
  expect(await response.text()).toBe(
    'Order,Customer,Tea,Packets,Price\r\n1048,Harbour Café,Sencha,6,14.5\r\n1048,Harbour Café,Matcha,2,32\r\n',
  );
});

test('malformed JSON is answered in JSON, with no trace', async () => {
  const response = await shop.get('/messages.json', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{',
  });
  expect([response.status, await response.json()]).toEqual([
    400,
    { title: 'Bad request', reason: expect.stringContaining('malformed') },
  ]);
});

test.each(['/download.rtf', '/orders/1/invoice.pdf', '/messages/99.html'])('%s is not found', async (path) => {
  const response = await shop.get(path);
  expect([response.status, await response.text()]).toEqual([404, expect.stringContaining('<h1>Not found</h1>')]);
});

test.each([
  '/orders',
  '/messages.html',
  '/messages.xml',
  '/messages.json',
  '/messages/1.json',
  '/feed.xml',
  '/download',
  '/download.xml',
])('%s shows no password', async (path) => {
  const body = await (await shop.get(path)).text();
  expect(body).toMatch(/Warehouse|Harbour Café/);
  expect(body).not.toMatch(/password|secret/);
});
