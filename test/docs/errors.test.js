import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogue } from '../../src/errors/catalogue.js';
import { errorsPage } from './errors-page.js';

const codes = Object.values(catalogue).flatMap(Object.keys);

test('docs/errors.md is in step with the catalogue', async () => {
  await expect(await errorsPage(catalogue)).toMatchFileSnapshot('../../docs/errors.md');
});

test('each code is listed once, and raised somewhere', () => {
  const folder = new URL('../../src/', import.meta.url);
  const source = readdirSync(folder, { recursive: true })
    .filter((file) => /\.c?ts$/.test(file))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('\n');
  expect(codes).toEqual([...new Set(codes)]);
  expect(codes.filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
