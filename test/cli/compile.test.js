import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/manifest.js';
import { bundleForBrowser, ORDERS } from './browser-bundle.js';
import { printing, sheet, success, workspace } from './workspace.js';

const importsOf = (module) => [...module.matchAll(/^import .*?["']([^"']+)["'];?$/gm)].map((match) => match[1]);
const printPage = (model, options = '') =>
  `import create from './view.mjs'; process.stdout.write(create(${options}).render(${JSON.stringify(model)}));`;
const NO_EVAL = '--disallow-code-generation-from-strings main.mjs';

test('the module needs only the runtime: no stylesheet, no document and no eval', () => {
  const { run, node, read, path } = workspace({
    'views/v.xsl': sheet('<xsl:import href="../views/lib/base.xsl"/>'),
    'views/lib/base.xsl': printing("concat(document('words.xml')/words/hello, ' ', */name)"),
    'views/lib/words.xml': '<words><hello>Grüezi</hello></words>',
    'main.mjs': printPage({ name: 'Ada' }),
  });
  expect(run('compile views/v.xsl -o view.mjs')).toEqual(success(''));
  rmSync(path('views'), { recursive: true });
  expect(importsOf(read('view.mjs'))).toEqual(['xslt-view/runtime']);
  expect(read('view.mjs')).not.toContain(path('.'));
  expect(node(NO_EVAL)).toEqual(success('Grüezi Ada'));
});

test('recursion deeper than the stack needs no eval either', () => {
  const down = `<xsl:template name="down" match="/"><xsl:param name="n" select="20000"/><xsl:if test="$n">
    <xsl:call-template name="down"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template>.</xsl:if></xsl:template>`;
  const { run, node } = workspace({ 'v.xsl': sheet(`<xsl:output method="text"/>${down}`), 'main.mjs': printPage({}) });
  run('compile v.xsl -o view.mjs');
  expect(node(NO_EVAL)).toEqual(success('.'.repeat(20000)));
});

test('the module takes functions, adapters, parameters and parsed documents', () => {
  const { run, node } = workspace({
    'v.xsl': printing('f:mark(concat(., $p))', '<xsl:param name="p"/>', 'version="1.0" xmlns:f="urn:f"'),
    'main.mjs': `
      import { AdapterFactory, parseXml } from 'xslt-view';
      import create from './view.mjs';
      const adapters = new AdapterFactory({ excludeProperties: ['hidden'] });
      const view = create({ adapters, functions: { 'urn:f': { mark: (text) => text + '!' } } });
      console.log(view.output.method, view.render({ a: 1, hidden: 2 }, { params: { p: 3 } }), view.transform(parseXml('<a>4</a>')));`,
  });
  run('compile v.xsl -o view.mjs');
  expect(node(NO_EVAL)).toEqual(success('text 13! 4!\n'));
});

test('the text of a stylesheet stays text in the module', () => {
  const text = '`${process.exit(3)}` */ \\" \u2028 </script>';
  const { run, node } = workspace({
    'v.xsl': sheet(`<xsl:output method="text"/><xsl:template match="/"><![CDATA[${text}]]></xsl:template>`),
    'main.mjs': printPage({}),
  });
  run('compile v.xsl -o view.mjs');
  expect(node(NO_EVAL)).toEqual(success(text));
});

test.each([
  ['view.js', 'view.d.ts'],
  ['view.mjs', 'view.d.mts'],
])('%s comes with %s', (module, declarations) => {
  const { run, read } = workspace({ 'v.xsl': printing('.') });
  run(`compile v.xsl -o ${module}`);
  expect(read(declarations)).toMatch(/export default function .*RuntimeOptions.*PrecompiledStylesheet/);
  expect(run('compile v.xsl').stdout).toBe(read(module));
});

test.each([
  [
    printing("dyn:evaluate('1')", '', 'version="1.0" xmlns:dyn="http://exslt.org/dynamic"'),
    'view.mjs',
    /^v\.xsl:1:\d+: error: .*dyn:evaluate/,
  ],
  [printing('1 +'), 'view.mjs', /^v\.xsl:1:\d+: error: /],
  [printing('1'), 'view.cjs', /must end in \.js or \.mjs/],
])('what cannot be a module is refused, and nothing is written (%#)', (stylesheet, output, message) => {
  const { run, list } = workspace({ 'v.xsl': stylesheet });
  expect(run(`compile v.xsl -o ${output}`)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(list()).toEqual(['v.xsl']);
});

test('several stylesheets keep their folders, and one that fails does not stop the others', () => {
  const { run, list, read } = workspace({
    'v/a.xsl': printing('1'),
    'v/bad.xsl': printing('1 +'),
    'v/mail/a.xsl': printing('2'),
  });
  const { status, stderr } = run('compile v/a.xsl v/bad.xsl v/mail/a.xsl -o out --ext mjs');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^v.bad\.xsl:1:\d+: error/)]);
  expect([list('out'), list('out/mail')]).toEqual([
    ['a.d.mts', 'a.mjs', 'mail'],
    ['a.d.mts', 'a.mjs'],
  ]);
  expect(read('out/mail/a.mjs')).toBe(run('compile v/mail/a.xsl').stdout);
  expect(run('compile v/a.xsl -o one/')).toEqual(success(''));
  expect(list('one')).toEqual(['a.d.ts', 'a.js']);
});

test.each([
  ['a.xsl b.xsl', /need a folder/],
  ['a.xsl b.xsl -o both.js', /need a folder/],
  ['a.xsl a.xslt -o out', /same file/],
  ['a.xsl --ext mjs', /--ext names modules in a folder/],
])('compile %s is refused', (args, message) => {
  const { run, list } = workspace({ 'a.xsl': printing('1'), 'a.xslt': printing('1'), 'b.xsl': printing('2') });
  expect(run(`compile ${args}`)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(list()).toHaveLength(3);
});

test.each(['auto', 'saxon'])('an XSLT 3.0 stylesheet becomes a module with --backend %s', (backend) => {
  const { run, node, path } = workspace({
    'v.xsl': printing('upper-case(*/a)', '', 'version="3.0"'),
    'main.mjs': printPage({ a: 'x' }),
  });
  expect(run(`compile v.xsl -o view.mjs --backend ${backend}`)).toEqual(success(''));
  rmSync(path('v.xsl'));
  if (backend === 'saxon') symlinkSync(join(ROOT, 'node_modules/saxon-js'), path('node_modules/saxon-js'), 'junction');
  expect(node('main.mjs')).toEqual(success('X'));
});

test('the orders view with its runtime is at most 30 kB, minified and gzipped', async () => {
  const code = await bundleForBrowser(ORDERS, `export { default } from './view.mjs';`);
  expect(gzipSync(code).length).toBeLessThanOrEqual(30_000);
  expect(code).not.toMatch(/\beval\(|\bFunction\(|["']node:|getHeapStatistics/);

  const model = { title: 'A & B', orders: [] };
  const { node } = workspace({ 'view.mjs': code, 'main.mjs': printPage(model) });
  expect(node(NO_EVAL).stdout).toContain('<h1>A &amp; B</h1>');
});
