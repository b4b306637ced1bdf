import { expect, test } from 'vitest';
import { printing, success, workspace } from './workspace.js';

test('a large input gets as many nodes as the heap holds', () => {
  const { run } = workspace({ 'v.xsl': printing('count(//*)'), 'in.json': `[${'0,'.repeat(2_100_000)}0]` });
  const withHeap = (megabytes) => ({ env: { NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });
  expect(run('render v.xsl in.json', withHeap(2048))).toEqual(success('2100002'));
  expect(run('render v.xsl in.json', withHeap(128))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('limits.nodes'),
  });
});
