import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { parseDocument } from '../../src/dom/read/parse-document.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';

const out = fileURLToPath(new URL('../../out', import.meta.url));
mkdirSync(out, { recursive: true });
const folder = mkdtempSync(join(out, 'modules-'));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;
/** Loads a module on the runtime of the source, which the other imports of a test share. */
export async function load(text) {
  const file = join(folder, `${++count}.js`);
  writeFileSync(file, text.replace(/"xslt-view\/(runtime[^"]*)"/, '"../../src/xslt/$1/index.js"'));
  return (await import(file)).default;
}

export const parse = (text, name) =>
  parseDocument(text, { limits: DEFAULT_LIMITS, baseUri: `file:///${name}`, positions: true });
