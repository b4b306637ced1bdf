import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { BACKENDS, folderWith, PROJECT, sheet, textSheet, useOwnCache } from './workspace.js';

useOwnCache();

const FILES = {
  'views/view.xsl': sheet('<xsl:import href="../common/part.xsl"/><xsl:strip-space elements="*"/>'),
  'common/part.xsl': textSheet(`{app:twice(string(result/a))} {doc('title.xml')} {json-doc('data.json')?n}<xsl:if
    test="result/href">{doc(result/href)}</xsl:if>`),
  'common/title.xml': '<!DOCTYPE t [<!ENTITY e "é">]><t> <a>&e;</a> </t>',
  'common/data.json': '{"n": 1}',
};

/** Runs a module in a folder of its own, by a process that can start no compiler. */
function run(text) {
  const folder = folderWith({ 'view.mjs': text });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(PROJECT, join(folder, 'node_modules/xslt-view'));
  symlinkSync(join(PROJECT, 'node_modules/saxon-js'), join(folder, 'node_modules/saxon-js'));
  writeFileSync(
    join(folder, 'main.mjs'),
    `const attempt = async (work) => { try { return await work(); } catch (error) { return { ...error }; } };
    const render = async (model) =>
      (await import('./view.mjs')).default({ functions: { 'urn:app': { twice: (text) => text + text } } }).render(model);
    console.log(JSON.stringify([await attempt(() => render({ a: 'x' })), await attempt(() => render({ href: 'other.xml' }))]));`,
  );
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const flags = ['--no-warnings', '--disallow-code-generation-from-strings', permission, '--allow-fs-read=*'];
  return JSON.parse(execFileSync(process.execPath, [...flags, join(folder, 'main.mjs')], { encoding: 'utf8' }));
}

const OUTCOMES = ['xx é 1', expect.objectContaining({ code: 'NOT_PRECOMPILABLE', file: '../common/part.xsl' })];
const KEPT = join(import.meta.dirname, 'fixtures/format-1.mjs');

test.each(BACKENDS)('a module for %s holds its imports and its files, and no path of this machine', (backend) => {
  const folder = folderWith(FILES);
  const command = [join(PROJECT, 'dist/cli/bin.js'), 'compile', 'views/view.xsl', '--root', '.', '-o', 'view.mjs'];
  execFileSync(process.execPath, [...command, '--backend', backend], { cwd: folder });
  const text = readFileSync(join(folder, 'view.mjs'), 'utf8');
  rmSync(folder, { recursive: true });
  expect(text).not.toContain(basename(folder));
  expect(text).not.toContain('file:');
  expect(run(text)).toEqual(OUTCOMES);
});

test('a module of format 1 still runs', () => expect(run(readFileSync(KEPT, 'utf8'))).toEqual(OUTCOMES));

test('a module of a later format is refused', () => {
  const [outcome] = run(readFileSync(KEPT, 'utf8').replace('\\"format\\":1', '\\"format\\":99'));
  expect(outcome.code).toBe('UNSUPPORTED_FORMAT');
});
