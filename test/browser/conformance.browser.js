// The polyfill against Chromium's own processor, on the public cases. CONFORMANCE names their folder, and CASES a pattern for ids.
/* global Native, XSLTProcessor, DOMParser, document, loadXml, outline */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { addPolyfill, launchChromium } from '../../scripts/browser/chromium.js';
import { startSite } from '../../scripts/browser/site.js';
import { ROOT } from '../../scripts/manifest.js';
import known from './known-differences.json';

const FOLDER = resolve(ROOT, process.env.CONFORMANCE ?? '../shared/conformance');

/**
 * Runs in the page. Gives `same`; `right` or `refused` where only the polyfill has the result or the error that the case
 * expects; or else what differs.
 */
function compare({ stylesheet, source, params = {}, expected, compare: method, error }, withNative) {
  const [sheet, input] = [loadXml(`/${stylesheet}`), loadXml(`/${source}`)];
  // The browser's parser reads no external DTD, so neither processor gets to see these.
  if (sheet === null || input === null) return 'unread';
  const trims = method !== 'xml' || sheet.querySelector('output[indent="yes"], import, include') !== null;
  const xml = document.implementation.createDocument(null, '');
  const [ours, theirs] = [XSLTProcessor, withNative && Native].map((Processor) => {
    if (!Processor) return 'a crash';
    const processor = new Processor();
    processor.importStylesheet(sheet);
    for (const [name, value] of Object.entries(params)) processor.setParameter(null, name, value);
    const result = processor.transformToDocument(input);
    return outline(result?.querySelector('parsererror') ? processor.transformToFragment(input, xml) : result, trims);
  });
  if (ours === theirs) return 'same';
  if (error) return ours === null ? 'refused' : `should fail\n${ours}`;

  const parse = (text, type) => new DOMParser().parseFromString(text, type);
  const content = expected.replace(/^<\?xml [^>]*>\n?|\n$/g, '');
  const readings = {
    html: () => [parse(content, 'text/html')],
    xml: () => [parse(content, 'text/xml'), parse(`<top>${content}</top>`, 'text/xml').documentElement],
    text: () => [Object.assign(document.createElement('p'), { textContent: content })],
  };
  const shown = method === 'text' ? (/pre>\n(".*")/.exec(ours)?.[1] ?? '') : ours;
  if (ours !== null && readings[method.replace(/-.*/, '')]().some((tree) => outline(tree, trims) === shown))
    return 'right';
  const [a, b] = [ours, theirs].map((text) => String(text).split('\n'));
  const at = a.findIndex((line, i) => line !== b[i]);
  return `${a[at]} for ${b[at]}`.slice(0, 300);
}

async function openPage(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  await page.addScriptTag({ path: join(ROOT, 'scripts/browser/in-page.js') });
  await page.evaluate('console.warn = console.error = () => {}');
  await addPolyfill(page, '/polyfill.js');
  return page;
}

test('the polyfill gives the DOM that Chromium gives, or else the one that the case expects', async () => {
  const cases = readFileSync(join(FOLDER, 'cases.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ id }) => new RegExp(process.env.CASES).test(id));
  const site = await startSite({ '/': '<!doctype html>' }, [FOLDER, join(ROOT, 'dist')]);
  onTestFinished(site.close);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  let page = await openPage(browser, site.url);
  const verdicts = [];
  for (const each of cases) {
    const judge = (withNative) => page.evaluate(`(${compare})(${JSON.stringify(each)}, ${withNative})`);
    try {
      verdicts.push(await judge(true));
    } catch (error) {
      if (!/crashed/.test(error.message)) throw error;
      // If the polyfill was the cause, the second try crashes too, and fails the test.
      console.log(`${each.id} crashes the page`);
      await page.close();
      page = await openPage(browser, site.url);
      verdicts.push(await judge(false));
    }
  }
  const counts = { same: 0, right: 0, refused: 0, unread: 0 };
  const differences = {};
  cases.forEach(({ id }, i) => (verdicts[i] in counts ? counts[verdicts[i]]++ : (differences[id] = verdicts[i])));
  console.log(`${cases.length} cases:`, counts, `and ${Object.keys(differences).length} differences`);

  const listed = Object.values(known).flat();
  expect(
    Object.entries(differences)
      .filter(([id]) => !listed.includes(id))
      .map((pair) => pair.join(': ')),
  ).toEqual([]);
  expect(cases.map(({ id }) => id).filter((id) => listed.includes(id) && !(id in differences))).toEqual([]);
  expect(counts.same).toBeGreaterThan(cases.length * 0.8);
}, 600_000);
