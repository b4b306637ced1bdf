import { describe, expect, test } from 'vitest';
import { CASES, SOURCE } from './cases.js';
import { evaluate } from './evaluate.js';

test.each(CASES)('%s', (select, expected) => expect(evaluate(select, { source: SOURCE })).toBe(expected));

test('a map keeps the order in which its keys were added', () => {
  expect(evaluate(`map:keys(map:put(map:remove(parse-json('{"b":1,"2":2,"a":3}'), 'b'), 'b', 0))`)).toBe('2 a b');
});

test('trace() reports and passes on its items', () => {
  const messages = [];
  expect(evaluate(`trace((1, /a), 'here')[1]`, { onMessage: (text) => messages.push(text) })).toBe('1');
  expect(messages).toEqual(['here: 1, the element <a>']);
});

describe('large and deep data', () => {
  test.each([
    ['map:put($m, $i, $i)', 'map {}', 'map(xs:integer, xs:integer)', 'map'],
    ['map:merge(($m, map:entry($i, $i)))', 'map {}', 'map(xs:integer, xs:integer)', 'map'],
    ['map:merge((map:entry($i, $i), $m))', 'map {}', 'map(*)', 'map'],
    ['array:append($m, $i)', '[]', 'array(xs:integer)', 'array'],
  ])('a fold of %s stays within the limits', (step, zero, type, prefix) => {
    const fold = `fold-left(1 to 40000, ${zero}, function($m as ${type}, $i) { ${step} })`;
    expect(evaluate(`${prefix}:size(${fold})`)).toBe('40000');
  });

  test('what is made and dropped does not add up', () => {
    const each = `(json-to-xml('[1]')/*, parse-xml('<a/>')/*, map { 1: ., 2: ., 3: . }?1)`;
    expect(evaluate(`count((1 to 1000) ! ${each})`, { limits: { nodes: 400 } })).toBe('3000');
  });

  test('depth needs no stack', () => {
    const json = `parse-json(string-join(((1 to 15000) ! '[{"k":', '1', (1 to 15000) ! '}]')))`;
    const arrays = 'fold-left(1 to 15000, 7, function($a, $i) { [$a] })';
    expect(evaluate(`deep-equal(${json}, ${json}), count(map:find(${json}, 'k')?*), data(${arrays})`)).toBe(
      'true 15000 7',
    );
  });

  test.each([
    'fold-left(1 to 40, 1, function($s, $i) { insert-before($s, 1, $s) })',
    'fold-left(1 to 40, [1], function($a, $i) { array:join(($a, $a)) })',
    'for-each(1 to 500, function($i) { 1 to 500 })',
    'fold-left(1 to 5000, map {}, function($m, $i) { map:put($m, $i, 0) => map:put(-$i, 0) })?*',
    'fold-left(1 to 5000, [], function($a, $i) { array:append($a, 0) => array:append(0) })?1',
    `json-to-xml('[' || string-join(1 to 2000, ',') || ']')/*/*`,
    `parse-xml-fragment(string-join((1 to 2000) ! '<b/>'))/*`,
  ])('%s meets limits.nodes', (select) => {
    expect(evaluate(`count(${select})`, { limits: { nodes: 1000 } })).toBe('LIMIT_EXCEEDED');
  });
});
