import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../manifest.js';
import { node } from './run.js';

/** Runs the programs of the README in a folder that has the package. */
export function checkReadme(folder) {
  const text = readFileSync(join(ROOT, 'README.md'), 'utf8');
  for (const [, code, file] of text.matchAll(/^```xml\n(<!-- (\S+) -->[^]*?)^```/gm)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  const programs = [...text.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code);
  assert.notEqual(programs.length, 0, 'The README has no program to run');
  for (const code of programs) {
    const expected = [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => `${line}\n`).join('');
    assert.equal(node(['--input-type=module', '--eval', code], folder), expected);
  }
}
