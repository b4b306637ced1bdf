import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { caches, reports } from './held.js';
import { hugeStrings } from './huge-strings.js';
import { runaways } from './runaways.js';

const CHILD = fileURLToPath(new URL('run-away.js', import.meta.url));

async function runIn(megabytes, name) {
  const args = [`--max-old-space-size=${megabytes}`, CHILD, name];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { timeout: 50_000 })).stdout);
}

/** `cause` is a limit, or else a code. */
function refusalBy(cause) {
  const details =
    cause in DEFAULT_LIMITS
      ? { code: 'LIMIT_EXCEEDED', message: expect.stringContaining(`limits.${cause}`) }
      : { code: cause };
  return { error: { name: 'XsltViewError', ...details }, next: '2' };
}

test.each(Object.entries(runaways))('%s is stopped in a heap of 512 MB', async (name, [cause]) => {
  expect(await runIn(512, name)).toMatchObject(refusalBy(cause));
});

test.each(Object.entries(hugeStrings))('%s stays within a heap of 64 MB', async (name, [end]) => {
  expect(await runIn(64, name)).toMatchObject(end in DEFAULT_LIMITS ? refusalBy(end) : { page: end, next: '2' });
});

test.each(Object.entries(reports))('%s fits a heap of 512 MB', async (name, [page]) => {
  expect(await runIn(512, name)).toEqual({ page, next: '2' });
});

test.each(Object.entries(caches))('%s keeps no document alive', async (name, [page]) => {
  expect(await runIn(64, name)).toEqual({ page, next: '2' });
});

test('every limit has a runaway', () => {
  expect(Object.values(runaways).map(([limit]) => limit)).toEqual(expect.arrayContaining(Object.keys(DEFAULT_LIMITS)));
});
