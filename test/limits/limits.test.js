import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { runaways } from './runaways.js';

const CHILD = fileURLToPath(new URL('run-away.js', import.meta.url));

test.each(Object.entries(runaways))('%s is stopped in a heap of 512 MB', async (name, [limit]) => {
  const args = ['--max-old-space-size=512', CHILD, name];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 50_000 });
  const cause =
    limit in DEFAULT_LIMITS
      ? { code: 'LIMIT_EXCEEDED', message: expect.stringContaining(`limits.${limit}`) }
      : { code: limit };
  expect(JSON.parse(stdout)).toMatchObject({ error: { name: 'XsltViewError', ...cause }, next: '2' });
});

test('every limit has a runaway', () => {
  expect(Object.values(runaways).map(([limit]) => limit)).toEqual(expect.arrayContaining(Object.keys(DEFAULT_LIMITS)));
});
