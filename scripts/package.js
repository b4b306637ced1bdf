// Checks the package as users get it: packed, and from a git URL, each with and without the optional packages.
// The packed one also goes through bundlers, and into Chromium.
// Usage: npm run check:package -- [tarball|git]. It works on a copy of the checkout, and needs the npm registry.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './manifest.js';
import { checkApplication } from './package/application.js';
import { checkConsumer } from './package/consumer.js';
import { npm, run } from './package/run.js';
import { selection } from './selection.js';

const scratch = mkdtempSync(join(tmpdir(), 'xslt-view-package-'));
const copy = join(scratch, 'checkout');

function copyCheckout() {
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT).split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  run('git', ['init', '--quiet'], copy);
  run('git', ['add', '--all'], copy);
  const settings = ['user.name=check', 'user.email=check@example.com', 'commit.gpgsign=false'];
  run('git', [...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message', 'Copy'], copy);
}

function packAndLint() {
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  npm(['pack', '--pack-destination', scratch], copy);
  const tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
  npm(['exec', '--no', '--', 'publint', 'run', tarball, '--strict'], copy);
  npm(['exec', '--no', '--', 'attw', tarball, '--profile', 'esm-only'], copy);
  console.log('ok  publint and attw');
  return tarball;
}

const SOURCES = { tarball: packAndLint, git: () => `git+${pathToFileURL(copy).href}` };

try {
  const names = Object.keys(SOURCES).filter(selection(process.argv.slice(2)));
  if (names.length === 0) throw new Error(`The sources are ${Object.keys(SOURCES).join(' and ')}`);
  copyCheckout();
  for (const name of names) {
    const source = SOURCES[name]();
    for (const hasOptional of [true, false]) {
      const folder = join(scratch, `${name}-${hasOptional ? 'whole' : 'lean'}`);
      mkdirSync(folder);
      checkConsumer(folder, source, hasOptional);
      console.log(`ok  ${name}, ${hasOptional ? 'with' : 'without'} the optional packages`);
    }
    if (name === 'tarball') await checkApplication(join(scratch, 'application'), source);
  }
} catch (error) {
  console.error(`FAIL  ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
