// Times the stylesheets of ../shared/real as whole commands beside Saxon-HE's, and the invoices at three sizes.
// Usage: SAXON_JAR=… npm run bench:real -- FOLDER, where FOLDER is as that suite's README lays it out.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { XsltEngine } from 'xslt-view';
import { manifest, ROOT } from '../scripts/manifest.js';

const ROUNDS = 3;
const LINES = [120, 1200, 12_000];

const [folder] = process.argv.slice(2);
const jar = process.env.SAXON_JAR;
if (folder === undefined || jar === undefined) {
  console.error('Name the folder of the jobs, and set SAXON_JAR.');
  process.exit(1);
}
const jobs = JSON.parse(readFileSync(join(ROOT, '../shared/real/jobs.json'), 'utf8'));
const out = join(ROOT, 'out/real');
mkdirSync(out, { recursive: true });

const COMMANDS = [
  [process.execPath, join(ROOT, manifest.bin['xslt-view'])],
  ['java', '-cp', `${jar}:${join(dirname(jar), 'lib/*')}`, 'net.sf.saxon.Transform'],
];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Both take Saxon's syntax. GNU time gives the seconds and the peak memory. */
function runCommand(command, { name, stylesheet, source, template, params = {} }) {
  const args = [`-xsl:${stylesheet}`, `-o:${join(out, name)}`, source ? `-s:${source}` : `-it:${template}`];
  args.push(...Object.entries(params).map((pair) => pair.join('=')));
  const options = { cwd: resolve(folder, name), encoding: 'utf8' };
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%e %M', ...command, ...args], options);
  if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
  return stderr.trim().split('\n').at(-1).split(' ').map(Number);
}

function timeCommands(job) {
  // The first run fills our code cache and the system's cache of files.
  const rounds = Array.from({ length: ROUNDS + 1 }, () => COMMANDS.map((command) => runCommand(command, job))).slice(1);
  const [[time, memory], [theirTime, theirMemory]] = COMMANDS.map((_, side) =>
    [0, 1].map((figure) => median(rounds.map((round) => round[side][figure]))),
  );
  const ratios = `${(time / theirTime).toFixed(2)} of Saxon's time, ${(memory / theirMemory).toFixed(2)} of its memory`;
  console.log(`${job.name}: ${time} s, ${Math.round(memory / 1024)} MB; ${ratios}`);
}

function withLines(xml, [line, id], count) {
  const lines = [...xml.matchAll(new RegExp(`<${line}[ >][^]*?</${line}>`, 'g'))];
  const numbered = (i) => lines[i % lines.length][0].replace(new RegExp(`(?<=<${id}[^>]*>)[^<]*`), String(i + 1));
  const end = lines.at(-1).index + lines.at(-1)[0].length;
  return (
    xml.slice(0, lines[0].index) + Array.from({ length: count }, (_, i) => numbered(i)).join('\n') + xml.slice(end)
  );
}

function timeInvoices({ name, stylesheet, source, repeat }) {
  const root = resolve(folder, name);
  const loaded = new XsltEngine({ root, limits: { timeMs: 120_000, outputBytes: 500e6 } }).load(stylesheet);
  const xml = readFileSync(join(root, source), 'utf8');
  const times = LINES.map((count) => {
    const invoice = Buffer.from(withLines(xml, repeat, count));
    const runs = Array.from({ length: Math.max(3, 12_000 / count) }, () => {
      const start = performance.now();
      loaded.transformToBytes(invoice);
      return performance.now() - start;
    });
    return median(runs);
  });
  console.log(`${name}: ${LINES.map((count, i) => `${count} lines ${times[i].toFixed(0)} ms`).join(', ')}`);
}

jobs.forEach(timeCommands);
jobs.filter(({ repeat }) => repeat !== undefined).forEach(timeInvoices);
