// Views on objects against Eta, Handlebars and SaxonJS. Usage: npm run bench -- [NAME...] [--quick]
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseXml, toXml, XsltEngine } from 'xslt-view';
import { measure } from './measure.js';
import { partial, selected, suiteName, timing } from './options.js';
import { compileAndRunSaxonJs, compileSaxonJs } from './peers/saxon-js.js';
import { compileEta, compileHandlebars } from './peers/templates.js';
import { assertAgreement, OUT, Report } from './report.js';
import * as grouping from './views/grouping.js';
import * as layout from './views/layout.js';
import * as orders from './views/orders.js';
import * as tree from './views/tree.js';

const VIEWS = fileURLToPath(new URL('views/', import.meta.url));
const ORDERS = `${VIEWS}orders.xsl`;
const OTHER_VIEWS = { layout, grouping, tree };
const engine = new XsltEngine({ root: VIEWS, backend: 'native' });
const report = new Report(suiteName('views'));

/** `peers` maps a name to its `run` and to the ratio `atLeast` that is our target. */
async function race(name, run, peers) {
  const contenders = { ours: run };
  const page = run();
  for (const [peer, { run: theirs }] of Object.entries(peers)) {
    // SaxonJS writes HTML5, with a document type that the stylesheet does not ask for.
    assertAgreement(peer, page, theirs().replace(/^<!DOCTYPE html>/i, ''), { method: 'html' });
    contenders[peer] = theirs;
  }
  const times = await measure(contenders, timing({ warmUpMs: 1000 }));
  for (const [peer, { atLeast }] of Object.entries(peers)) {
    report.add({ name, peer, ours: times.ours, theirs: times[peer], atLeast });
  }
}

/** A server runs many views on many kinds of node, and V8 optimizes shared code less well once it has seen them. */
function behaveLikeAServer() {
  for (const [name, { model }] of Object.entries({ orders: { model: orders.orders(100) }, ...OTHER_VIEWS })) {
    const view = engine.load(`${name}.xsl`);
    const document = parseXml(toXml(model));
    for (let i = 0; i < 20; i++) view.transform(document);
    for (let i = 0; i < 20; i++) view.render(model);
  }
}

let saxonJs;
function raceOrders(name, model) {
  const view = engine.load(ORDERS);
  const [eta, handlebars, xml] = [compileEta(orders), compileHandlebars(orders), toXml(model)];
  saxonJs ??= compileSaxonJs(ORDERS);
  return race(name, () => view.render(model), {
    Eta: { run: () => eta(model), atLeast: 1 },
    Handlebars: { run: () => handlebars(model), atLeast: 1 },
    SaxonJS: { run: () => saxonJs(xml), atLeast: 50 },
  });
}

function raceView(name) {
  const { model } = OTHER_VIEWS[name];
  const [view, handlebars] = [engine.load(`${name}.xsl`), compileHandlebars(OTHER_VIEWS[name])];
  return race(name, () => view.render(model), { Handlebars: { run: () => handlebars(model), atLeast: 1 } });
}

/** Both sides also run one order, so that no work is put off. Each text is new, since V8 caches compiled code. */
function raceCompilers(name) {
  const [text, xml] = [readFileSync(ORDERS, 'utf8'), toXml(orders.orders(1))];
  const onNewText = (run) => {
    let serial = 0;
    return () => run(text.replace('<tr ', `<tr title="${serial++}" `));
  };
  const ours = onNewText((stylesheet) => engine.compile(stylesheet).transform(xml));
  const theirs = onNewText((stylesheet) => compileAndRunSaxonJs(stylesheet, xml));
  // The documented way to compile for SaxonJS is its command, which starts a process.
  const byCommand = onNewText((stylesheet) => {
    writeFileSync(`${OUT}compiling.xsl`, stylesheet);
    return compileSaxonJs(`${OUT}compiling.xsl`)(xml);
  });
  return race(name, ours, {
    SaxonJS: { run: theirs, atLeast: 100 },
    'xslt3 -export': { run: byCommand, atLeast: 100 },
  });
}

const WORKLOADS = {
  '100 orders': (name) => raceOrders(name, orders.orders(100)),
  '1,000 orders': (name) => raceOrders(name, orders.orders(1000)),
  layout: raceView,
  grouping: raceView,
  tree: raceView,
  compiling: raceCompilers,
};

await report.attempt('parsed XML first', behaveLikeAServer);
for (const name of Object.keys(WORKLOADS).filter(selected)) await report.attempt(name, () => WORKLOADS[name](name));
report.save({ partial });
