import { describe, expect, test } from 'vitest';
import { AdapterFactory, parseXml } from '../../../src/index.js';
import { evaluate } from './evaluate.js';

const withParameter = (type, p, select, options) =>
  evaluate(select, { top: `<xsl:param name="p"${type && ` as="${type}"`}/>`, params: { p }, ...options });

const DATE = new Date('2024-03-01T10:00:00Z');

describe('a parameter', () => {
  test.each([
    ['', '7', '$p instance of xs:untypedAtomic', 'true'],
    ['', 7, '$p instance of xs:double', 'true'],
    ['', [1, 2], 'name($p), count($p/item)', 'p 2'],
    ['xs:integer', 1e6, '$p', '1000000'],
    ['xs:integer', 2n ** 70n, '$p + 1', '1180591620717411303425'],
    ['xs:integer', 1.5, '$p', 'XTTE0590'],
    ['xs:decimal', 0.1, '$p * 3', '0.3'],
    ['xs:date', '2024-03-01', 'month-from-date($p)', '3'],
    ['xs:dateTime', DATE, '$p', '2024-03-01T10:00:00Z'],
    ['xs:date', DATE, '$p', '2024-03-01Z'],
    ['xs:string?', null, 'count($p)', '0'],
    ['xs:integer*', [1, '2', 3n], 'sum($p), count($p)', '6 3'],
    ['xs:string+', new Set(['a', 'b']), '$p', 'a b'],
    ['element()*', [{ n: 1 }, { n: 2 }], '$p/item/n', '1 2'],
    ['node()*', [], 'name($p)', 'p'],
    ['item()*', ['1', '2'], '$p/item[2] + 1', '3'],
    ['item()', DATE, 'substring($p, 1, 10), year-from-dateTime($p)', '2024-03-01 2024'],
    ['xs:anyAtomicType', DATE, 'substring($p, 1, 10), year-from-dateTime($p)', '2024-03-01 2024'],
    ['element()?', null, 'count($p)', '0'],
    ['element()*', [parseXml('<d/>').documentElement], 'name($p)', 'd'],
    ['document-node()', parseXml('<d/>'), 'name($p/*)', 'd'],
    ['array(*)', [1, [2], null], 'array:size($p), $p(2)(1), count($p(3))', '3 2 0'],
    ['array(xs:integer)', [1e6], '$p(1)', '1000000'],
    ['map(*)', { 'a b': { at: DATE }, ok: false }, `year-from-dateTime($p('a b')?at), not($p?ok)`, '2024 true'],
    ['map(*)', new Map([[1, 'one']]), '$p(1)', 'one'],
    ['map(xs:integer, xs:string*)', { 1: ['a', 'b'] }, 'count($p(1))', '2'],
    ['map(*)*', [{ n: 1 }, { n: 2 }], '$p?n', '1 2'],
    ['map(*)', 'text', 'map:size($p)', 'XTTE0590'],
  ])('as "%s" takes %o', (type, value, select, expected) => expect(withParameter(type, value, select)).toBe(expected));

  test('that is a map hides what the adapters hide, and ends at a cycle', () => {
    const user = { name: 'Ann', password: 'x' };
    user.self = user;
    const adapters = new AdapterFactory({ excludeProperties: ['password'] });
    expect(withParameter('map(*)', user, 'map:keys($p), count($p?self)', { adapters })).toBe('name self 0');
  });

  test.each(['Q{urn:app}p', '{urn:app}p'])('may be named %s', (name) => {
    expect(evaluate('$app:p', { top: '<xsl:param name="app:p"/>', params: { [name]: 'given' } })).toBe('given');
  });
});

describe('a function', () => {
  function argumentFor(select) {
    let given;
    const outcome = evaluate(`app:take(${select})`, {
      functions: { 'urn:app': { take: (value) => void (given = value) } },
    });
    return outcome === '' ? given : outcome;
  }

  test.each([
    ['1.5', 1.5],
    [`xs:date('2020-01-02')`, '2020-01-02'],
    ['()', []],
    [`(1, 'a', true())`, [1, 'a', true]],
    [`map { 'a': [1, ()], 2: /a }`, { a: [1, null], 2: '<a/>' }],
    ['abs#1', 'FUNCTION_FAILED'],
  ])('gets %s as %j', (select, expected) => expect(argumentFor(select)).toEqual(expected));

  test.each([
    ['3', 'app:give() + 1, app:give() > 2, 1 to app:give()', '4 true 1 2 3'],
    ['3', `format-number(app:give(), '0.00'), app:give() eq '3'`, '3.00 true'],
    ['2024-03-01', `format-date(app:give(), '[D] [MNn]')`, '1 March'],
    ['', 'boolean(app:give()), count(app:give())', 'false 1'],
    [3, 'app:give() instance of xs:double', 'true'],
    [['1', '2'], 'app:give()/item[2] + 1', '3'],
    [DATE, 'year-from-dateTime(app:give())', '2024'],
    [null, 'count(app:give())', '0'],
  ])('that returns %j serves in %s', (value, select, expected) => {
    expect(evaluate(select, { functions: { 'urn:app': { give: () => value } } })).toBe(expected);
  });

  test('gets nodes as an array', () => expect(argumentFor('/a').map((node) => node.nodeName)).toEqual(['a']));

  test('gets the key __proto__ as data', () => {
    expect(Object.keys(argumentFor(`map { '__proto__': map { 'x': 1 } }`))).toEqual(['__proto__']);
  });

  test('view:json takes maps', () => expect(evaluate(`view:json(map { 'a': ['<'] })`)).toBe('{"a":["\\u003c"]}'));
});
