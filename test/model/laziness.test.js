import { describe, expect, it } from 'vitest';
import { AdapterFactory, textAdapter } from '../../src/index.js';
import { factoryWith, READERS, sheet, viewWith } from './inner.js';

const valuesOf = (...expressions) => expressions.map((select) => `<xsl:value-of select="${select}"/>`).join(';');

function watched(reads, values) {
  const bean = {};
  for (const [key, value] of Object.entries(values)) {
    Object.defineProperty(bean, key, { get: () => (reads.push(key), value), enumerable: true });
  }
  return bean;
}

describe.each(READERS)('a stylesheet with %s readers', (readers) => {
  const render = (body, model, adapters) => viewWith(readers, sheet(body), { adapters }).render(model);

  it('runs each getter that it names once, and no other', () => {
    const reads = [];
    const bean = () => watched(reads, { a: 1, b: 's', c: undefined, 'd e': 2, f: {}, unused: 0 });
    const steps = valuesOf('a', 'a + a', 'name(a)', 'b', 'c', 'count(c)', 'd_x0020_e', 'd_x0020_e', 'name(f | b)');
    const body = `${steps}|<xsl:for-each select="list/item">${steps}</xsl:for-each>`;
    expect(render(body, Object.assign(bean(), { list: [bean()] }))).toBe('1;2;a;s;;0;2;2;b|1;2;a;s;;0;2;2;b');
    expect(reads.join()).toBe('a,b,c,d e,f,a,b,c,d e,f');
  });

  it('does not run a getter again for a wildcard', () => {
    const reads = [];
    expect(render(valuesOf('b', 'c', 'count(* | b)'), watched(reads, { a: 1, b: 2, c: undefined }))).toBe('2;;2');
    expect(reads).toEqual(['b', 'c', 'a']);
  });

  it('counts and indexes a list without reading the rest of it', () => {
    const reads = [];
    const list = new Proxy(new Array(1e6).fill(7), {
      get: (array, key) => (/^\d+$/.test(String(key)) && reads.push(key), array[key]),
    });
    const adapters = new AdapterFactory({ excludeProperties: ['secret'] });
    expect(render(valuesOf('count(list/item)', 'list/item[500]'), { list }, adapters)).toBe('1000000;7');
    expect(reads).toEqual(['499']);
  });

  it('takes the start of an endless iterator', () => {
    function* naturals() {
      for (let n = 1; ; n++) yield n;
    }
    expect(render(valuesOf('n/item[3]', 'n/item'), { n: naturals() })).toBe('3;1');
  });

  it('sees nothing hidden or inherited, in a list or outside one', () => {
    const bean = Object.defineProperty(Object.assign(Object.create({ up: 1 }), { no: 1 }), 'hid', { value: 1 });
    const steps = ['up', 'hid', 'no', 'constructor', '__proto__'].flatMap((key) => [`a/${key}`, `b/item/${key}`]);
    const adapters = new AdapterFactory({ excludeProperties: ['no'] });
    expect(render(valuesOf(`count(${steps.join('|')})`), { a: bean, b: [bean] }, adapters)).toBe('0');
  });

  it('honours an adapter for a leaf that it only prints', () => {
    const adapters = factoryWith(
      Number,
      textAdapter((n) => n.toFixed(2)),
    );
    expect(render(valuesOf('a', 'b/item/a'), { a: 1, b: [{ a: 2 }] }, adapters)).toBe('1.00;2.00');
  });
});
