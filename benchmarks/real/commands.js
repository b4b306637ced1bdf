// One job as a whole command, from start to exit.
import { join } from 'node:path';
import { measure } from '../measure.js';
import { timing } from '../options.js';
import { saxonSyntaxCommands } from '../peers/command.js';
import { assertAgreement } from '../report.js';

/** Generated ids, clocks, the addresses of files and the name of the processor differ by right. */
const OWN_TO_EACH = [
  /\b(?:d\d+[a-z]\d+\w*|id[a-z]?\d[a-z\d]*)/g,
  /\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-][\d:]+)/g,
  /file:[^\s"]*|(?<=documents?=")[^"]*/g,
  /\b(?:saxon|saxonica|xslt-view)\b[^"<]*/gi,
];
const masked = (token) => OWN_TO_EACH.reduce((rest, own) => rest.replace(own, ''), token);
const pageOf = ({ output }) => String(output).replace(/<!DOCTYPE[^>]*>/i, '');

export async function wholeCommand(report, name, { job, folder, jar }) {
  const { stylesheet, source, template, params = {}, compare } = job;
  const args = [`-xsl:${stylesheet}`, source ? `-s:${source}` : `-it:${template}`];
  args.push(...Object.entries(params).map((pair) => pair.join('=')));
  const { ours, theirs } = saxonSyntaxCommands(jar, args, join(folder, job.name));
  // The warm-up is one run, which fills our code cache and the system's cache of files.
  const times = await measure({ ours, theirs }, timing({ rounds: 3, warmUpMs: 1 }));
  const method = compare === 'html' ? 'html' : 'xml';
  const peer = 'Saxon-HE';
  const leniency = { method, indented: true, renameActual: masked, renameExpected: masked };
  assertAgreement(peer, pageOf(ours), pageOf(theirs), leniency);
  report.add({ name, peer, ...times, atLeast: 3 });
  const peaks = { ours: ours.megabytes, theirs: theirs.megabytes, unit: 'MB' };
  report.add({ name: `${name}, peak memory`, peer, ...peaks, atMost: 0.5 });
}
