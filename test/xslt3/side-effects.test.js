// A result is used again, or computed ahead for an index, only where nobody can tell.
import { expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { declared, giving, view } from './views.js';

/** Enough rows for an index. Those with an odd number have no value. */
const ROWS = `<r>${Array.from({ length: 40 }, (_, i) => (i % 2 === 0 ? `<p v="${i % 3}"/>` : `<p like="${(i - 1) % 3}"/>`)).join('')}</r>`;

function run(body, top) {
  const messages = [];
  let calls = 0;
  const functions = { 'urn:app': { next: () => ++calls } };
  const engine = new XsltEngine({ functions, onMessage: (text) => messages.push(text) });
  return { page: engine.compile(view(body, top)).transform(ROWS), messages };
}

const ofType = (name, params, body, type = 'xs:string') => declared(name, params, body, `as="${type}"`);
const DISTINCT = '{count(distinct-values(r/p ! app:f()))}';
const NEXT = 'string(app:next())';

test.each([
  ['a function of the application', ofType('app:f', [], giving(NEXT))],
  ['a value template', ofType('app:f', [], `<xsl:variable name="e"><e a="{${NEXT}}"/></xsl:variable>{$e/e/@a}`)],
  ['the id of a new node', ofType('app:f', [], '<xsl:variable name="e"><e/></xsl:variable>{generate-id($e)}')],
  ['another function', ofType('app:f', [], giving('app:g()')) + ofType('app:g', [], giving(NEXT))],
  ['a function item', ofType('app:f', [], giving('app:g#0()')) + ofType('app:g', [], giving(NEXT))],
  [
    'a named template',
    `${ofType('app:f', [], '<xsl:call-template name="t"/>')}<xsl:template name="t">{${NEXT}}</xsl:template>`,
  ],
  [
    'a template rule',
    `${ofType('app:f', [], '<xsl:apply-templates select="1"/>')}<xsl:template match=".[. instance of xs:integer]">{${NEXT}}</xsl:template>`,
  ],
])('a function with an atomic result that comes from %s runs at each call', (_, top) => {
  expect(run(DISTINCT, top).page).toBe('40');
});

test('a function writes its message at each call', () => {
  const top = ofType('app:f', [], `<xsl:message>m</xsl:message>${giving("'x'")}`);
  expect(run(DISTINCT, top).messages).toHaveLength(40);
});

test('a function that writes messages is not called for the items that a test excludes', () => {
  const complaint = '<xsl:if test="not($p/@v)"><xsl:message terminate="yes">no value</xsl:message></xsl:if>';
  const top = ofType('app:v', ['p'], complaint + giving('xs:integer($p/@v)'), 'xs:integer');
  const body = '<xsl:variable name="all" select="r/p"/>{for $n in 0 to 2 return count($all[@v and app:v(.) = $n])}';
  expect(run(body, top)).toEqual({ page: '7 6 7', messages: [] });
});

test('the key of a search may search the same list', () => {
  const level = `if ($p/@v) then xs:integer($p/@v) else app:level($p/preceding-sibling::p[app:level(.) = $like][1]) + 1`;
  const like = '<xsl:variable name="like" select="xs:integer($p/@like)"/>';
  const top = ofType('app:level', ['p'], like + giving(level), 'xs:integer');
  const expected = Array.from({ length: 40 }, (_, i) => (i % 2 === 0 ? i % 3 : ((i - 1) % 3) + 1));
  expect(run('{r/p/app:level(.)}', top).page).toBe(expected.join(' '));
});
