// The idioms that the optimiser makes linear, on lists that are long enough for its indexes and totals to be used.
import { describe, expect, it } from 'vitest';
import { expectedOf, IDIOMS, stylesheetOf } from '../../benchmarks/scaling/idioms.js';
import { IDIOMS_3 } from '../../benchmarks/scaling/idioms3.js';
import { shopModel, shopXml } from '../../benchmarks/scaling/shop.js';
import { parseDocument } from '../../src/dom/read/parse-document.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { XsltEngine } from '../../src/index.js';
import { compileNative } from '../../src/xslt/compiler/index.js';
import { compileV3 } from '../../src/xslt/compiler/v3.js';
import { Runner } from '../../src/xslt/runtime/runner.js';

const engine = new XsltEngine({ language: 'auto' });
const HOST = { environment: engine.environment, staticParams: {} };
const parse = (text) => parseDocument(text, { limits: DEFAULT_LIMITS, baseUri: 'file:///a.xml', positions: true });

describe.each([
  ['1.0', IDIOMS],
  ['3.0', { ...IDIOMS, ...IDIOMS_3 }],
])('in XSLT %s, the same as in JavaScript', (version, idioms) => {
  const shop = shopModel(250);
  it.each(Object.entries(idioms))('%s', (_, idiom) => {
    const text = stylesheetOf(idiom, version);
    expect(engine.compile(text).transform(shopXml(shop))).toBe(expectedOf(idiom, shop));
    expect(engine.compile(text.replaceAll('@', '')).render(shop)).toBe(expectedOf(idiom, shop));
  });
});

/** Two lists of rows. Some rows lack a value, have it twice or hold another row, and their sums depend on the order. */
function rowsOf(list) {
  return Array.from({ length: 40 }, (_, i) => {
    const group = i % 9 === 4 ? '' : ` g="${['1', '01', '2', 'x', '3'][(i * i + list) % (list ? 5 : 3)]}"`;
    const tags = '<t>a</t><t>b</t><t>c</t>'.slice((i % 4) * 8);
    const inner = list === 1 && i % 15 === 9 ? '<r g="1" n="7"><p>0.7</p></r>' : '';
    const name = i % 7 === 3 ? 'q' : 'r';
    return `<${name}${group} n="${i % 11}">${inner}<p>${(i * 0.37 + list).toFixed(2)}</p>${tags}</${name}> `;
  }).join('');
}
const SOURCE = `<d><l>${rowsOf(0)}</l><l>${rowsOf(1)}</l></d>`;

const AXES = ['preceding-sibling', 'preceding', 'following-sibling', 'following'];
const onAxes = (...forms) => AXES.flatMap((axis) => forms.map((form) => form.replaceAll('~', `${axis}::`)));

const BOTH = [
  ...onAxes('@g = ~r/@g', '~*/t = t', 'string(@g) = ~r[@n > 3]/@g', '~r/@n = position()', '~r[@g = current()/@g][2]/p'),
  ...onAxes('count(~*[name() = name(current())])', 'count(~r[t = current()/t and @n = $row/@n][p > 2])', 'count(~r)'),
  ...onAxes('sum(~r/p)', 'sum(~*[@g = $row/@g]/@n)', 'count($row/~r[@n = $n])', 'count(~r[count(t) and @g])'),
  ...onAxes('(~*)[last()]/p', '(t/~*[@g])[last()]/p', 'count(@n/~r[@n = current()/@n])', 'count(~r[2][@g = $row/@g])'),
  ...onAxes(
    '~r[last()]/p',
    '(~r)[1]/p',
    '(~*/t)[last()]/../p',
    'count(@n/~*[last()])',
    'sum((. | ~r)/p)',
    'sum(~*/p | p)',
  ),
  'math:max(../r/p)',
  'math:min(ancestor::*[r]/r/p)',
  'sum($row/../r[@n > $n]/p)',
  'count($all[@g = $row/@g]/t)',
  'count(../r[t = $row/t])',
  'count(../../l/r[@n = $n])',
  'count(..//r[@g = current()/@g][p > 3])',
  'count(../q[@n = $all[p > 12]/@n])',
  't = ../q/t',
  '../r/@n = 10',
  '../r[@n > 9][p > $n]/p',
];

const ONLY_3 = [
  ...onAxes('count(~*[@g eq current()/@g])', 'count(~*[node-name() = node-name($row)])', 'sum(~r/(p * @n))'),
  ...onAxes('sum(~r[@n = $any]/xs:decimal(p))', 'count(~*[xs:decimal(p) = xs:decimal($row/p) - 1])'),
  // These fail for some rows, and must fail for the same ones.
  ...onAxes(
    'count(~r[@g = $n])',
    'count(~r[t eq string($row/t[1])])',
    'sum(~r/@g)',
    'sum(~r/xs:integer(@g))',
    'sum(~r/(p * $n))',
  ),
  '$reversed[@n = $any]/@g/string()',
  '($reversed, $reversed)[t = $row/t] ! string(p)',
  ...onAxes('sum(~q/p, -1)', 'sum(for $r in ~r return $r/p * 2)', 'sum(for $r in ~r return $r/p * @n)'),
  '../r[$any]/p',
  '../r[@g][$any]/p',
  '$all[position() = $any]/p',
  '$all[position() gt $any]/p',
  '$reversed[@n eq $any]',
  '$reversed[@g = $any]/p',
  '$reversed[string(@n) eq $row/@n and position() > 50]/p',
  '$reversed[xs:anyURI(@g) = $row/@g]/p',
  '$reversed[xs:float(p) = xs:decimal($row/p)]/p',
  '$reversed[xs:date("2020-01-01") + xs:dayTimeDuration("P1D") * @n = xs:date("2020-01-01") + xs:dayTimeDuration("P1D") * $n]/p',
  '@g = $reversed/@n/data()',
  '$n = $reversed ! xs:integer(@n * 2)',
  'let $f := function($r) { $r/@n = $row/../r/@n } return count(../q[$f(.)])',
  'index-of(../*/@g, string(@g))',
  'max(for $r in ../r return $r/p * $n)',
  'some $r in ../r satisfies $r/../q[1]/@n = $n',
  ...['=', '!=', '<', '<=', '>', '>=', 'eq', 'lt', 'ge'].flatMap((operator) =>
    ['$any', '$n div 2', '$row/@n', 'last()', 'number($row/@g)'].map(
      (limit) => `count($reversed[position() ${operator} ${limit}]/t)`,
    ),
  ),
];

function outcome(version, expression, plain) {
  const select = expression.replaceAll('<', '&lt;').replaceAll('"', "'");
  const print = `<xsl:value-of select="${select}"/>`;
  const isNew = version === '3.0';
  const text = stylesheetOf(
    {
      variables: `<xsl:variable name="all" select="//r"/>${isNew ? '<xsl:variable name="reversed" select="reverse($all)"/>' : ''}`,
      select: 'l/*[position() mod 3 = 2] | l/r/r',
      body: `<xsl:sort select="@n"/><xsl:variable name="row" select="."/><xsl:variable name="n" select="number(@n)"/>
        ${isNew ? `<xsl:variable name="any" select="(xs:integer(@n), .)[1]"/><xsl:try>${print}<xsl:catch select="$Q{http://www.w3.org/2005/xqt-errors}code"/></xsl:try>` : print}`,
    },
    version,
  ).replace('/result', '/d');
  const executable = isNew ? compileV3(parse(text), HOST, { plain }) : compileNative(parse(text), undefined, { plain });
  return new Runner(executable, engine.environment).transform(parse(SOURCE)).text;
}

describe.each([
  ['1.0', BOTH],
  ['3.0', [...BOTH, ...ONLY_3]],
])('in XSLT %s, the same as plain code', (version, expressions) => {
  it.each(expressions)('%s', (expression) => {
    expect(outcome(version, expression, false)).toBe(outcome(version, expression, true));
  });
});
