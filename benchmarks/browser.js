// The polyfill against Chromium's own XSLTProcessor on XSLTMark, and the sizes of what browsers load.
// Usage: npm run bench:browser -- [NAME...] [--quick]
/* global Native, XSLTProcessor, loadXml, outline */
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import xslt from 'xslt-view/esbuild';
import { addPolyfill, launchChromium } from '../scripts/browser/chromium.js';
import { startSite } from '../scripts/browser/site.js';
import { ROOT } from '../scripts/manifest.js';
import { geometricMean, measure } from './measure.js';
import { partial, selected, suiteName, timing } from './options.js';
import { Report } from './report.js';

const FOLDER = resolve(ROOT, process.env.XSLTMARK ?? '../shared/xsltmark');
const report = new Report(suiteName('browser'));

async function precompiled(name) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, plugins: [xslt()] };
  return (await build({ ...options, entryPoints: [join(ROOT, 'benchmarks/views', name)] })).outputFiles[0].contents;
}

const SIZES = [
  ['polyfill.js', 100, (name) => readFileSync(join(ROOT, 'dist', name))],
  ['orders.xsl', 30, precompiled],
  ['orders3.xsl', 45, precompiled],
];

for (const [file, target, read] of SIZES) {
  const name = `size of ${file}`;
  if (!selected(name)) continue;
  await report.attempt(name, async () => {
    const ours = gzipSync(await read(file)).length / 1000;
    report.add({ name, peer: 'its target', ours, theirs: target, unit: 'kB', atMost: 1 });
  });
}

/** Runs in the page. Each processor imports the stylesheet once, and each transform gives a new DOM. */
function prepare({ stylesheet, source }) {
  const [sheet, input] = [loadXml(`/${stylesheet}`), loadXml(`/${source}`)];
  globalThis.transforms = [XSLTProcessor, Native].map((Processor) => {
    const processor = new Processor();
    processor.importStylesheet(sheet);
    const isDocument = !processor.transformToDocument(input)?.querySelector('parsererror');
    return () => (isDocument ? processor.transformToDocument(input) : processor.transformToFragment(input, input));
  });
  return globalThis.transforms.map((transform) => outline(transform(), true));
}

function time([which, count]) {
  const start = performance.now();
  for (let i = 0; i < count; i++) globalThis.transforms[which]();
  return performance.now() - start;
}

async function xsltmark(page, cases) {
  const results = [];
  for (const test of cases) {
    await report.attempt(test.name, async () => {
      const [ourDom, theirDom] = await page.evaluate(prepare, test);
      if (ourDom === null) throw new Error('the transform fails');
      if (ourDom !== theirDom) return console.log(`${test.name} is left out, since Chromium gives another result`);
      const [ours, theirs] = [0, 1].map((which) => ({ time: (count) => page.evaluate(time, [which, count]) }));
      const times = await measure({ ours, theirs }, timing({ rounds: 11, sliceMs: 30, warmUpMs: 500 }));
      results.push(times);
      report.add({ name: test.name, peer: 'Chromium', ...times, atLeast: 1 });
    });
  }
  if (partial) return;
  const mean = (side) => geometricMean(results.map((times) => times[side]));
  report.add({
    name: 'XSLTMark, geometric mean',
    peer: 'Chromium',
    ours: mean('ours'),
    theirs: mean('theirs'),
    atLeast: 1,
  });
}

const cases = JSON.parse(readFileSync(join(FOLDER, 'cases.json'), 'utf8'))
  .map((test) => ({ ...test, name: `XSLTMark ${basename(test.stylesheet, '.xsl')}` }))
  .filter(({ name }) => selected(name));
if (cases.length > 0) {
  // Only an isolated page gets a fine clock.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const site = await startSite({ '/': { body: '<!doctype html>', headers } }, [FOLDER, join(ROOT, 'dist')]);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    await page.addScriptTag({ path: join(ROOT, 'scripts/browser/in-page.js') });
    await addPolyfill(page, '/polyfill.js');
    await xsltmark(page, cases);
  } finally {
    await browser.close();
    site.close();
  }
}
report.save({ partial });
