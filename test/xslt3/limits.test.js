import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { errorOf } from '../xslt/sheet.js';
import { declared, giving, view } from './views.js';

const calling = (next) => `<xsl:call-template name="t"><xsl:with-param name="n" select="${next}"/></xsl:call-template>`;
const named = (body) => `<xsl:template name="t"><xsl:param name="n"/>${body}</xsl:template>`;
const repeated = (start, next, times = 1000) => `fold-left(1 to ${times}, ${start}, function($a, $i) { ${next} })`;
const inner = (select) =>
  `transform(map { 'stylesheet-text': $text, 'source-node': /, 'stylesheet-params': map { QName('', 'select'): '${select}' } })?output`;
const INNER = view('<xsl:evaluate xpath="$select"/>', '<xsl:param name="select"/>');
const ENDLESS = 'some $i in 1 to 30000, $j in 1 to 30000, $k in 1 to 30000 satisfies $i + $j + $k = 0';

const LIMITS = { nodes: 20_000, outputBytes: 100_000, recursion: 2000, depth: 200, timeMs: 20_000 };
const MEMORY = /limits\.(nodes|outputBytes)/;
const TIME = /limits\.timeMs/;
const DEPTH = /limits\.recursion|stack/;

const RUNAWAYS = {
  'a range that is built': ['{reverse(1 to 2000000000)[2]}', MEMORY],
  'a sequence that doubles': [`{count(${repeated('1', '$a, $a')})}`, MEMORY],
  'a product of loops': ['{count(reverse(for $i in 1 to 30000, $j in 1 to 30000 return $j))}', MEMORY],
  'a map that grows': [
    `{map:size(${repeated('map {}', 'map:merge(($a, (1 to 1000) ! map { . + 1000 * $i: 1 }))')})}`,
    MEMORY,
  ],
  'an array that doubles': [`{array:size(${repeated('[1]', 'array:join(($a, $a))')})}`, MEMORY],
  'nested arrays that are flattened': [`{count(array:flatten(${repeated('[1]', '[$a, $a]', 60)}))}`, /array is too/],
  'a string that doubles': [`{string-length(${repeated("'ab'", '$a || $a')})}`, MEMORY],
  'a string that is joined': [`{string-length(${repeated("'ab'", 'string-join(($a, $a, $a))')})}`, MEMORY],
  'a string that is replaced': [`{string-length(${repeated("'aa'", "replace($a, 'a', $a)")})}`, MEMORY],
  'a page without end': ['<xsl:for-each select="1 to 2000000000">{.}</xsl:for-each>', MEMORY],
  'a temporary tree': [
    '<xsl:variable name="v"><xsl:for-each select="1 to 2000000000"><a/></xsl:for-each></xsl:variable>{count($v/*)}',
    MEMORY,
  ],
  'a function that calls itself': ['{f:f(1)}', DEPTH, declared('f:f', ['n'], giving('1 + f:f($n + 1)'))],
  'a template that calls itself': [calling(1), DEPTH, named(`${calling('$n + 1')}{$n}`)],
  'a function item that calls itself': ['{let $f := function($f) { 1 + $f($f) } return $f($f)}', DEPTH],
  'xsl:evaluate that calls itself': [
    '{f:f()}',
    DEPTH,
    declared('f:f', [], `<xsl:evaluate xpath="'1 + f:f()'"/>`, 'visibility="public"'),
  ],
  'a loop': [`{${ENDLESS}}`, TIME],
  'a function item in a loop': [`{${repeated('0', repeated('0', repeated('0', '$a + 1', 9000), 9000), 9000)}}`, TIME],
  'xsl:iterate': ['<xsl:iterate select="1 to 2000000000"><xsl:if test=". = 0">x</xsl:if></xsl:iterate>', TIME],
  'tail calls of a function': ['{f:f(1)}', TIME, declared('f:f', ['n'], giving('f:f($n + 1)'))],
  'tail calls of a template': [calling(1), TIME, named(calling('$n + 1'))],
  'a regular expression': [`{matches('${'a'.repeat(80)}b', '^(a|aa)+(a|aa)+\\1\\2$')}`, TIME],
  'a loop in xsl:evaluate': [`<xsl:evaluate xpath="'${ENDLESS}'"/>`, TIME],
  'a loop in transform()': [`{${inner(ENDLESS)}}`, TIME],
  'a range in transform()': [`{${inner('reverse(1 to 2000000000)')}}`, MEMORY],
};

test.each(Object.entries(RUNAWAYS))(
  '%s is stopped, and xsl:try does not catch that',
  (_, [body, message, top = '']) => {
    const limits = message === TIME ? { ...LIMITS, timeMs: 150 } : LIMITS;
    const guarded = `<xsl:if test="$text"><xsl:try>${body}<xsl:catch>caught</xsl:catch></xsl:try></xsl:if>fine`;
    const { render } = new XsltEngine({ limits }).compile(view(guarded, `<xsl:param name="text"/>${top}`));
    expect(errorOf(() => render({}, { params: { text: INNER } }))).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringMatching(message),
    });
    expect(render({})).toBe('fine');
  },
);

test.each(['3', '3.1'])('%s, squared again and again, overflows before it can fill memory', (start) => {
  const { render } = new XsltEngine().compile(view(`{${repeated(start, '$a * $a')} gt 7}`));
  expect(errorOf(() => render({})).code).toBe('FOAR0002');
});

describe('recursion', () => {
  const render = (body, top, limits) => new XsltEngine({ limits }).compile(view(body, top)).render({});
  const choice = (otherwise) =>
    `<xsl:choose><xsl:when test="$n = 0">${giving(0)}</xsl:when><xsl:otherwise>${otherwise}</xsl:otherwise></xsl:choose>`;
  const rule = (body, as = '') =>
    `<xsl:template match=".[. instance of xs:integer]" ${as}><xsl:variable name="n" select="."/>${body}</xsl:template>`;
  const applying = (next) => `<xsl:apply-templates select="${next}"/>`;
  const plusOne = (call) => `<xsl:variable name="v" as="item()">${call}</xsl:variable>${giving('$v + 1')}`;

  test.each([
    ['a function', '{f:f(20000)}', declared('f:f', ['n'], giving('if ($n = 0) then 0 else 1 + f:f($n - 1)'))],
    ['a function with instructions', '{f:f(20000)}', declared('f:f', ['n'], choice(giving('1 + f:f($n - 1)')))],
    [
      'two functions',
      '{f:f(20000)}',
      declared('f:f', ['n'], choice(giving('1 + f:g($n - 1)'))) + declared('f:g', ['n'], giving('1 + f:f($n - 1)')),
    ],
    ['a named template', calling(20000), named(choice(plusOne(calling('$n - 1'))))],
    ['a rule', applying(20000), rule(choice(plusOne(applying('$n - 1'))))],
  ])('%s goes 20,000 deep', (_, body, top) => expect(render(body, top)).toBe('20000'));

  test.each([
    ['a function', '{f:f(50000)}', declared('f:f', ['n'], giving('if ($n = 0) then 0 else f:f($n - 1)'))],
    ['a typed function', '{f:f(50000)}', declared('f:f', ['n'], choice(giving('f:f($n - 1)')), 'as="xs:integer"')],
    ['a named template', calling(50000), named(choice(calling('$n - 1')))],
  ])('the tail calls of %s do not count', (_, body, top) => expect(render(body, top, { recursion: 100 })).toBe('0'));
});
