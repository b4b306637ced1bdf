import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JsonReader } from '../../src/xslt/loader/json-reader.js';
import { parseJson } from '../../src/xslt/loader/json.js';
import { damaged } from './dtd-arbitrary.js';
import { refusal } from './reading.js';

test.each([
  ['a byte order mark', Buffer.from('\uFEFF{"a":"é"}'), { a: 'é' }],
  ['UTF-16', Buffer.from('\uFEFF{"a":"é"}', 'utf16le'), { a: 'é' }],
  ['UTF-16 without a mark', Buffer.from('["é"]', 'utf16le').swap16(), ['é']],
  ['JSON Lines', '{"a":1}\r\n\r\n{"a":2}\r3\n', [{ a: 1 }, { a: 2 }, 3]],
  [
    'long integers',
    '[9007199254740991,9007199254740993,-12345678901234567890,9007199254740993.0]',
    [2 ** 53 - 1, 9007199254740993n, -12345678901234567890n, 9007199254740993n],
  ],
  [
    'long fractions and strings',
    '[0.12345678901234567890," 12345678901234567890"]',
    [0.12345678901234568, ' 12345678901234567890'],
  ],
])('reads %s', (_, source, expected) => expect(parseJson(source)).toEqual(expected));

test('one record is a list if the name of the file says so', () => {
  expect(parseJson('{"a":1}\n', { file: 'log.JSONL' })).toEqual([{ a: 1 }]);
  expect(parseJson('[{"a":1}]', { file: 'log.jsonl' })).toEqual([{ a: 1 }]);
  expect(parseJson('[1,2]', { file: 'rows.jsonl' })).toEqual([[1, 2]]);
});

test('__proto__ is only a key', () => {
  expect(Object.entries(parseJson('{"__proto__":{"a":12345678901234567890}}'))).toEqual([
    ['__proto__', { a: 12345678901234567890n }],
  ]);
});

test.each([
  [' ', '1:2', /empty/],
  ['{\r\n"a": 1,\r\n}', '2:7', /no comma before }/],
  ["{'a': 1}", '1:2', /double quotes/],
  ['{a: 1}', '1:2', /name in double quotes/],
  ['[1 // one\n]', '1:4', /no comments/],
  ['[NaN]', '1:2', /null/],
  ['[01]', '1:2', /number/],
  ['["C:\\data"]', '1:5', /backslash/],
  ['["a\nb"]', '1:4', /line break/],
  ['{"a":1}\n{"a":', '2:6', /cut short/],
  ['{"a":1},\n{"a":2}', '1:8', /several values/],
  [Buffer.from('["\xE9 "]', 'latin1'), '1:3', /not UTF-8/],
  ['['.repeat(100_000), '1:100001', /cut short/],
])('refuses broken JSON (%#)', (source, place, cause) => {
  const error = refusal(() => parseJson(source, { file: 'a.json' }));
  expect(error.message).toMatch(cause);
  expect(`${error.file}:${error.line}:${error.column}`).toBe(`a.json:${place}`);
});

test('our reader agrees with JSON.parse', () => {
  const attempt = (read) => {
    try {
      return JSON.stringify(read(), (_, value) => (typeof value === 'bigint' ? Number(value) : value));
    } catch (error) {
      return error instanceof SyntaxError || error.code === 'MALFORMED_JSON' ? 'refused' : error;
    }
  };
  const property = fc.property(fc.oneof(fc.json(), fc.json().chain(damaged)), (text) => {
    expect(attempt(() => new JsonReader(text).readAll())).toBe(attempt(() => [JSON.parse(text)]));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
