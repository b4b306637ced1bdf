// Work that passes through more than the heap holds, or nearly fills it, and must still end with its page.
import { DOMParser } from '@xmldom/xmldom';
import { toXml } from '../../dist/index.js';
import { COLUMNS, rendering, sheet, valueOf } from './runaways.js';

const report = () =>
  Array.from({ length: 1e5 }, (_, i) => Object.fromEntries(COLUMNS.map((name, j) => [name, j % 2 ? i : `v${i}`])));
const eachRow = (body) => `<xsl:for-each select="result/item"><tr>${body}</tr></xsl:for-each>`;
const CELL = `<xsl:template name="cell"><xsl:param name="v"/><td>${valueOf('$v')}</td></xsl:template>`;
const calls = (parameter) =>
  COLUMNS.map(
    (name) =>
      `<xsl:call-template name="cell"><xsl:with-param name="v" ${parameter(name)}</xsl:with-param></xsl:call-template>`,
  ).join('');
const ending = (work) => (engine) => work(engine).slice(-30);
const LAST_CELLS = '99999</td><td>99999</td></tr>'.padStart(30, 'v');

/** By name: the page, and the work, in a heap of 512 MB. */
export const reports = {
  'a report by *': [
    LAST_CELLS,
    ending(rendering(eachRow(`<xsl:for-each select="*"><td>${valueOf('.')}</td></xsl:for-each>`), '', report)),
  ],
  'a report by a call for each cell': [
    LAST_CELLS,
    ending(rendering(eachRow(calls((name) => `select="${name}">`)), CELL, report)),
  ],
  'a report by trees for each cell': [
    LAST_CELLS,
    ending(rendering(eachRow(calls((name) => `><b><i/><i/>${valueOf(name)}</b>`)), CELL, report)),
  ],
  'a report by toXml': ['<c19>99999</c19></item></result>'.slice(-30), ending(() => toXml(report()))],
  'a million empty rows, read by name': [
    'done',
    rendering(`<xsl:for-each select="result/item">${COLUMNS.map(valueOf).join('')}</xsl:for-each>done`, '', () =>
      JSON.parse(`[${Array(1e6).fill('{}')}]`),
    ),
  ],
};

/** Each document has another text, of which a cache would keep a slice, and with it the whole megabyte. */
const fromEachDocument =
  (body, text, read = (xml) => xml) =>
  (engine) => {
    const stylesheet = engine.compile(sheet(body));
    for (let i = 0; i < 100; i++)
      stylesheet.transform(read(`<r><t>${text('x'.repeat(i))}</t><pad>${'x'.repeat(1e6)}</pad></r>`));
    return 'done';
  };
const xmldom = (xml) => new DOMParser().parseFromString(xml, 'text/xml');

/** The same, in a heap of 64 MB. */
export const caches = Object.fromEntries(
  Object.entries({
    'format-number': fromEachDocument(valueOf('format-number(1, r/t)'), (x) => `#,##0.00 of some unit ${x}`),
    'xsl:number': fromEachDocument('<xsl:number value="1" format="{r/t}"/>', (x) => `1 ${'-'.repeat(20 + x.length)}`),
    'a regular expression': fromEachDocument(valueOf("regexp:test('a', r/t)"), (x) => `some long pattern ${x}`),
    translate: fromEachDocument(valueOf("translate('a', r/t, r/t)"), (x) => `abcdefghijklmnop${x}`),
    'xsl:sort': fromEachDocument(
      '<xsl:for-each select="r/t | r"><xsl:sort select="name()" lang="{r/t}"/></xsl:for-each>',
      (x) => `de-DE-u-co-phonebk-${x}`,
    ),
    'xsl:element': fromEachDocument('<xsl:element name="{r/t}" namespace="{r/t}"/>', (x) => `some-long-name-${x}`),
    'dyn:evaluate': fromEachDocument(valueOf('dyn:evaluate(r/t)'), (x) => `'some long literal ${x}'`),
    'another DOM': fromEachDocument(
      valueOf('count(//*)'),
      (x) => `<some-long-name-${x} xmlns="urn:some-long-name"/>`,
      xmldom,
    ),
  }).map(([name, work]) => [`what is cached for ${name}`, ['done', work]]),
);
