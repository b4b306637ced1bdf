import { expect, test, vi } from 'vitest';
import { printing, sheet, workspace } from './workspace.js';

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

test('--watch follows the input and the imports, and survives errors', async () => {
  const { start, write, read } = workspace({
    'v.xsl': sheet('<xsl:import href="lib/base.xsl"/>'),
    'in.json': '{"a":1}',
  });
  const child = start('v.xsl in.json -o page --watch');
  await until(() => expect(child.log).toMatch(/base\.xsl[^]*Failed/));
  write('lib/base.xsl', printing('*/a'));
  await until(() => expect(read('page')).toBe('1'));
  write('in.json', '{"a":2}');
  await until(() => expect(read('page')).toBe('2'));
  write('lib/base.xsl', printing('*/a +'));
  await until(() => expect(child.log).toMatch(/base\.xsl:1:\d+: error/));
  expect(read('page')).toBe('2');
  write('lib/base.xsl', printing("document('../extra.xml')"));
  write('extra.xml', '<a>3</a>');
  await until(() => expect(read('page')).toBe('3'));
  write('extra.xml', '<a>4</a>');
  await until(() => expect(read('page')).toBe('4'));
});

test('--watch sees new files in a folder, and changes to the configuration', async () => {
  const { start, write, read } = workspace({
    'v.xsl': printing('concat(., $p)', '<xsl:param name="p"/>'),
    'in/a.json': '1',
    'c.mjs': 'export const params = { p: "x" };',
  });
  start('v.xsl in -o out -w -c c.mjs');
  await until(() => expect(read('out/a.txt')).toBe('1x'));
  write('in/b.json', '2');
  await until(() => expect(read('out/b.txt')).toBe('2x'));
  write('c.mjs', 'export const params = { p: "y" };');
  await until(() => expect(read('out/a.txt')).toBe('1y'));
});

test('--watch refuses standard input', () => {
  const { status, stderr } = workspace({ 'v.xsl': printing('.') }).run('v.xsl --watch', { input: '1' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('--watch needs files')]);
});

test('compile --watch follows each stylesheet and its imports, and survives errors', async () => {
  const { start, write, read } = workspace({
    'a.xsl': sheet('<xsl:import href="base.xsl"/>'),
    'b.xsl': printing("'b-1'"),
  });
  const child = start('compile a.xsl b.xsl -o out --watch');
  await until(() => expect(child.log).toMatch(/base\.xsl[^]*Failed/));
  write('base.xsl', printing("'a-1'"));
  await until(() => expect(read('out/a.js')).toContain('a-1'));
  write('b.xsl', printing("'b-2'"));
  await until(() => expect(read('out/b.js')).toContain('b-2'));
  await until(() => expect(child.log).toContain('Compiled in'));
});

test('--watch follows what XSLT 3.0 reads, at run time and in a static expression', async () => {
  const fixed = `<xsl:variable name="v" static="yes" select="unparsed-text('a.txt')"/>`;
  const { start, write, read } = workspace({
    'v.xsl': printing("$v || json-doc('b.json')", fixed, 'version="3.0"'),
    'in.json': '1',
    'a.txt': 'a',
    'b.json': '1',
  });
  start('v.xsl in.json -o page --watch');
  await until(() => expect(read('page')).toBe('a1'));
  write('b.json', '2');
  await until(() => expect(read('page')).toBe('a2'));
  write('a.txt', 'b');
  await until(() => expect(read('page')).toBe('b2'));
});
