// Runs a suite of conformance cases, and fails unless those that fail are exactly those of its list of known failures.
// Usage: npm run check:conformance -- [PREFIX] for XSLT 1.0, and npm run check:w3c -- [PREFIX] for XSLT 3.0 and XPath 3.1.
// CONFORMANCE or W3C names the suite's folder if it is not the usual one.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { findSurprises } from './conformance/find-surprises.js';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const { values, positionals } = parseArgs({ options: { w3c: { type: 'boolean' } }, allowPositionals: true });
const [suite, list] = values.w3c ? ['w3c', 'known-w3c-failures.json'] : ['conformance', 'known-failures.json'];
const variable = suite.toUpperCase();
const runner = resolve(PROJECT, process.env[variable] ?? `../shared/${suite}`, 'run.mjs');
const failuresFile = join(PROJECT, `out/${suite}-failures.json`);
const [prefix = ''] = positionals;
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

if (!existsSync(runner)) {
  console.error(`${runner} is missing: set ${variable} to the folder of the conformance suite.`);
  process.exit(1);
}
mkdirSync(join(PROJECT, 'out'), { recursive: true });
rmSync(failuresFile, { force: true });
execFileSync(process.execPath, [runner, prefix, '--quiet', '--json', failuresFile], { cwd: PROJECT, stdio: 'inherit' });

const surprises = findSurprises(readJson(failuresFile), readJson(join(PROJECT, 'scripts', list)), prefix);
for (const line of surprises) console.log(line);
console.log(surprises.length === 0 ? 'Every failure is a known one.' : `${surprises.length} to mend.`);
process.exitCode = surprises.length === 0 ? 0 : 1;
