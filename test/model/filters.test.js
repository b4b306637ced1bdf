import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pathReader } from '../../src/adapters/read-path.js';
import { toJsonText } from '../../src/adapters/to-json.js';
import { AdapterFactory, parseXml, textAdapter, toXml } from '../../src/index.js';
import { factoryWith, inner, thrownBy } from './inner.js';

const model = {
  user: { name: 'A', hash: 'h' },
  orders: [
    { id: 1, user: { hash: 'h' } },
    { id: 2, n: 3 },
  ],
  m: new Map([['hash', 'h']]).set('k', 1),
};
const shown = (options) => JSON.parse(toJsonText(model, new AdapterFactory(options)));

describe('filters', () => {
  it.each([
    [['user.name'], { user: { name: 'A' } }],
    [['user'], { user: model.user }],
    [['orders[*].id', 'm.k'], { orders: [{ id: 1 }, { id: 2 }], m: { k: 1 } }],
    [['orders[1]'], { orders: [model.orders[1]] }],
    [['*.name'], { user: { name: 'A' }, orders: [], m: {} }],
    [[], {}],
  ])('include %j', (includeProperties, expected) => expect(shown({ includeProperties })).toEqual(expected));

  it.each([
    ['hash', { user: { name: 'A' }, orders: [{ id: 1, user: {} }, model.orders[1]], m: { k: 1 } }],
    ['user.hash', { user: { name: 'A' }, orders: [{ id: 1, user: {} }, model.orders[1]], m: { hash: 'h', k: 1 } }],
    [/^(?:m|user|orders\[0\]|orders\[1\]\.n)$/g, { orders: [{ id: 2 }] }],
  ])('exclude %s', (path, expected) => expect(shown({ excludeProperties: [path] })).toEqual(expected));

  it('let an exclusion win, and never run a hidden getter', () => {
    const user = Object.defineProperty({ a: 1 }, 'b', { get: () => expect.unreachable(), enumerable: true });
    const options = { includeProperties: ['user.a', 'user.b'], excludeProperties: ['b'] };
    expect(inner({ user }, options)).toBe('<user><a>1</a></user>');
    expect(inner({ user }, { ...options, preset: 'struts', onWarning: expect.unreachable })).toBe(
      '<user><a>1</a></user>',
    );
  });

  it('of a derived factory add to those of its source, which stays as it is', () => {
    const base = factoryWith(
      Number,
      textAdapter((n) => `#${n}`),
      { includeProperties: ['a', 'b', 'c'] },
    );
    const derived = base.withFilters({ includeProperties: ['b', 'c', 'd'], excludeProperties: ['c'] });
    const value = { a: 1, b: 2, c: 3, d: 4 };
    expect(inner(value, derived)).toBe('<b>#2</b>');
    expect(inner(value, base)).toBe('<a>#1</a><b>#2</b><c>#3</c>');
  });
});

describe('property paths', () => {
  it('read properties, indexes and keys of maps', () => {
    expect(['user.name', 'orders[1].id', "m['k']", 'x.y'].map((path) => pathReader(path)(model))).toEqual([
      'A',
      2,
      1,
      undefined,
    ]);
  });

  it.each(['__proto__', 'constructor', 'user.toString', 'orders.map'])('do not reach %s', (path) => {
    expect(pathReader(path)(model)).toBeUndefined();
  });

  it.each(['', 'a..b', '.a', 'a[', 'a[b]', 'a[0]b', 'a.*'])('refuse %j', (path) => {
    expect(thrownBy(() => pathReader(path)).code).toBe('INVALID_PATH');
  });
});

describe('JSON', () => {
  it('agrees with JSON.stringify on what that can show', () => {
    const value = {
      s: 'a\0"',
      n: [-0, NaN, 1e21, undefined],
      b: Object(true),
      d: new Date(0),
      'a b': null,
      u: undefined,
    };
    expect(toJsonText(value)).toBe(JSON.stringify(value));
  });

  it('agrees with JSON.stringify on arbitrary data', () => {
    const values = fc.anything({
      withDate: true,
      withNullPrototype: true,
      withSparseArray: true,
      stringUnit: 'binary',
    });
    fc.assert(
      fc.property(values, (value) => toJsonText([value]) === JSON.stringify([value])),
      { seed: 1 },
    );
  });

  it('names the path of a getter that throws', () => {
    const line = Object.defineProperty({}, 'total', { enumerable: true, get: () => JSON.parse('') });
    expect(() => toJsonText({ lines: [1, line] })).toThrow(expect.objectContaining({ path: 'lines[1].total' }));
  });

  it('shows the rest as its XML does', () => {
    const value = { big: 2n ** 64n, set: new Set([1]), map: new Map([[{}, 1]]), xml: parseXml('<a b="1"/>') };
    value.self = value;
    expect(toJsonText(value)).toBe(
      '{"big":18446744073709551616,"set":[1],"map":[{"key":{},"value":1}],"xml":"<a b=\\"1\\"/>",' +
        '"self":{"big":18446744073709551616}}',
    );
  });
});

it('toXml refuses a filter that belongs on the factory', () => {
  expect(() => toXml({ key: 'k' }, { excludeProperties: ['key'] })).toThrow(/new AdapterFactory/);
});
