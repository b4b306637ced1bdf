import { runInNewContext } from 'node:vm';
import { describe, expect, it, vi } from 'vitest';
import { AdapterFactory, textAdapter, toXml, XsltViewError } from '../../src/index.js';
import { factoryWith, inner, READERS, rendered, thrownBy } from './inner.js';

// Each row is source text, so that it can be evaluated in this realm and in another.
const ROWS = [
  [`'a<&'`, '<p>a&lt;&amp;</p>'],
  [`''`, '<p/>'],
  ['false', '<p>false</p>'],
  ['2n ** 64n', '<p>18446744073709551616</p>'],
  [`new String('s')`, '<p>s</p>'],
  ['new Number(1e21)', '<p>1000000000000000000000</p>'],
  ['new Boolean(false)', '<p>false</p>'],
  ['Object(1n)', '<p>1</p>'],
  ['1e-7', '<p>0.0000001</p>'],
  ['-0', '<p>0</p>'],
  ['NaN', '<p>NaN</p>'],
  ['-Infinity', '<p>-Infinity</p>'],
  ['null', '<p nil="true"/>'],
  ['undefined', ''],
  ['() => 1', ''],
  ['Symbol()', ''],
  ['[1, , undefined, () => 1]', `<p><item>1</item>${'<item nil="true"/>'.repeat(3)}</p>`],
  ['new Int16Array([-1])', '<p><item>-1</item></p>'],
  [`new Set(['a'])`, '<p><item>a</item></p>'],
  ['(function* () { yield 1; })()', '<p><item>1</item></p>'],
  ['({ *[Symbol.iterator]() { yield 1; } })', '<p><item>1</item></p>'],
  ['new Map([[1, undefined]])', '<p><entry><key>1</key><value nil="true"/></entry></p>'],
  ['new Date(0)', '<p>1970-01-01T00:00:00.000Z</p>'],
  ['new Date(NaN)', '<p nil="true"/>'],
  ['new Uint8Array([0, 104, 105]).subarray(1)', '<p>aGk=</p>'],
  ['new Uint8Array([104, 105]).buffer', '<p>aGk=</p>'],
  ['/a+/gi', '<p>/a+/gi</p>'],
  [
    `Object.assign(new TypeError('m'), { code: 7, sql: 'secret' })`,
    '<p><name>TypeError</name><message>m</message><code>7</code></p>',
  ],
  ['({ a: 1, toJSON() { return this; } })', '<p><a>1</a></p>'],
  ['({ toJSON: () => ({ a: 1, toJSON: () => 2 }) })', '<p><a>1</a></p>'],
  ['({ toJSON() {} })', ''],
  ['Object.assign([1], { toJSON: () => 2 })', '<p>2</p>'],
  [`({ nodeType: 1, nodeName: 'a' })`, '<p><nodeType>1</nodeType><nodeName>a</nodeName></p>'],
  ['Object.assign(Object.create(null), { a: 1 })', '<p><a>1</a></p>'],
  [`Object.defineProperty(Object.create({ inherited: 1 }), 'hidden', { value: 1 })`, '<p/>'],
  [`JSON.parse('{"__proto__":1,"constructor":2}')`, '<p><__proto__>1</__proto__><constructor>2</constructor></p>'],
  ['new (class Date { a = 1 })()', '<p><a>1</a></p>'],
  [`'a\\0\\ud800b\\uffff\\u{1F600}\\t'`, '<p>a\uFFFD\uFFFDb\uFFFD\u{1F600}\t</p>'],
];

describe('the XML of a value', () => {
  it.each(ROWS)('%s', (source, xml) => {
    expect(inner({ p: (0, eval)(source) })).toBe(xml);
    expect(inner(runInNewContext(`({ p: ${source} })`))).toBe(xml);
    for (const readers of READERS) expect(rendered(readers, (0, eval)(source)), readers).toBe(xml);
  });

  it('shows buffers and URLs as text, with or without a global Buffer', () => {
    const model = { b: Buffer.from('hi'), u: new URL('https://example.com/') };
    expect(inner(model)).toBe('<b>aGk=</b><u>https://example.com/</u>');
    vi.stubGlobal('Buffer', undefined);
    const xml = inner(model);
    vi.unstubAllGlobals();
    expect(xml).toContain('aGk=');
  });

  it('has own keys first, then getters from the nearest class, and calls no method', () => {
    class Base {
      get far() {
        return 'far';
      }
      get replaced() {
        return 'base';
      }
    }
    class Near extends Base {
      #secret = 'near';
      own = 1;
      get near() {
        return this.#secret;
      }
      replaced() {
        throw new Error('called');
      }
    }
    expect(inner(new Near())).toBe('<own>1</own><near>near</near><far>far</far>');
  });

  it.each([
    ['first name', 'first_x0020_name'],
    ['2024', '_x0032_024'],
    ['a:b', 'a_x003A_b'],
    ['', '_'],
    ['a b_x', 'a_x0020_b_x005F_x'],
    ['\u{F0000}', '_x0F0000_'],
  ])('escapes the key %j', (key, name) => {
    expect(inner({ [key]: 1 })).toBe(`<${name} key="${key}">1</${name}>`);
  });

  it('leaves keys that are names alone', () => {
    expect(inner({ max_x: 1, größe: 2, 'a-b.c': 3 })).toBe('<max_x>1</max_x><größe>2</größe><a-b.c>3</a-b.c>');
  });

  it('follows the nulls option', () => {
    expect(inner({ a: null, b: [null, 1] }, { nulls: 'omit' })).toBe('<b><item>1</item></b>');
    expect(inner({ a: null, b: [undefined] }, { nulls: 'text' })).toBe('<a>null</a><b><item>null</item></b>');
  });

  it('always has a root element', () => {
    expect(toXml(undefined)).toBe('<result nil="true"/>');
    expect(toXml(1, { rootName: 'a b' })).toBe('<a_x0020_b key="a b">1</a_x0020_b>');
    expect(toXml({ a: [1] }, { indent: true })).toBe('<result>\n  <a>\n    <item>1</item>\n  </a>\n</result>');
  });

  it('shows an iterator whole at each place, and reads it once', () => {
    const iterator = [1].values();
    expect(inner({ a: iterator, b: iterator })).toBe('<a><item>1</item></a><b><item>1</item></b>');
  });

  it('applies an adapter to dates of another realm', () => {
    const factory = factoryWith(Date, textAdapter(Number));
    expect(inner(runInNewContext('({ d: new Date(5) })'), factory)).toBe('<d>5</d>');
  });
});

describe('cycles', () => {
  it('keep only text and nil below the second occurrence', () => {
    const order = { id: 1, none: null, lines: [] };
    order.lines.push({ order });
    const flat = '<id>1</id><none nil="true"/>';
    expect(inner(order)).toBe(`${flat}<lines><item><order cycle="true">${flat}</order></item></lines>`);
  });

  it('are judged before toJSON', () => {
    const row = { toJSON: () => ({ id: 1, row }) };
    expect(inner(row)).toBe('<id>1</id><row cycle="true"><id>1</id></row>');
  });

  it('are found in lists and maps, and at any depth', () => {
    const list = [1];
    list.push(list);
    expect(inner(list)).toBe('<item>1</item><item cycle="true"><item>1</item></item>');
    const map = new Map();
    expect(inner(map.set('m', map))).toBe('<entry><key>m</key><value cycle="true"/></entry>');
    const ring = Array.from({ length: 100 }, () => ({}));
    ring.forEach((link, i) => (link.n = ring[i + 1] ?? ring[50]));
    expect(inner(ring[0])).toBe(`${'<n>'.repeat(99)}<n cycle="true"/>${'</n>'.repeat(99)}`);
  });

  it('are not objects that merely occur twice', () => {
    const shared = { a: [1] };
    expect(inner([shared, shared])).toBe('<item><a><item>1</item></a></item>'.repeat(2));
  });
});

describe('bad models', () => {
  const cause = new Error('no connection');
  const raise = () => {
    throw cause;
  };
  const getter = Object.defineProperty({}, 'total', { get: raise, enumerable: true });
  function* failing() {
    yield 1;
    raise();
  }

  it.each([
    ['orders[1].total', { orders: [1, getter] }],
    ['m["a.b"].total', { m: new Map([['a.b', getter]]) }],
    ['row', { row: { toJSON: raise } }],
    ['rows[1]', { rows: failing() }],
    ['p', { p: new Proxy({}, { ownKeys: raise }) }],
  ])('name %s and the cause', (path, model) => {
    const error = thrownBy(() => toXml(model));
    expect(error).toBeInstanceOf(XsltViewError);
    expect(error).toMatchObject({ code: 'PROPERTY_FAILED', path, cause });
    expect(error.message).toBe(`Reading ${path} failed: no connection`);
  });

  it.each([Promise.resolve(), runInNewContext('Promise.resolve()'), (async function* () {})()])(
    'say to await %o',
    (value) => {
      const error = thrownBy(() => toXml({ a: [value] }));
      expect(error).toMatchObject({ code: 'ASYNC_VALUE', path: 'a[0]', message: expect.stringContaining('await') });
      for (const readers of READERS) expect(thrownBy(() => rendered(readers, value)).code).toBe('ASYNC_VALUE');
    },
  );

  it.each([{ nulls: 'drop' }, { preset: 'x' }, { exclude: [] }, { excludeProperties: 'a' }, { limits: { nodes: 0 } }])(
    'refuse the options %o',
    (options) => expect(thrownBy(() => new AdapterFactory(options)).code).toBe('INVALID_ARGUMENT'),
  );
});
