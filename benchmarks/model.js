// What adapting costs: laziness, and toXml against XML builders. Usage: npm run bench:model -- [NAME...] [--quick]
import { XMLBuilder } from 'fast-xml-parser';
import { create } from 'xmlbuilder2';
import { toXml, XsltEngine } from 'xslt-view';
import { measure } from './measure.js';
import { partial, quick, selected, suiteName, timing } from './options.js';
import { assertAgreement, Report } from './report.js';
import { orders } from './views/orders.js';

const report = new Report(suiteName('model'));

/** `make` gives a model of a size, in which `select` finds 7. */
async function raceSizes(name, select, make) {
  const view = new XsltEngine().compile(`<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:output method="text"/><xsl:template match="/result"><xsl:value-of select="${select}"/></xsl:template>
  </xsl:stylesheet>`);
  const [small, large] = [make(10), make(quick ? 1e4 : 1e6)];
  for (const model of [small, large]) if (view.render(model) !== '7') throw new Error(`${select} is not 7`);
  const { ours, theirs } = await measure(
    { ours: () => view.render(large), theirs: () => view.render(small) },
    timing(),
  );
  report.add({ name, peer: 'ten', ours: ours * 1000, theirs: theirs * 1000, unit: 'µs', atMost: 1.2 });
}

/** The builders name a list's members after its key, so they get the `item` level ready made, outside the timing. */
async function raceBuilders(name, model) {
  const withItems = (key, value) => (Array.isArray(value) && key !== 'item' ? { item: value } : value);
  const prepared = { result: JSON.parse(JSON.stringify(model, withItems)) };
  const builder = new XMLBuilder();
  const peers = {
    'fast-xml-parser': () => builder.build(prepared),
    xmlbuilder2: () => create(prepared).end({ headless: true }),
  };
  for (const [peer, run] of Object.entries(peers)) assertAgreement(peer, toXml(model), run(), { method: 'xml' });
  const times = await measure({ ours: () => toXml(model), ...peers }, timing());
  for (const peer of Object.keys(peers)) report.add({ name, peer, ours: times.ours, theirs: times[peer], atLeast: 1 });
}

const records = (length) => Array.from({ length }, (_, id) => ({ id }));

const WORKLOADS = {
  'toXml, 100 orders': (name) => raceBuilders(name, orders(100)),
  'toXml, 1,000 orders': (name) => raceBuilders(name, orders(1000)),
  'one field of a million items': (name) => raceSizes(name, 'rows/item[8]/id', (size) => ({ rows: records(size) })),
  'one field of a million keys': (name) =>
    raceSizes(name, 'rows/k7/id', (size) => ({
      rows: Object.fromEntries(records(size).map((row) => [`k${row.id}`, row])),
    })),
};

for (const name of Object.keys(WORKLOADS).filter(selected)) await report.attempt(name, () => WORKLOADS[name](name));
report.save({ partial });
