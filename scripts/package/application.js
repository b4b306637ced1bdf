import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { launchChromium } from '../browser/chromium.js';
import { startSite } from '../browser/site.js';
import { ROOT } from '../manifest.js';
import { runAsWorker } from '../worker-realm.js';
import { node, npm } from './run.js';

const LIST = '<ul><li>Ada</li><li>Grace</li></ul>';
const SHOUT = 'ADA + GRACE';
const ZIP_SIGNATURE = 'PK';

function checkNodeBundles(folder) {
  for (const file of ['program.mjs', 'program.cjs', 'rolled.mjs']) {
    const lines = node([join('out', file)], folder).split(/\n+/);
    assert.deepEqual(lines, [LIST, SHOUT, '<result>1 Jan 1970</result>', SHOUT, ZIP_SIGNATURE, ''], file);
  }
  console.log('ok  one-file bundles for Node, by esbuild as ESM and as CommonJS, and by Rollup');
}

async function checkWorker(folder) {
  const app = runAsWorker(readFileSync(join(folder, 'out/worker.js'), 'utf8')).worker.default;
  const get = async (path) => (await (await app.fetch(new Request(`http://site.test${path}`))).text()).trim();
  assert.deepEqual(await Promise.all(['/list', '/shout.html', '/shout.json'].map(get)), [
    LIST,
    SHOUT,
    '{"names":["Ada","Grace"]}',
  ]);
  console.log('ok  Hono for workers, with no Node and no generated code');
}

async function checkPages(folder) {
  const site = await startSite({}, [join(folder, 'dist')]);
  const browser = await launchChromium({ xslt: false });
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    const shown = async (path, selector) => {
      await page.goto(site.url + path);
      return [await page.title(), ...(await page.locator(selector).allTextContents())].map((text) => text.trim());
    };
    assert.deepEqual(await shown('/index.html', 'li'), [SHOUT, 'Ada', 'Grace', 'Joan', 'Mary']);
    console.log('ok  a Vite application in Chromium');
    assert.deepEqual(await shown('/feed.xml', 'h1, output'), ['News', 'Première', 'rgb(1, 2, 3)']);
    console.log('ok  the polyfill on a feed, in Chromium without XSLT');
  } finally {
    await browser.close();
    site.close();
  }
}

/** Installs `source` into an application with bundlers, builds it in every way that the manual shows, and runs it. */
export async function checkApplication(folder, source) {
  cpSync(join(import.meta.dirname, 'application'), folder, { recursive: true });
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline', source], folder);
  cpSync(createRequire(join(folder, 'package.json')).resolve('xslt-view/polyfill'), join(folder, 'public/polyfill.js'));
  node([join(ROOT, 'node_modules/typescript/bin/tsc')], folder);
  npm(['exec', '--no', '--', 'vite', 'build'], folder);
  node(['build.js'], folder);
  // What was built must run with no package beside it.
  rmSync(join(folder, 'node_modules'), { recursive: true });
  checkNodeBundles(folder);
  await checkWorker(folder);
  await checkPages(folder);
}
