// What only a new process shows: the disk cache, missing packages, and what loading SaxonJS changes.
import { execFile } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { folderWith, PROJECT, sheet, textSheet } from './workspace.js';

const root = folderWith({
  'view.xsl': sheet('<xsl:import href="part.xsl"/>'),
  'part.xsl': textSheet('first'),
  'static.xsl': textSheet('{$v}', `<xsl:variable name="v" static="yes" select="unparsed-text('value.txt')"/>`),
  'value.txt': 'one',
  'new.xsl': textSheet('{1 to 3}'),
  'old.xsl': '<p xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">old</p>',
});

async function render(name, cache, { project = PROJECT, prelude = '', backend = 'saxon' } = {}) {
  const module = (path) => JSON.stringify(pathToFileURL(join(project, 'dist', path)).href);
  const script = `${prelude}
    const { XsltEngine } = await import(${module('index.js')});
    const { compileEvents } = await import(${module('xslt/saxon/index.js')});
    const state = () => JSON.stringify([Error.stackTraceLimit, Object.keys(globalThis)]);
    const [outcome, before] = [{ compiled: false }, state()];
    compileEvents.onStart = () => (outcome.compiled = true);
    try {
      outcome.page = new XsltEngine({ backend: '${backend}', root: process.argv[1] }).render(process.argv[2], {});
    } catch ({ code, message }) {
      Object.assign(outcome, { code, message });
    }
    console.log(JSON.stringify({ ...outcome, isUnchanged: state() === before, isLoaded: 'abstractNode' in globalThis }));`;
  const options = { env: { ...process.env, XSLT_VIEW_CACHE: cache }, cwd: project };
  const ended = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, root, name], options);
  expect(ended.stderr).toBe('');
  return JSON.parse(ended.stdout);
}

describe('the disk cache', () => {
  const cache = folderWith();
  const folder = join(cache, 'saxon');

  test('two processes compile at once, and a third does not compile', async () => {
    const first = await Promise.all([render('view.xsl', cache), render('view.xsl', cache)]);
    expect(first).toMatchObject([{ page: 'first', isUnchanged: true }, { page: 'first' }]);
    expect(readdirSync(folder)).toHaveLength(1);
    expect(statSync(folder).mode & 0o777).toBe(0o700);
    expect(await render('view.xsl', cache)).toMatchObject({ page: 'first', compiled: false });
  });

  test('a damaged entry is built again', async () => {
    const file = join(folder, readdirSync(folder)[0]);
    writeFileSync(file, readFileSync(file, 'utf8').replace('first', 'worst'));
    expect(await render('view.xsl', cache)).toMatchObject({ page: 'first', compiled: true });
    expect(readFileSync(file, 'utf8')).not.toContain('worst');
  });

  test('a folder that others can write to is not trusted', async () => {
    chmodSync(folder, 0o777);
    expect(await render('view.xsl', cache)).toMatchObject({ page: 'first', compiled: true });
    chmodSync(folder, 0o700);
  });

  test('an edit of an imported module is noticed', async () => {
    writeFileSync(join(root, 'part.xsl'), textSheet('second'));
    expect(await render('view.xsl', cache)).toMatchObject({ page: 'second', compiled: true });
  });

  test('so is one of a file that a static variable reads', async () => {
    expect(await render('static.xsl', cache)).toMatchObject({ page: 'one', compiled: true });
    expect(await render('static.xsl', cache)).toMatchObject({ page: 'one', compiled: false });
    writeFileSync(join(root, 'value.txt'), 'two');
    expect(await render('static.xsl', cache)).toMatchObject({ page: 'two', compiled: true });
  });

  test('a place that cannot be written is no error', async () => {
    expect(await render('view.xsl', join(root, 'value.txt'))).toMatchObject({ page: 'second' });
  });

  test('a SaxonJS whose hooks have changed is an error, not an empty page', async () => {
    const prelude = `(await import('saxon-js')).default.getPlatform().createDocument = () => Object.create({ nextSibling: null });`;
    expect(await render('view.xsl', cache, { prelude })).toMatchObject({ code: 'SAXON_INCOMPATIBLE' });
  });
});

describe('an installation without the optional packages', () => {
  const project = folderWith();
  const manifest = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  for (const name of ['package.json', 'dist']) cpSync(join(PROJECT, name), join(project, name), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(join(PROJECT, 'node_modules', name), join(project, 'node_modules', name));
  }

  test.each([
    ['old.xsl', '<p>old</p>'],
    ['new.xsl', '1 2 3'],
  ])('runs %s natively', async (name, page) => {
    expect(await render(name, folderWith(), { project, backend: 'auto' })).toMatchObject({
      page: expect.stringContaining(page),
    });
  });

  test('says what to install for SaxonJS', async () => {
    expect(await render('view.xsl', folderWith(), { project })).toMatchObject({
      code: 'SAXON_MISSING',
      message: expect.stringContaining('npm install saxon-js@2.7.0 xslt3@2.7.0'),
    });
  });

  test('refuses another version', async () => {
    mkdirSync(join(project, 'node_modules/saxon-js'));
    writeFileSync(join(project, 'node_modules/saxon-js/package.json'), '{ "version": "2.6.0" }');
    expect(await render('view.xsl', folderWith(), { project })).toMatchObject({ code: 'SAXON_INCOMPATIBLE' });
  });
});

test.each(['old.xsl', 'new.xsl'])('%s does not load SaxonJS unless that is asked for', async (name) => {
  const outcome = await render(name, folderWith(), { backend: 'auto' });
  expect(outcome).toMatchObject({ page: expect.any(String), isLoaded: false, compiled: false });
});
