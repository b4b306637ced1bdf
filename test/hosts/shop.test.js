import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApp } from '../../examples/shop/app.js';
import { listen } from './servers.js';

let shop;
beforeAll(async () => void (shop = await listen(createApp())));
afterAll(() => shop.close());

const sendJson = (method, path, body) =>
  shop.get(path, { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

test('/orders has the layout, adapted dates and the spliced fragment', async () => {
  const page = await (await shop.get('/orders')).text();
  for (const part of [
    '<title>Orders · Tea Shop</title>',
    '14 Apr 2026, 09:12',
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

test.each([
  '/orders',
  '/messages.html',
  '/messages.xml',
  '/messages.json',
  '/messages/1.json',
  '/feed.xml',
  '/download',
])('%s shows no password', async (path) => {
  const body = await (await shop.get(path)).text();
  expect(body).toMatch(/Warehouse|Harbour Café/);
  expect(body).not.toMatch(/password|secret/);
});
