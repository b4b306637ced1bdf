// An export from a cursor: its time per row against `render`, and its memory. Usage: npm run bench:streaming -- [--quick]
import { execFileSync } from 'node:child_process';
import { XsltEngine } from 'xslt-view';
import { measure } from './measure.js';
import { quick, suiteName, timing } from './options.js';
import { Report } from './report.js';

const cell = (name) => `<xsl:value-of select="${name}"/>`;
const FIELDS = ['id', 'customer', 'city', 'status', 'total'];
const loop = (body) => `<xsl:for-each select="result/rows/item">${body}</xsl:for-each>`;
const VIEWS = {
  csv: ['text', loop(`${FIELDS.map(cell).join(',')}<xsl:text>&#10;</xsl:text>`)],
  html: ['html', `<table>${loop(`<tr>${FIELDS.map((name) => `<td>${cell(name)}</td>`).join('')}</tr>`)}</table>`],
};

function compile(name, version) {
  const [method, body] = VIEWS[name];
  return new XsltEngine()
    .compile(`<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:output method="${method}" indent="no"/><xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`);
}

const rowAt = (id) => ({ id, customer: `Customer ${id % 977}`, city: 'Leeds', status: 'paid', total: (id % 9973) / 4 });

function* rows(count) {
  for (let id = 0; id < count; id++) yield rowAt(id);
}

async function* asyncRows(count) {
  for (let id = 0; id < count; id++) yield rowAt(id);
}

async function drain(view, cursor, onChunk) {
  for await (const chunk of view.renderToStream({ rows: cursor })) onChunk?.(chunk);
}

/** Each side gets its rows from the same kind of cursor, and ends with bytes. */
async function race(report, name, version, cursorOf) {
  const view = compile(name, version);
  const count = quick ? 2000 : 50_000;
  const timed = (work) => ({
    async time(times) {
      const start = performance.now();
      for (let i = 0; i < times; i++) await work(cursorOf(count));
      return performance.now() - start;
    },
  });
  const { ours, theirs } = await measure(
    {
      ours: timed((cursor) => drain(view, cursor)),
      theirs: timed(async (cursor) => {
        const all = [];
        if (cursorOf === rows) for (const row of cursor) all.push(row);
        else for await (const row of cursor) all.push(row);
        Buffer.from(view.render({ rows: all }));
      }),
    },
    timing({ rounds: 7 }),
  );
  const [title, scale] = [`${name} ${version}, ${cursorOf === rows ? 'sync' : 'async'}`, 1e6 / count];
  report.add({ name: title, peer: 'render', ours: ours * scale, theirs: theirs * scale, unit: 'ns', atMost: 2 });
}

/** The peak of resident memory in MB, of a process of its own. */
const peakFor = (count) => Number(execFileSync(process.execPath, [process.argv[1]], { env: { ROWS: count } }));

if (process.env.ROWS) {
  await drain(compile('csv', '3.0'), asyncRows(Number(process.env.ROWS)));
  console.log(process.resourceUsage().maxRSS / 1024);
} else {
  const report = new Report(suiteName('streaming'));
  for (const name of Object.keys(VIEWS)) {
    for (const version of ['1.0', '3.0'])
      for (const cursor of [rows, asyncRows]) await race(report, name, version, cursor);
  }
  const [ours, theirs] = (quick ? [2e4, 1e4] : [5e6, 1e6]).map(peakFor);
  report.add({ name: 'memory for five million rows', peer: 'one million', ours, theirs, unit: 'MB', atMost: 1.2 });
  report.save({ partial: false });
}
