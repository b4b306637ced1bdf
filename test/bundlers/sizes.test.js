import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/manifest.js';

// To stay below, scripts/build/polyfill.js can leave out what a browser has no use for.
test('the polyfill for XSLT 1.0 is at most 100 kB gzipped', () => {
  expect(gzipSync(readFileSync(join(ROOT, 'dist/polyfill.js'))).length).toBeLessThanOrEqual(100_000);
});
