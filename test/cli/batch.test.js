import { expect, test } from 'vitest';
import { printing, sheet, success, workspace } from './workspace.js';

const FILES = {
  'v.xsl': printing('*/a'),
  'in/a.json': '{"a":1}',
  'in/deep/b.XML': '<r><a>2</a></r>',
  'in/notes.md': '',
};

test('a folder of inputs becomes a folder of pages', () => {
  const { run, read, list } = workspace(FILES);
  expect(run('v.xsl in -o out')).toEqual(success(''));
  expect([list('out'), read('out/a.txt'), read('out/deep/b.txt')]).toEqual([['a.txt', 'deep'], '1', '2']);
});

test('the extension is that of the output method, or of --ext', () => {
  const { run, list } = workspace({ ...FILES, 'v.xsl': sheet('<xsl:template match="/"><html/></xsl:template>') });
  run('v.xsl in/a.json -o out/');
  run('v.xsl in/a.json -o out/ --ext .htm');
  expect(list('out')).toEqual(['a.htm', 'a.html']);
});

test('without -o the pages go to standard output in order', () => {
  expect(workspace(FILES).run('v.xsl in/deep/b.XML in/a.json')).toEqual(success('21'));
});

test.each([1, 3])('one bad file does not stop the rest, with %i threads', (jobs) => {
  const { run, read, list } = workspace({ ...FILES, 'in/bad.json': '{', 'in/z.json': '{"a":3}' });
  const { status, stderr } = run(`v.xsl in -o out -j ${jobs}`);
  expect([status, list('out'), read('out/z.txt')]).toEqual([1, ['a.txt', 'deep', 'z.txt'], '3']);
  expect(stderr).toMatch(/^in.bad\.json:1:2: error: [^]*Rendered 3 of 4 files in .* 1 failed\.\n$/);
  expect(stderr).not.toContain('warning');
});

test('inputs that would share an output are refused before anything is written', () => {
  const { run, list } = workspace({ ...FILES, 'in/a.xml': '<r/>' });
  expect(run('v.xsl in -o out').stderr).toContain('OUTPUT_CONFLICT');
  expect(list()).toEqual(['in', 'v.xsl']);
});

test('a page never replaces an input', () => {
  const { run, read } = workspace(FILES);
  expect(run('v.xsl in -o in --ext json').stderr).toContain('OUTPUT_CONFLICT');
  expect(read('in/a.json')).toBe('{"a":1}');
});

test('each input can name its own stylesheet', () => {
  const styled = (href) => `<?xml-stylesheet type="text/xsl" href="${href}"?><r><a>x</a></r>`;
  const { run } = workspace({
    ...FILES,
    'w.xsl': printing('name(*)'),
    '1.xml': styled('v.xsl'),
    '2.xml': styled('w.xsl'),
  });
  expect(run('1.xml 2.xml')).toEqual(success('xr'));
});

/** Each thread leaves a mark and waits for that of the other, so neither can do all the work. */
const meeting = (then) => `
  import { existsSync, writeFileSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  import { AdapterFactory } from 'xslt-view';
  export const adapters = new AdapterFactory();
  export const functions = { 'urn:f': { meet() {
    writeFileSync('mark-' + isMainThread, '');
    while (!existsSync('mark-' + !isMainThread)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    ${then};
  } } };`;
const MEET = printing('f:meet()', '', 'version="1.0" xmlns:f="urn:f"');

test('the work is spread over threads, each with the configuration', () => {
  const { run, read } = workspace({ ...FILES, 'v.xsl': MEET, 'c.mjs': meeting('return isMainThread') });
  expect(run('v.xsl in -o out -j 2 -c c.mjs')).toEqual(success(''));
  expect([read('out/a.txt'), read('out/deep/b.txt')].sort()).toEqual(['false', 'true']);
});

test('a thread that dies fails its file', () => {
  const { run } = workspace({ ...FILES, 'v.xsl': MEET, 'c.mjs': meeting('return isMainThread || process.exit()') });
  expect(run('v.xsl in -o out -j 2 -c c.mjs')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not rendered[^]*1 of 2/),
  });
});
