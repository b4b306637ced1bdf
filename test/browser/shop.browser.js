import { readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/node';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { startShop } from '../../benchmarks/load/start-shop.js';
import { textOfPdf } from '../printing/readers.js';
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

async function remove(message) {
  await message.getByRole('button', { name: 'Delete', exact: true }).click();
  await follow('button', 'Yes, delete it', message);
}

async function post(name, text) {
  await page.goto('/messages.html');
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Text').fill(text);
  await follow('button', 'Post');
  return page.locator('article', { hasText: name });
}

/** Whether all of an element is on the screen. */
async function isInView(locator) {
  const [{ x, y, width, height }, screen] = [await locator.boundingBox(), page.viewportSize()];
  return x >= 0 && y >= 0 && x + width <= screen.width && y + height <= screen.height;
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
  for (const path of ['/orders', `/orders?q=${'x'.repeat(99)}`, '/messages.html', '/feed.xml']) {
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

  await remove(posted);
  expect(await textsOf('article b')).toEqual(['Front desk', 'Warehouse']);
});

test('the search shows its results as you type, whatever the spaces and accents', async () => {
  await page.goto('/orders');
  page.on('load', () => problems.push('The whole page was loaded again'));
  for (const [search, found] of [
    ['leeds ', '#1047'],
    ['Hotel', '#1044'],
    ['galway  assam', '#1045'],
  ]) {
    await page.getByRole('searchbox').fill(search);
    await expect.poll(() => textsOf('tbody b'), { timeout: 20_000 }).toEqual([found]);
  }
});

test("numbers and dates follow the visitor's language", async () => {
  await page.setExtraHTTPHeaders({ 'accept-language': 'de' });
  await page.goto('/orders?q=annecy');
  expect(await page.locator('tbody tr').textContent()).toMatch(/09\.04\.2026.*925,50\s€/);
});

test('a phone shows the status and the total, and the reason for a refused message', async () => {
  await page.setViewportSize({ width: 390, height: 700 });
  await page.goto('/orders');
  for (const cell of ['.status', 'td.number']) expect(await isInView(page.locator(cell).first()), cell).toBe(true);
  await post('', 'No name');
  expect(await isInView(page.locator('.error'))).toBe(true);
});

test('a double click on Post stores one message, and one on Delete removes one', async () => {
  await page.goto('/messages.html');
  await page.getByLabel('Name').fill('Twice');
  await page.getByLabel('Text').fill('Once');
  // Whether a browser sends the first click's request depends on timing, so here it is sent for certain.
  await page.evaluate(
    "fetch('/messages.html', { method: 'POST', body: new URLSearchParams(new FormData(document.forms[0])) })",
  );
  await follow('button', 'Post');
  expect(await textsOf('article b')).toEqual(['Twice', 'Front desk', 'Warehouse']);

  // The worst case is a second click that comes after the next page has loaded.
  for (const name of ['Delete', 'Yes, delete it']) {
    const button = page.getByRole('button', { name, exact: true }).first();
    const { x, y } = await button.boundingBox();
    await (name === 'Delete' ? button.click() : follow('button', name));
    await page.mouse.click(x + 5, y + 5);
    if (name === 'Delete') await button.click();
  }
  await page.goto('/messages.html');
  expect(await textsOf('article b')).toEqual(['Front desk', 'Warehouse']);
});

test("a stale edit shows the other visitor's, and replaces it only when it is saved again", async () => {
  const message = await post('Editor', 'First');
  await follow('link', 'Edit', message);
  const address = page.url().replace('.html', '.json');
  await page.request.put(address, { data: { name: 'Editor', text: 'Theirs' } });
  await page.getByLabel('Text').fill('Mine');
  await follow('button', 'Save');
  expect(await textsOf('.error')).toEqual([expect.stringContaining('“Theirs”')]);
  expect((await (await page.request.get(address)).json()).text).toBe('Theirs');
  await follow('button', 'Save');
  expect(await message.locator('p').textContent()).toBe('Mine');
  await remove(message);
});

test.each([
  ['emoji', '👍🏽'.repeat(280)],
  ['letters and line breaks', `${'a\n'.repeat(139)}ab`],
])('280 %s are a message, and one more is too long', async (_, text) => {
  await remove(await post('Counter', text));
  await post('Counter', `${text}c`);
  expect(await textsOf('.error')).toEqual(['Use at most 280 characters.']);
});

test('a huge message and a malformed address get a styled page, with no trace', async () => {
  await post('Long', 'a'.repeat(110_000));
  expect(await textsOf('main h1')).toEqual(['Too much text']);
  expect((await page.goto('/messages/100%')).status()).toBe(400);
  expect(await textsOf('main h1')).toEqual(['Bad request']);
  expect(await page.content()).not.toContain('node_modules');
});

test('each download arrives under its name, with the orders that were searched for', async () => {
  await page.goto('/orders?q=lisbon');
  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('link', { name }).click()]);
    expect(file.suggestedFilename()).toBe(`orders.${name.toLowerCase()}`);
    return readFileSync(await file.path());
  }
  expect(
    String(await download('CSV'))
      .split('\r\n')
      .slice(1),
  ).toEqual(['1048,2026-04-14T09:12:00.000Z,Harbour Café,Lisbon,open,151.00', '']);
  const [{ data }] = await readWorkbook(await download('XLSX'));
  expect(data.slice(1).map((row) => row.toSpliced(1, 1))).toEqual([[1048, 'Harbour Café', 'Lisbon', 'open', 151]]);
  expect(data[1][1].getTime()).toBeCloseTo(Date.parse('2026-04-14T09:12Z'), -1);
  expect(textOfPdf(await download('PDF'))).toMatch(/^(?!.*Leeds).*Harbour Café.*€151\.00/);
});

test('an order has an invoice', async () => {
  await page.goto('/orders?q=leeds');
  const response = await page.request.get(await page.getByRole('link', { name: 'Invoice' }).getAttribute('href'));
  expect(response.headers()['content-disposition']).toBe('inline; filename="invoice-1047.pdf"');
  expect(textOfPdf(await response.body())).toMatch(/Invoice 1047.*Leaf & Kettle.*€513\.40/);
});

test('the feed is a page for the browser, and Atom for a script', async () => {
  const response = await page.goto('/feed.xml');
  expect(response.headers()['content-type']).toBe('text/html; charset=UTF-8');
  expect(await textsOf('h1')).toEqual(['Tea Shop messages']);
  expect(await page.evaluate(async () => (await fetch('/feed.xml')).text())).toContain(
    '<feed xmlns="http://www.w3.org/2005/Atom">',
  );
});
