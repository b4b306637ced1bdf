import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { startShop } from '../../benchmarks/load/start-shop.js';
import { launchChromium } from '../../scripts/browser/chromium.js';

let shop, browser, page, problems;

beforeAll(async () => {
  shop = await startShop();
  browser = await launchChromium();
});
afterAll(async () => {
  shop?.server.kill();
  await browser?.close();
});
beforeEach(async () => {
  problems = [];
  page = await browser.newPage({ baseURL: shop.url });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('response', (response) => [404, 500].includes(response.status()) && problems.push(response.url()));
});
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const textsOf = (selector) => page.locator(selector).allTextContents();

async function follow(role, name, scope = page) {
  await Promise.all([page.waitForEvent('load'), scope.getByRole(role, { name }).click()]);
}

test('the orders are styled, in standards mode, and can be searched', async () => {
  await page.goto('/');
  expect(await page.title()).toBe('Orders · Tea Shop');
  expect(await page.evaluate('[document.compatMode, getComputedStyle(document.body).margin]')).toEqual([
    'CSS1Compat',
    '0px',
  ]);
  expect(await page.locator('tbody tr').count()).toBe(6);
  await page.getByRole('searchbox').fill('süd');
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
  expect(await textsOf('tbody b')).toEqual(['#1046']);
});

test('no page is wider than a phone', async () => {
  await page.setViewportSize({ width: 360, height: 700 });
  for (const path of ['/orders', '/messages.html', '/feed.xml']) {
    await page.goto(path);
    expect(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(360);
  }
});

test('a message is validated, posted, edited and deleted, and its text stays text', async () => {
  const text = '</textarea><img src="/none"> & "é" ${form}';
  await page.goto('/messages.html');
  await page.getByLabel('Text').fill(text);
  await follow('button', 'Post');
  expect(await textsOf('.error')).toEqual(['Enter a name.']);
  expect(await page.getByLabel('Text').inputValue()).toBe(text);

  await page.getByLabel('Name').fill('Till');
  await follow('button', 'Post');
  const posted = page.locator('article', { hasText: 'Till' });
  expect(await posted.locator('p').textContent()).toBe(text);

  await follow('link', 'Edit', posted);
  await page.getByLabel('Text').fill('Changed');
  await follow('button', 'Save');
  expect(await posted.locator('p').textContent()).toBe('Changed');

  await follow('button', 'Delete', posted);
  expect(await textsOf('article b')).toEqual(['Front desk', 'Warehouse']);
});

test('the download arrives under its name', async () => {
  await page.goto('/orders');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download CSV').click()]);
  expect(download.suggestedFilename()).toBe('orders.csv');
  expect(readFileSync(await download.path(), 'utf8')).toContain(
    '1048,2026-04-14T09:12:00.000Z,"Harbour Café",open,151.00',
  );
});

test('the feed is a page for the browser, and Atom for a script', async () => {
  const response = await page.goto('/feed.xml');
  expect(response.headers()['content-type']).toBe('text/html; charset=UTF-8');
  expect(await textsOf('h1')).toEqual(['Tea Shop messages']);
  expect(await page.evaluate(async () => (await fetch('/feed.xml')).text())).toContain(
    '<feed xmlns="http://www.w3.org/2005/Atom">',
  );
});
