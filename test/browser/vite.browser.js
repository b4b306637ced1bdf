import { createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import xslt from 'xslt-view/vite';
import { launchChromium } from '../../scripts/browser/chromium.js';
import { printing, sheet, workspace } from '../cli/workspace.js';

test("on Vite's server an error shows at its line, and an edit to a stylesheet or its import reloads the page", async () => {
  const importing = (name) => sheet(`<xsl:import href="lib/${name}.xsl"/>`);
  const { path, write } = workspace({
    'index.html': '<output></output><script type="module" src="main.js"></script>',
    'main.js': `import createView from './view.xsl';
      document.querySelector('output').textContent = createView().render({ a: 1, b: 2, c: 3 });`,
    'view.xsl': importing('base'),
    'lib/base.xsl': printing('*/a +', '\n\n'),
    'lib/other.xsl': printing('*/c'),
  });
  const options = { logLevel: 'silent', configFile: false, server: { host: '127.0.0.1', port: 0 } };
  const server = await (await createServer({ ...options, root: path('.'), plugins: [xslt()] })).listen();
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  const shows = (selector, text) =>
    vi.waitFor(async () => expect(await page.locator(selector).textContent()).toMatch(text), 30_000);

  await shows('vite-error-overlay .file', /lib\/base\.xsl:3:\d+/);
  write('lib/base.xsl', printing('*/a'));
  await shows('output', '1');
  write('lib/base.xsl', printing('*/b'));
  await shows('output', '2');
  write('view.xsl', importing('other'));
  await shows('output', '3');
}, 120_000);
