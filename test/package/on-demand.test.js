import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/manifest.js';
import { printing, workspace } from '../cli/workspace.js';

const WRONG = printing('1 +', '', 'version="3.0"');

/** Prints whether the compiler of 3.0 is loaded after a render of 1.0, and whether its errors are of our class. */
const program = (specifier) => `
  import { XsltEngine, XsltViewError } from ${JSON.stringify(specifier)};
  const { cache } = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const isLoaded = () => Object.keys(cache).some((file) => /compiler.v3\\.js$/.test(file));
  new XsltEngine().compile(${JSON.stringify(printing('1'))}).render({});
  const before = isLoaded();
  try {
    new XsltEngine({ language: '3.0' }).compile(${JSON.stringify(WRONG)});
  } catch (error) {
    console.log(before, isLoaded(), error instanceof XsltViewError);
  }`;

test.each(['xslt-view', './node_modules/xslt-view/dist/index.js'])(
  '%s loads the compiler of XSLT 3.0 on demand, with the same classes',
  (specifier) => {
    expect(workspace({ 'main.mjs': program(specifier) }).node('main.mjs').stdout).toBe('false true true\n');
  },
);

test('a bundler gets that compiler with the rest', () => {
  const { path, node } = workspace({ 'main.mjs': program('xslt-view') });
  const options = { bundle: true, format: 'esm', platform: 'node', nodePaths: [join(ROOT, 'node_modules')] };
  buildSync({ ...options, entryPoints: [path('main.mjs')], outfile: path('bundled.mjs') });
  expect(node('bundled.mjs').stdout).toBe('false false true\n');
});

test("the command's second script has the classes of the first", () => {
  const { status, stderr } = workspace({ 'v.xsl': WRONG }).run('v.xsl --language 3.0', { input: '1' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^v\.xsl:1:\d+/)]);
});
