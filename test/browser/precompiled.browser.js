import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { bundleForBrowser, ORDERS } from '../cli/browser-bundle.js';
import { launchChromium } from '../../scripts/browser/chromium.js';

const PROGRAM = `
  import createOrders from './view.mjs';
  const view = createOrders();
  const customer = { name: '<b>Ada</b>', email: 'ada@example.com' };
  const model = { title: 'A & B', orders: [{ id: 7, paid: true, customer, lines: [{ sku: 'x', qty: 2 }, { sku: 'y', qty: 3 }] }] };
  document.querySelector('#model').innerHTML = view.render(model);
  const source = new DOMParser().parseFromString('<result><title>From <![CDATA[the]]> DOM</title></result>', 'application/xml');
  document.querySelector('#dom').innerHTML = view.transform(source);`;

// Shows that the policy is in force.
const PROBE = `try { new Function(''); document.title = 'eval runs'; } catch (error) { document.title = error.name; }`;

const PAGE = `<!doctype html><div id="model"></div><div id="dom"></div>
  <script src="probe.js"></script><script type="module" src="view.js"></script>`;

test.each(['orders.xsl', 'orders3.xsl'])(
  '%s, precompiled, runs under a Content-Security-Policy without unsafe-eval',
  async (name) => {
    const scripts = {
      '/probe.js': PROBE,
      '/view.js': await bundleForBrowser(ORDERS.replace('orders.xsl', name), PROGRAM),
    };
    const server = createServer(({ url }, response) => {
      response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'");
      response.setHeader('content-type', `text/${url in scripts ? 'javascript' : 'html'}; charset=utf-8`);
      response.end(scripts[url] ?? PAGE);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const browser = await launchChromium();
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);

    expect(errors).toEqual([]);
    expect(await page.title()).toBe('EvalError');
    expect(await page.locator('h1').allTextContents()).toEqual(['A & B', 'From the DOM']);
    expect(await page.locator('tr#o7.paid td').allTextContents()).toEqual(['1', '<b>Ada</b>', 'x x 2y x 3', '5']);
  },
);
