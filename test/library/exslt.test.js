import { describe, expect, it } from 'vitest';
import { evaluate, refusal, run, values } from './evaluate.js';

const declarations = '<xsl:variable name="tree"><a>1</a><a>2</a></xsl:variable>';

describe('common, math, sets and strings', () => {
  it.each([
    ['exsl:object-type($tree)', 'RTF'],
    ['exsl:object-type(n)', 'node-set'],
    ["concat(exsl:object-type(1), exsl:object-type(''), exsl:object-type(1 = 1))", 'numberstringboolean'],
    ['count(exsl:node-set($tree) | exsl:node-set($tree))', '1'],
    ['math:min(n)', '1'],
    ['math:max(n)', '3'],
    ['math:max(*)', 'NaN'],
    ['math:min(none)', 'NaN'],
    ["math:constant('PI', 5)", '3.141'],
    ["math:constant('SQRRT2', 4)", '1.41'],
    ["math:constant('random', 4)", 'NaN'],
    ['math:power(2, 10) + math:sqrt(9) + math:abs(-4)', '1031'],
    ['math:power(0 div 0, 0)', 'NaN'],
    ['round(100 * math:log(math:exp(2)))', '200'],
    ["concat(round(100 * math:sin(1)), ' ', round(100 * math:cos(1)), ' ', round(100 * math:tan(1)))", '84 54 156'],
    ["concat(round(100 * math:asin(1)), ' ', math:acos(1), ' ', round(100 * math:atan(1)))", '157 0 79'],
    ['round(100 * math:atan2(1, -1))', '236'],
    ['math:random() < 1 and math:random() != math:random()', 'true'],
    ['set:has-same-node(*, s)', 'true'],
    ['set:has-same-node(n[1], n[3])', 'false'],
    ['str:concat(n)', '3132'],
    ['str:padding(3)', '   '],
    ["str:padding(5.7, 'a𝒳')", 'a𝒳a𝒳a'],
    ['str:padding(-1)', ''],
    ["str:align('a𝒳', '12345')", 'a𝒳345'],
    ["str:align('abc', '-----x', 'center')", '-abc-x'],
    ["str:align('ab', '1234', 'right')", '12ab'],
    ["str:align('abcdef', '---', 'right')", 'abc'],
    ["str:replace('a.b.c', '.', '$&')", 'a$&b$&c'],
    ["str:replace('aab a', s, t)", 'X X'],
    ["str:replace('abc', '', '-')", 'a-b-c'],
    ["str:encode-uri('é #[]%;/', false())", '%C3%A9%20%23[]%25;/'],
    ["str:encode-uri('é #[]%;/', true())", '%C3%A9%20%23%5B%5D%25%3B%2F'],
    ["str:encode-uri('a', true(), 'EBCDIC')", ''],
    ["str:decode-uri('%C3%a9%zz%41%')", 'é%zzA%'],
    ["str:decode-uri('a%ffb')", ''],
  ])('%s is "%s"', (expression, text) => {
    expect(evaluate(expression, { declarations })).toBe(text);
  });

  it.each([
    ['exsl:node-set($tree)/a', ['1', '2']],
    ['exsl:node-set(1 + 1)/self::text()', ['2']],
    ['math:highest(n)', ['3', '3']],
    ['math:lowest(n)', ['1']],
    ['math:lowest(*)', []],
    ['set:difference(*, n)', ['a', 'ab', 'X']],
    ['set:intersection(*, s | /)', ['a', 'ab']],
    ['set:distinct(n)', ['3', '1', '2']],
    ['set:leading(n, n[3] | s)', ['3', '1']],
    ['set:trailing(n, n[3] | s)', ['2']],
    ['set:leading(n, s)', []],
    ['set:trailing(s, none)', ['a', 'ab']],
    ["str:tokenize(' a  b ')/self::token", ['a', 'b']],
    ["str:tokenize('2001-06𝒳03', '𝒳-')", ['2001', '06', '03']],
    ["str:tokenize('a𝒳', '')", ['a', '𝒳']],
    ["str:split('a, , b,c', ', ')", ['a', 'b,c']],
    ["str:split('a b c')[1]/following-sibling::*", ['b', 'c']],
  ])('%s selects %j', (expression, texts) => {
    expect(values(expression, { declarations })).toEqual(texts);
  });

  it('combines large sets', () => {
    const model = Array.from({ length: 600 }, (_, i) => i);
    const count = (call) => evaluate(`count(${call})`, { model });
    expect(count('set:intersection(*[. mod 2 = 0], *[. mod 3 = 0])')).toBe('100');
    expect(count('set:difference(*[. < 6], *[. mod 3 = 0])')).toBe('4');
  });

  it.each([
    ['http://xml.apache.org/xalan', 'nodeset'],
    ['urn:schemas-microsoft-com:xslt', 'node-set'],
    ['http://icl.com/saxon', 'node-set'],
    ['http://www.jclark.com/xt', 'node-set'],
  ])('knows the node-set function of %s', (uri, name) => {
    expect(run(`<xsl:value-of xmlns:x="${uri}" select="x:${name}($tree)/a[2]"/>`, { declarations })).toBe('2');
  });

  it('decodes no character that XML forbids', () => {
    expect(evaluate("str:decode-uri('a%00')")).toBe('');
  });

  it('escapes a surrogate pair that spans two parts of a long text', () => {
    const text = `a${'𝒳'.repeat(5000)}`;
    expect(evaluate('str:encode-uri($text, true())', { params: { text } })).toBe(encodeURIComponent(text));
  });

  it.each([
    ['str:padding(1000000000000)', 'outputBytes'],
    ['str:padding(1 div 0)', 'outputBytes'],
    ["str:replace(str:padding(5000), ' ', str:padding(5000))", 'outputBytes'],
    ['str:encode-uri(str:padding(5000), true())', 'outputBytes'],
    ["regexp:replace(str:padding(5000), ' ', 'g', '$`')", 'outputBytes'],
    ["str:split(str:padding(5000), '')", 'nodes'],
  ])('stops %s at limits.%s', (expression, limit) => {
    const limits = { outputBytes: 10_000, nodes: 1000 };
    expect(() => evaluate(`string-length(${expression})`, { limits })).toThrow(refusal('LIMIT_EXCEEDED', limit));
  });
});

describe('json()', () => {
  it.each([
    ['1.5', 1.5],
    ['0 div 0', null],
    ['true()', true],
    ["'a'", 'a'],
    ['$tree', '12'],
    ['none', null],
    ['user', { id: 7, tags: ['x', null] }],
    ['user/tags/item', ['x', null]],
  ])('writes %s', (expression, value) => {
    const model = { user: { id: 7, tags: ['x', null] } };
    expect(JSON.parse(evaluate(`view:json(${expression})`, { model, declarations }))).toEqual(value);
  });

  it('cannot end a script, and reads back as the same value', () => {
    const model = { '</script>': "</SCRIPT><!-- ]]> & ' \u2028" };
    const page = run('<script><xsl:value-of select="view:json(.)"/></script>', { model, method: 'html' });
    const [, json] = /^<script[^>]*>([^<>&'\u2028]*)<\/script>\s*$/.exec(page);
    expect(JSON.parse(json)).toEqual(model);
  });
});
