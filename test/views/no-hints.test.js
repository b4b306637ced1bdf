// Sound views get no hints. `npm run check:docbook` holds DocBook to the same.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { XsltEngine } from 'xslt-view';
import { createApp } from '../../examples/shop/app.js';
import { ROOT } from '../../scripts/manifest.js';
import { listen } from '../hosts/servers.js';

const said = vi.hoisted(() => []);

// The application gets the sources in the place of the package, with an engine that gives hints.
vi.mock('xslt-view/express', () => import('../../src/hosts/express.js'));
vi.mock('xslt-view/results', () => import('../../src/results/index.js'));
vi.mock('xslt-view', async () => {
  const original = await import('../../src/index.js');
  class HintingEngine extends original.XsltEngine {
    constructor(options) {
      super({ ...options, hints: true, onMessage: (text) => said.push(text) });
    }
  }
  return { ...original, XsltEngine: HintingEngine };
});

test('the example application', async () => {
  const shop = await listen(createApp());
  onTestFinished(shop.close);
  const seen = new Set(['/']);
  for (const path of seen) {
    const page = await (await fetch(shop.url + path, { headers: { accept: 'text/html' } })).text();
    for (const [, link] of page.matchAll(/href="(\/[^"?]*)"/g))
      if (seen.size < 30 && !/\.(?:pdf|rtf)$/.test(link)) seen.add(link);
  }
  expect(seen.size).toBeGreaterThan(5);
  expect(said).toEqual([]);
});

const VIEWS = join(ROOT, 'benchmarks/views');

test.each(readdirSync(VIEWS).filter((name) => name.endsWith('.xsl')))('the benchmark %s', async (name) => {
  const family = /^[a-z]+/.exec(name)[0];
  const model = await import(`../../benchmarks/views/${family}.js`).then((data) => data.model ?? data.orders(20));
  expect(new XsltEngine({ root: VIEWS }).render(name, model)).toContain('<');
  expect(said).toEqual([]);
});
