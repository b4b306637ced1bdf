// What ten times the lines of an invoice cost.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XsltEngine } from 'xslt-view';
import { measure } from '../measure.js';
import { quick, timing } from '../options.js';

const LINES = quick ? [120, 1200] : [120, 1200, 12_000];

/** `line` and `id` name the element of a line, and the one in it that holds its number. */
function withLines(xml, [line, id], count) {
  const lines = [...xml.matchAll(new RegExp(`<${line}[ >][^]*?</${line}>`, 'g'))];
  const numbered = (i) => lines[i % lines.length][0].replace(new RegExp(`(?<=<${id}[^>]*>)[^<]*`), String(i + 1));
  const end = lines.at(-1).index + lines.at(-1)[0].length;
  return (
    xml.slice(0, lines[0].index) + Array.from({ length: count }, (_, i) => numbered(i)).join('\n') + xml.slice(end)
  );
}

export async function growingInvoice(report, name, { job, folder }) {
  const root = join(folder, job.name);
  const stylesheet = new XsltEngine({ root, limits: { timeMs: 120_000, outputBytes: 500e6 } }).load(job.stylesheet);
  const xml = readFileSync(join(root, job.source), 'utf8');
  const invoices = LINES.map((count) => Buffer.from(withLines(xml, job.repeat, count)));
  const runs = invoices.map((invoice) => () => stylesheet.transformToBytes(invoice));
  const times = await measure({ ...runs }, timing({ rounds: 5, sliceMs: 500, warmUpMs: 2000 }));
  for (let i = 1; i < LINES.length; i++) {
    const row = { peer: 'a tenth of it', ours: times[i], theirs: times[i - 1], atMost: 12 };
    report.add({ name: `${name}: ${LINES[i].toLocaleString('en-US')}`, ...row });
  }
}
