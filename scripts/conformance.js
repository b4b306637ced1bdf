// Runs the conformance cases, and fails unless those that fail are exactly those of known-failures.json.
// Usage: npm run check:conformance -- [PREFIX]. CONFORMANCE names the suite's folder if it is not the usual one.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findSurprises } from './conformance/find-surprises.js';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const runner = resolve(PROJECT, process.env.CONFORMANCE ?? '../shared/conformance', 'run.mjs');
const failuresFile = join(PROJECT, 'out/conformance-failures.json');
const prefix = process.argv[2] ?? '';
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

if (!existsSync(runner)) {
  console.error(`${runner} is missing: set CONFORMANCE to the folder of the conformance suite.`);
  process.exit(1);
}
mkdirSync(join(PROJECT, 'out'), { recursive: true });
rmSync(failuresFile, { force: true });
execFileSync(process.execPath, [runner, prefix, '--quiet', '--json', failuresFile], { cwd: PROJECT, stdio: 'inherit' });

const surprises = findSurprises(readJson(failuresFile), readJson(join(PROJECT, 'scripts/known-failures.json')), prefix);
for (const line of surprises) console.log(line);
console.log(surprises.length === 0 ? 'Every failure is a known one.' : `${surprises.length} to mend.`);
process.exitCode = surprises.length === 0 ? 0 : 1;
