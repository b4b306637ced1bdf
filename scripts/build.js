// Builds dist/: the modules and declarations from tsc, which bundlers take, and in dist/bundle the same code in a
// few files, which Node loads several times as fast.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle } from './build/bundle.js';
import { manifest, ROOT } from './manifest.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
try {
  execFileSync(process.execPath, [tsc, ...process.argv.slice(2)], { cwd: ROOT, stdio: 'inherit' });
} catch {
  // tsc has printed its errors.
  process.exit(1);
}
await bundle();
chmodSync(join(ROOT, manifest.bin['xslt-view']), 0o755);
