// DataPower's XSLTMark: transform and serialize to bytes, from a compiled stylesheet and a parsed source.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseXml, XsltEngine } from 'xslt-view';
import { difference } from '../../scripts/canonical.js';
import { decode } from '../../scripts/decode.js';
import { geometricMean, measure } from '../measure.js';
import { selected, timing } from '../options.js';
import { startJdk, startLibxslt } from '../peers/timer.js';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const FOLDER = resolve(PROJECT, process.env.XSLTMARK ?? '../shared/xsltmark');
const MEAN_TARGETS = { libxslt: 2, JDK: 1 };
const nameOf = ({ stylesheet }) => `XSLTMark ${basename(stylesheet, '.xsl')}`;

/**
 * No two of the three processors give one output for number.xsl: they differ over the sign of a negative zero, and
 * of a negative picture that has none. That case is compared without its minus signs.
 */
const unsigned = (token) => token.replaceAll('-', '');
const EXCEPTIONS = { 'number.xsl': { renameActual: unsigned, renameExpected: unsigned } };

/** The HTML method indents by default, and each processor in its own way. */
function comparison(stylesheet, output) {
  const method = stylesheet.output.method ?? (/^\s*<html[\s>]/i.test(output) ? 'html' : 'xml');
  return { method, indented: method === 'html', roundNumbers: true };
}

/** The peers disagree on a few cases. One must agree with us, and one that does not sits the case out. */
async function timeCase(test, timers) {
  const files = [join(FOLDER, test.stylesheet), join(FOLDER, test.source)];
  const stylesheet = new XsltEngine({ root: FOLDER, backend: 'native' }).load(files[0]);
  const source = parseXml(readFileSync(files[1]));
  const contenders = { ours: () => stylesheet.transformToBytes(source) };
  const output = decode(contenders.ours());
  const options = { ...comparison(stylesheet, output), ...EXCEPTIONS[test.stylesheet] };
  for (const timer of timers) {
    const found = difference(output, decode(await timer.load(...files)), options);
    if (found) console.log(`${nameOf(test)}: ${timer.name} is left out, since its output differs\n${found}`);
    else contenders[timer.name] = timer;
  }
  if (Object.keys(contenders).length === 1) throw new Error('no peer agrees with the output');
  return measure(contenders, timing({ rounds: 11, sliceMs: 20, warmUpMs: 800 }));
}

export async function xsltmark(report) {
  if (!existsSync(FOLDER)) {
    if (selected('XSLTMark')) throw new Error(`${FOLDER} is missing: set XSLTMARK to the folder of the cases`);
    return;
  }
  const all = JSON.parse(readFileSync(join(FOLDER, 'cases.json'), 'utf8'));
  const tests = all.filter((test) => selected(nameOf(test)));
  if (tests.length === 0) return;
  const timers = [];
  const results = [];
  try {
    for (const start of [startLibxslt, startJdk]) timers.push(start());
    for (const test of tests) {
      const name = nameOf(test);
      await report.attempt(name, async () => {
        const { ours, libxslt, JDK } = await timeCase(test, timers);
        results.push({ ours, libxslt, JDK });
        if (libxslt) report.add({ name, peer: 'libxslt', ours, theirs: libxslt, atLeast: 1 });
        if (JDK) report.add({ name, peer: 'JDK', ours, theirs: JDK, atLeast: 1 });
      });
    }
  } finally {
    for (const timer of timers) timer.close();
  }
  // A mean without the cases that failed would flatter us.
  if (results.length < all.length) return;
  for (const [peer, atLeast] of Object.entries(MEAN_TARGETS)) {
    const shared = results.filter((times) => times[peer]);
    const mean = (name) => geometricMean(shared.map((times) => times[name]));
    console.log(`${peer} ran ${shared.length} of the ${all.length} cases.`);
    report.add({ name: 'XSLTMark, geometric mean', peer, ours: mean('ours'), theirs: mean(peer), atLeast });
  }
}
