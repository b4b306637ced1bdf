import { build as esbuild, context } from 'esbuild';
import { build as vite } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import forEsbuild from 'xslt-view/esbuild';
import forVite from 'xslt-view/vite';
import { printing, sheet, success, workspace } from '../cli/workspace.js';

const MAIN = `import createView from './views/view.xsl'; console.log(createView().render({ a: 1, b: 2 }));`;
const FILES = { 'main.js': MAIN, 'views/view.xsl': sheet('<xsl:import href="../lib/base.xslt"/>') };

const esbuildOptions = (path, options) => ({
  absWorkingDir: path('.'),
  entryPoints: ['main.js'],
  outfile: 'out/main.mjs',
  bundle: true,
  logLevel: 'silent',
  plugins: [forEsbuild(options)],
});

const viteOptions = (path, options) => ({
  root: path('.'),
  configFile: false,
  logLevel: 'silent',
  plugins: [forVite(options)],
  build: { outDir: 'out', lib: { entry: 'main.js', formats: ['es'], fileName: () => 'main.mjs' } },
});

describe.each([
  ['esbuild', (...args) => esbuild(esbuildOptions(...args)), ({ errors }) => errors[0].location],
  ['Vite', (...args) => vite(viteOptions(...args)), ({ errors }) => errors[0].loc],
])('%s', (_, build, placeOf) => {
  test('bundles a stylesheet with its imports, to run without generating code', async () => {
    const { path, node } = workspace({ ...FILES, 'lib/base.xslt': printing('*/b'), 'package.json': '{}' });
    await build(path);
    expect(node('--disallow-code-generation-from-strings out/main.mjs')).toEqual(success('2\n'));
  });

  test('reports an error at its place in an imported module', async () => {
    const base = sheet('\n<xsl:template match="/">\n  <xsl:value-of select="$nope"/></xsl:template>');
    const { path } = workspace({ ...FILES, 'lib/base.xslt': base, 'package.json': '{}' });
    const error = await build(path).catch((thrown) => thrown);
    expect(error.message).toContain('$nope');
    expect(placeOf(error)).toMatchObject({ file: expect.stringMatching(/lib.base\.xslt$/), line: 3, column: 24 });
  });

  test('reads only below the root that it is given', async () => {
    const { path } = workspace({ ...FILES, 'lib/base.xslt': printing('1') });
    await expect(build(path, { root: path('views') })).rejects.toThrow('OUTSIDE_ROOT');
  });
});

test('esbuild watches the imports, even one that is missing', async () => {
  const { path, write, read } = workspace({ ...FILES, 'package.json': '{}' });
  const options = esbuildOptions(path);
  const failures = [];
  options.plugins.push({ name: 'log', setup: ({ onEnd }) => onEnd(({ errors }) => void failures.push(...errors)) });
  const watcher = await context(options);
  onTestFinished(() => watcher.dispose());
  await watcher.watch();
  await vi.waitFor(() => expect(failures).toHaveLength(1), 20_000);
  for (const word of ['first-edit', 'second-edit']) {
    write('lib/base.xslt', printing(`'${word}'`));
    await vi.waitFor(() => expect(read('out/main.mjs')).toContain(word), 20_000);
  }
});

test('Vite keeps a stylesheet that is imported with ?raw', async () => {
  const main = `import text from './v.xsl?raw'; console.log(text);`;
  const { path, node } = workspace({ 'main.js': main, 'v.xsl': printing('1') });
  await vite(viteOptions(path));
  expect(node('out/main.mjs')).toEqual(success(`${printing('1')}\n`));
});

test.each([forVite, forEsbuild])('an unknown option is refused at once (%#)', (plugin) => {
  expect(() => plugin({ rot: '.' })).toThrow(/"rot"/);
});
