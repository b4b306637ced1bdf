// What ten times the input costs in time and memory. Usage: npm run bench:scaling -- [NAME...] [--quick]
import { parseXml, XsltEngine } from 'xslt-view';
import { measure, median } from './measure.js';
import { partial, quick, selected, suiteName, timing } from './options.js';
import { assertAgreement, Report } from './report.js';
import { allocatedMegabytes } from './scaling/allocation.js';
import { expectedOf, IDIOMS, stylesheetOf } from './scaling/idioms.js';
import { IDIOMS_3 } from './scaling/idioms3.js';
import { shopModel, shopXml } from './scaling/shop.js';

const N = quick ? 500 : 10_000;
/** The time limit ends an idiom that has gone quadratic. */
const engine = new XsltEngine({ backend: 'native', language: 'auto', limits: { timeMs: 5000, recursion: 1_000_000 } });
const report = new Report(suiteName('scaling'));
const shops = [N, 10 * N].map(shopModel);

/** Each makes the run of a stylesheet on a shop. Parsing waters the ratio down, so there is one without it too. */
const INPUTS = {
  'XML text'(text, shop) {
    const [stylesheet, xml] = [engine.compile(text), shopXml(shop)];
    return () => stylesheet.transform(xml);
  },
  'parsed XML'(text, shop) {
    const [stylesheet, document] = [engine.compile(text), parseXml(shopXml(shop))];
    return () => stylesheet.transform(document);
  },
  model(text, shop) {
    const stylesheet = engine.compile(text.replaceAll('@', ''));
    return () => stylesheet.render(shop);
  },
};

async function scale(name, idiom, version, prepare) {
  const [small, large] = shops.map((shop) => {
    const run = prepare(stylesheetOf(idiom, version), shop);
    const [actual, expected] = [run(), expectedOf(idiom, shop)];
    if (actual !== expected) assertAgreement('JavaScript', actual, expected, { method: 'text' });
    return run;
  });
  const row = { peer: 'a tenth of it', atMost: 12 };
  const times = await measure({ theirs: small, ours: large }, timing({ rounds: 7, sliceMs: 50, warmUpMs: 200 }));
  report.add({ name, ...row, ...times });
  const memory = (run) => median([run, run, run].map(allocatedMegabytes));
  report.add({ name: `${name}, memory`, ...row, ours: memory(large), theirs: memory(small), unit: 'MB' });
}

console.log(`${(10 * N).toLocaleString('en-US')} orders and customers. Memory is all that one run allocates.\n`);
for (const [version, idioms] of Object.entries({ '1.0': IDIOMS, '3.0': { ...IDIOMS, ...IDIOMS_3 } })) {
  for (const [idiomName, idiom] of Object.entries(idioms)) {
    for (const [input, prepare] of Object.entries(INPUTS)) {
      const name = `${idiomName}, ${version}, ${input}`;
      if (selected(name)) await report.attempt(name, () => scale(name, idiom, version, prepare));
    }
  }
}
report.save({ partial });
