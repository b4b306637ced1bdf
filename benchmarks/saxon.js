// The saxon back end against SaxonJS fed with XML text. Usage: npm run bench:saxon -- [NAME...] [--quick]
import { fileURLToPath } from 'node:url';
import { toXml, XsltEngine } from 'xslt-view';
import { measure } from './measure.js';
import { partial, selected, suiteName, timing } from './options.js';
import { compileSaxonJs } from './peers/saxon-js.js';
import { assertAgreement, Report } from './report.js';
import { orders } from './views/orders.js';

const VIEWS = fileURLToPath(new URL('views/', import.meta.url));
const WORKLOADS = { '100 orders': 100, '1,000 orders': 1000 };
const view = new XsltEngine({ root: VIEWS, backend: 'saxon' }).load('orders.xsl');
const saxonJs = compileSaxonJs(`${VIEWS}orders.xsl`);
const report = new Report(suiteName('saxon'));

/** The peer gets its XML ready made, though a server would have to write that for each request. */
async function race(name) {
  const model = orders(WORKLOADS[name]);
  const xml = toXml(model);
  const contenders = { ours: () => view.render(model), theirs: () => saxonJs(xml) };
  assertAgreement('SaxonJS', contenders.ours(), contenders.theirs(), { method: 'html' });
  const times = await measure(contenders, timing({ rounds: 21, sliceMs: 150, warmUpMs: 1500 }));
  report.add({ name, peer: 'SaxonJS', ...times, atLeast: 1.5 });
}

for (const name of Object.keys(WORKLOADS).filter(selected)) await report.attempt(name, () => race(name));
report.save({ partial });
