import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/manifest.js';
import { bundleForBrowser } from '../cli/browser-bundle.js';
import { printing, success, workspace } from '../cli/workspace.js';

// To stay below, scripts/build/polyfill.js can leave out what a browser has no use for.
test('the polyfill for XSLT 1.0 is at most 100 kB gzipped', () => {
  expect(gzipSync(readFileSync(join(ROOT, 'dist/polyfill.js'))).length).toBeLessThanOrEqual(100_000);
});

test('the orders view in XSLT 3.0 with its runtime is at most 45 kB, minified and gzipped', async () => {
  const code = await bundleForBrowser(
    join(ROOT, 'benchmarks/views/orders3.xsl'),
    `export { default } from './view.mjs';`,
  );
  expect(gzipSync(code).length).toBeLessThanOrEqual(45_000);

  const main = `import createView from './view.mjs';
    console.log(createView().render({ title: 'A & B', orders: [{ lines: [{ qty: 2 }, { qty: 3 }] }] }));`;
  const { node } = workspace({ 'view.mjs': code, 'main.mjs': main });
  expect(node('--disallow-code-generation-from-strings main.mjs').stdout).toMatch(/<h1>A &amp; B<.*<td>5<\/td>/);
});

test.each([
  ['public', '[2,4]\n'],
  ['private', 'XTDE0041\n'],
])('a module with a %s function has what callFunction needs of it', (visibility, printed) => {
  const twice = `<xsl:function name="Q{urn:f}twice" visibility="${visibility}">
    <xsl:param name="list" as="array(*)"/><xsl:sequence select="array { $list?* ! (. * 2) }"/></xsl:function>`;
  const main = `import createView from './view.mjs';
    try { console.log(JSON.stringify(createView().callFunction('Q{urn:f}twice', [[1, 2]]))); }
    catch (error) { console.log(error.code); }`;
  const { run, node } = workspace({ 'v.xsl': printing('1', twice, 'version="3.0"'), 'main.mjs': main });
  expect(run('compile v.xsl -o view.mjs')).toEqual(success(''));
  expect(node('main.mjs')).toEqual(success(printed));
});
