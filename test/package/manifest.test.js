import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryPoints, manifest, ROOT } from '../../scripts/manifest.js';

const sources = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((name) => /\.c?ts$/.test(name))
  .map((name) => readFileSync(join(ROOT, 'src', name), 'utf8'))
  .join('\n');

const evaluate = (code) =>
  JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: ROOT, encoding: 'utf8' }));

test.each(Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }))(
  'the product uses %s',
  (name) => {
    expect(sources).toMatch(new RegExp(`(?<!import type .*)(from |\\()['\`]${name}['/]`));
  },
);

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});

test.each(entryPoints)('$specifier is the same bundled and unbundled', (entry) => {
  const [bundled, unbundled] = evaluate(`
    const shape = async (name) => Object.entries(await import(name)).map(([key, value]) => [key, /^class/.test(value) ? value.name : typeof value]);
    console.log(JSON.stringify([await shape('${entry.specifier}'), await shape('${entry.default}')]));`);
  expect(bundled).not.toEqual([]);
  expect(bundled).toEqual(unbundled);
});

// The files for Node load packages in a way that no bundler can follow, and have their own copy of every class.
test.each(entryPoints)('$specifier gives bundlers the unbundled modules', (entry) => {
  expect(Object.keys(entry)).toEqual(['specifier', 'types', 'module', 'node', 'default']);
  expect(entry.module).toBe(entry.default);
});

test('importing the package loads none of the packages that most programs never need', () => {
  const loaded = evaluate(`
    import { createRequire } from 'node:module';
    import 'xslt-view';
    console.log(JSON.stringify(Object.keys(createRequire(import.meta.url).cache)));`);
  expect(loaded.filter((file) => /node_modules.(saxon-js|iconv-lite|@xmldom|commander|date-fns)/.test(file))).toEqual(
    [],
  );
});
