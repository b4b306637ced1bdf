import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN, printing, success, workspace } from './workspace.js';

const BUN = process.env.BUN ?? 'bun';
const hasBun = spawnSync(BUN, ['--version']).status === 0;

const large = (count) => `<r>${'<a/>'.repeat(count)}</r>`;
const FILES = {
  'v.xsl': printing('count(//a)'),
  'in/a.xml': large(300_000),
  'in/b.xml': large(5000),
  'bad.xml': '<r>',
};

test('no flag of V8 is set where the runtime says that it is Bun', () => {
  const pretence = `process.versions.bun = '1';
    require('node:v8').setFlagsFromString = () => { throw new Error('not implemented'); };`;
  const { node } = workspace({ ...FILES, 'bun.cjs': pretence });
  expect(node(['--require', './bun.cjs', BIN, 'v.xsl', 'in/b.xml'])).toEqual(success('5000'));
});

test.skipIf(!hasBun)('Bun renders a batch with threads, and reports the place of an error in the input', () => {
  const { path, read } = workspace(FILES);
  const run = (...args) => spawnSync(BUN, [BIN, ...args], { cwd: path('.'), encoding: 'utf8', timeout: 50_000 });
  expect(run('v.xsl', 'in', '-o', 'out', '-j', '2')).toMatchObject(success(''));
  expect([read('out/a.txt'), read('out/b.txt')]).toEqual(['300000', '5000']);
  expect(run('v.xsl', 'bad.xml').stderr).toContain('bad.xml:1:4:');
});
