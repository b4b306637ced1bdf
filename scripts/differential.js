// Compares the native back end with xsltproc, or for XSLT 3.0 with Saxon-HE, on random stylesheets and inputs.
//   npm run differential -- [--language 3.0] [--cases 10000] [--seed 1] [--reduce]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { toXml, XsltEngine } from '../dist/index.js';
import { difference } from './canonical.js';
import { forLibxslt } from './differential/for-libxslt.js';
import { generateCase } from './differential/generate.js';
import { generateCase3 } from './differential/generate3.js';
import { reduceCase } from './differential/reduce.js';
import { startSaxon } from './differential/saxon-he.js';

const { values: options } = parseArgs({
  options: {
    language: { type: 'string', default: '1.0' },
    cases: { type: 'string', default: '10000' },
    seed: { type: 'string', default: '1' },
    reduce: { type: 'boolean', default: false },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'xslt-view-differential-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const saxon = options.language === '3.0' ? startSaxon(folder) : undefined;

/** Gives `{ output }`, or `{ refusal }` if xsltproc refuses the case or takes too long over it. */
function runXsltproc({ stylesheet, imported, source, model }) {
  writeFileSync(join(folder, 'main.xsl'), forLibxslt(stylesheet));
  writeFileSync(join(folder, 'imported.xsl'), forLibxslt(imported));
  const { error, status, stdout, stderr } = spawnSync('xsltproc', ['--nonet', 'main.xsl', '-'], {
    cwd: folder,
    input: source ?? toXml(model),
    encoding: 'utf8',
    timeout: 5000,
    maxBuffer: 2 ** 24,
  });
  if (error?.code === 'ENOENT') throw new Error('This check needs xsltproc on the PATH');
  return status === 0 && stderr === '' ? { output: stdout } : { refusal: stderr.split('\n', 1)[0] };
}

/** `{ kind }`, which is `equal`, `skipped`, `differs` or the code of our error, with a `report` unless it is `equal`. */
async function compare(testCase) {
  const { output: expected, refusal } = saxon
    ? await saxon.run(testCase.stylesheet, testCase.source ?? toXml(testCase.model))
    : runXsltproc(testCase);
  if (expected === undefined) return { kind: 'skipped', report: refusal };
  try {
    const stylesheet = new XsltEngine({ root: folder, resolver: () => testCase.imported }).compile(testCase.stylesheet);
    const actual = testCase.source ? stylesheet.transform(testCase.source) : stylesheet.render(testCase.model);
    const report = difference(actual, expected, { method: stylesheet.output.method });
    return { kind: report === undefined ? 'equal' : 'differs', report };
  } catch (error) {
    return { kind: error.code ?? error.name, report: `  ${error.code ? error.message : error.stack}` };
  }
}

const counts = {};
let failures = 0;
for (let seed = Number(options.seed), left = Number(options.cases); left > 0; seed++, left--) {
  const testCase = saxon ? generateCase3(seed) : generateCase(seed);
  const { kind, report } = await compare(testCase);
  counts[kind] = (counts[kind] ?? 0) + 1;
  if (kind === 'skipped') console.log(`seed ${seed}: no result to compare with: ${report}`);
  if (kind === 'skipped' || kind === 'equal') continue;
  failures++;
  if (options.reduce) {
    const small = await reduceCase(testCase, async (candidate) => (await compare(candidate)).kind === kind);
    const imported = small.stylesheet.includes('<xsl:import') ? `${small.imported}\n` : '';
    const input = small.source ?? JSON.stringify(small.model);
    console.log(`seed ${seed}:\n${small.stylesheet}\n${imported}${input}\n${(await compare(small)).report}\n`);
  } else console.log(`seed ${seed}:\n${report}`);
}
saxon?.stop();
console.log(counts);
process.exitCode = failures > 0 || !(counts.equal > (counts.skipped ?? 0)) ? 1 : 0;
