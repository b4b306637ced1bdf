// The clock here is moved by the work itself, so nothing is timed: the tests count how much is done past the limit.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { parseXml, XsltEngine } from '../../src/index.js';
import { findText } from '../../src/xslt/runtime/search.js';
import { sheet, valueOf } from './runaways.js';

const LONG = 'a'.repeat(5e6);
const ROWS = '<i/>'.repeat(300);

afterEach(() => vi.restoreAllMocks());

/** How often `my:late()` is called in a render whose time is up as soon as it has been called once. */
function callsPastLimit(body, run, top) {
  let calls = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (calls > 0 ? 1000 : 1));
  const engine = new XsltEngine({
    limits: { timeMs: 100 },
    functions: { 'urn:my': { late: () => `b${++calls}` } },
    resolver: () => `<s>${LONG}</s>`,
  });
  expect(() => run(engine.compile(sheet(body, top)))).toThrow(/limits\.timeMs/);
  return calls;
}

const loop = (text) => `<xsl:variable name="s" ${text}</xsl:variable>
  <xsl:for-each select="//i | //item"><xsl:if test="starts-with($s, my:late())">x</xsl:if></xsl:for-each>`;
const onRows = (view) => view.transform(`<r>${ROWS}</r>`, { params: {} });

test.each([
  ['a model', 'select="string(*/s)">', (view) => view.render({ s: LONG, l: Array(300).fill(1) })],
  ['a source', 'select="string(*/s)">', (view) => view.transform(`<r><s>${LONG}</s>${ROWS}</r>`)],
  ['an attribute', 'select="string(*/@s)">', (view) => view.transform(`<r s="${LONG}">${ROWS}</r>`)],
  ['a tree parsed before', 'select="string(*/s)">', (view) => view.transform(parseXml(`<r><s>${LONG}</s>${ROWS}</r>`))],
  [
    'many nodes',
    'select="string(.)">',
    (view) => view.transform(`<r>${`<s>${'a'.repeat(5000)}</s>`.repeat(1000)}${ROWS}</r>`),
  ],
  ['document()', `select="string(document('s.xml'))">`, onRows],
  ['str:padding', 'select="str:padding(5000000)">', onRows],
  ['a parameter', 'select="$p">', (view) => view.transform(`<r>${ROWS}</r>`, { params: { p: LONG } })],
])('the clock is read often beside a long text from %s', (_, text, run) => {
  // Between two readings the steps may scan 2 ** 26 characters. Beside short texts, 256 steps pass.
  const allowed = Math.ceil(2 ** 26 / LONG.length);
  expect(callsPastLimit(loop(text), run, '<xsl:param name="p"/>')).toBeLessThanOrEqual(allowed);
});

test.each([
  'translate($s, my:late(), $s)',
  "translate('a', $s, my:late())",
  'contains($s, concat(str:padding(300), my:late()))',
  'substring-before($s, concat(str:padding(300), my:late()))',
  'substring-after($s, concat(str:padding(300), my:late()))',
])('the clock is read within %s', (expression) => {
  const body = `<xsl:variable name="s" select="string(.)"/>${valueOf(`string-length(${expression})`)}${valueOf('my:late()')}`;
  expect(callsPastLimit(body, (view) => view.transform(`<s>${LONG}</s>`))).toBe(1);
});

test('the search for a long part finds what indexOf finds', () => {
  const text = (maxLength) =>
    fc
      .array(fc.constantFrom('a', 'b', 'a'.repeat(130), 'ab'.repeat(70)), { maxLength, size: 'max' })
      .map((parts) => parts.join(''));
  const property = fc.property(text(8), text(6), text(8), fc.boolean(), fc.nat(200), (a, part, b, isIn, start) => {
    const whole = a + (isIn ? part : '') + b;
    expect(findText(whole, part, start)).toBe(whole.indexOf(part, start));
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('limits.nodes counts the trees that are being built, and not those that have passed', () => {
  const render = (body) => new XsltEngine({ limits: { nodes: 50 } }).compile(sheet(body)).transform(`<r>${ROWS}</r>`);
  const counted = (content) =>
    `<xsl:variable name="v">${content}</xsl:variable>${valueOf('count(exsl:node-set($v)/*)')}`;
  const each = (body) => `<xsl:for-each select="//i">${body}</xsl:for-each>`;
  expect(render(each(counted('<b n="{position()}"/>')))).toBe('1'.repeat(300));
  expect(render(each(valueOf("count(str:tokenize(concat('a ', position())))")))).toBe('2'.repeat(300));
  expect(() => render(counted(each('<b/>')))).toThrow('limits.nodes is 50');
});
