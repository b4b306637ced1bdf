// Draws the last results of `bench`, `bench:real` and `bench:native`. Usage: npm run bench:chart -- [--quick]
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { XsltEngine } from 'xslt-view';
import { quick, suiteName } from './options.js';
import { OUT, readResults, rounded } from './report.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const SECTIONS = [
  { suite: 'views', script: 'bench', title: 'Views on JavaScript objects' },
  { suite: 'real', script: 'bench:real', title: 'XSLT 2.0 and 3.0 stylesheets in real use' },
  { suite: 'native', script: 'bench:native', title: 'XSLT 1.0 stylesheets on XML' },
];
/** Single cases are in their mean, an empty Node does not do the same work, and our own views are no peers. */
const LEFT_OUT = /^XSLTMark |^start-up/;
const OUR_OWN = ['XSLT 1.0', 'the plain view', 'a tenth of it'];

function stop(message) {
  console.error(message);
  process.exit(1);
}

function readSection({ suite, script, title }) {
  const results = readResults(suiteName(suite)) ?? stop(`There are no results yet: npm run ${script}`);
  const failed = results.find((row) => row.error);
  if (failed) stop(`"${failed.name}" failed in the last run of npm run ${script}, so the chart would be incomplete.`);
  const rows = results
    .filter(({ name, unit }) => unit === 'ms' && !LEFT_OUT.test(name))
    .filter(({ peer }) => !OUR_OWN.includes(peer))
    .map(({ name, peer, ours, theirs, machine }) => {
      const speed = theirs / ours;
      return { name, peer, machine, label: `${rounded(speed)}×`, doublings: Math.log2(speed) };
    });
  return { title, rows };
}

const sections = SECTIONS.map(readSection);
const rows = sections.flatMap((section) => section.rows);
const least = Math.floor(Math.min(-1, ...rows.map((row) => row.doublings)));
const most = Math.ceil(Math.max(1, ...rows.map((row) => row.doublings)));
const tickAt = (doublings) => ({ doublings, speed: doublings < 0 ? `1/${2 ** -doublings}` : 2 ** doublings });
const ticks = Array.from({ length: most - least + 1 }, (_, i) => tickAt(least + i));
const machine = [...new Set(rows.map((row) => row.machine))].join('; ');

const file = quick ? join(OUT, 'performance-quick.svg') : join(HERE, '../docs/images/performance.svg');
const svg = new XsltEngine({ root: HERE }).render('chart.xsl', { sections, ticks, machine });
mkdirSync(dirname(file), { recursive: true });
writeFileSync(file, svg);
console.log(`Wrote ${file}`);
