// Views on objects against Eta, Handlebars and SaxonJS. Usage: npm run bench -- [NAME...] [--quick]
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { AdapterFactory, parseXml, toXml, XsltEngine } from 'xslt-view';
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
const engine = new XsltEngine({ root: VIEWS });
const report = new Report(suiteName('views'));

/** XSLT 3.0 writes HTML5, with a document type that the stylesheet does not ask for. */
const withoutDoctype = (page) => page.replace(/^<!DOCTYPE html>/i, '');

/** `peers` maps a name to its `run` and to the ratio `atLeast` or `atMost` that is our target. */
async function race(name, run, peers, { indented = false } = {}) {
  const contenders = { ours: run };
  const page = withoutDoctype(run());
  for (const [peer, { run: theirs }] of Object.entries(peers)) {
    assertAgreement(peer, page, withoutDoctype(theirs()), { method: 'html', indented });
    contenders[peer] = theirs;
  }
  const times = await measure(contenders, timing({ warmUpMs: 1000 }));
  for (const [peer, { atLeast, atMost }] of Object.entries(peers)) {
    report.add({ name, peer, ours: times.ours, theirs: times[peer], atLeast, atMost });
  }
}

/** A server runs many views on many kinds of node, and V8 optimizes shared code less well once it has seen them. */
function behaveLikeAServer() {
  for (const [name, { model }] of Object.entries({ orders: { model: orders.orders(100) }, ...OTHER_VIEWS })) {
    const document = parseXml(toXml(model));
    for (const view of [engine.load(`${name}.xsl`), engine.load(`${name}3.xsl`)]) {
      for (let i = 0; i < 20; i++) view.transform(document);
      for (let i = 0; i < 20; i++) view.render(model);
    }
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
  const view = engine.load(`${name}.xsl`);
  const [eta, handlebars] = [compileEta(OTHER_VIEWS[name]), compileHandlebars(OTHER_VIEWS[name])];
  return race(name, () => view.render(model), {
    Eta: { run: () => eta(model), atLeast: 1 },
    Handlebars: { run: () => handlebars(model), atLeast: 1 },
  });
}

/** The view `stem` as it is written in XSLT 3.0. `atMost` is the target for its cost beside that of XSLT 1.0. */
function raceVersion3(name, stem, templates, model = templates.model, atMost) {
  const [view, older, eta] = [engine.load(`${stem}3.xsl`), engine.load(`${stem}.xsl`), compileEta(templates)];
  return race(name, () => view.render(model), {
    Eta: { run: () => eta(model), atLeast: 1 },
    ...(atMost && { 'XSLT 1.0': { run: () => older.render(model), atMost } }),
  });
}

/** What a way of using the orders view costs beside the plain one. Each has its own engine, as its application would. */
function raceVariant(name, { stem = 'orders', indented = false, filters, convert = (model) => model }) {
  const model = orders.orders(1000);
  const own = new XsltEngine({ root: VIEWS, adapters: new AdapterFactory(filters) });
  const [view, converted] = [own.load(`${stem}${indented ? '-indented' : ''}.xsl`), convert(model)];
  const plain = engine.load(`${stem}.xsl`);
  const peers = { 'the plain view': { run: () => plain.render(model), atMost: 1.3 } };
  return race(name, () => view.render(converted), peers, { indented });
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
  '3.0, 100 orders': (name) => raceVersion3(name, 'orders', orders, orders.orders(100), 1.1),
  '3.0, 1,000 orders': (name) => raceVersion3(name, 'orders', orders, orders.orders(1000), 1.1),
  '3.0, layout': (name) => raceVersion3(name, 'layout', layout),
  '3.0, grouping': (name) => raceVersion3(name, 'grouping', grouping),
  '3.0, tree': (name) => raceVersion3(name, 'tree', tree),
  'variant: instances': (name) => raceVariant(name, { convert: orders.asInstances }),
  'variant: exclusions': (name) => raceVariant(name, { filters: orders.FILTERS.exclusions }),
  'variant: inclusions': (name) => raceVariant(name, { filters: orders.FILTERS.inclusions }),
  'variant: indented': (name) => raceVariant(name, { indented: true }),
  'variant: indented, 3.0': (name) => raceVariant(name, { stem: 'orders3', indented: true }),
  compiling: raceCompilers,
};

await report.attempt('parsed XML first', behaveLikeAServer);
for (const name of Object.keys(WORKLOADS).filter(selected)) await report.attempt(name, () => WORKLOADS[name](name));
report.save({ partial });
