// From its second model on, a stylesheet runs code that reads lists of plain objects by itself.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AdapterFactory, parseXml, StringAdapter, toXml } from '../../src/index.js';
import { READERS, sheet, thrownBy, viewWith } from './inner.js';

const valueOf = (select) => `<xsl:value-of select="${select}"/>`;

class Shape {
  constructor(own) {
    Object.assign(this, own);
  }
  get c() {
    return this.a;
  }
  b() {}
}
class Square extends Shape {}
class Converted extends Shape {
  toJSON() {
    return { a: 'converted' };
  }
}
class Listed extends Shape {
  *[Symbol.iterator]() {
    yield this.a;
  }
}
class Registered extends Shape {
  toString() {
    return 'registered';
  }
}
const MAKERS = [
  (own) => own,
  (own) => Object.assign(Object.create(null), own),
  (own) => Object.assign(new Error('failed'), own),
  (own) => Object.assign(new Date(0), own),
  (own) => new Map(Object.entries(own)),
  (own) => Object.defineProperty(new Shape(own), 'c', { value: 'hidden' }),
  ...[Shape, Square, Converted, Listed, Registered].map((Class) => (own) => new Class(own)),
];

describe.each(READERS)('%s readers', (readers) => {
  const viewOf = (body, top) => viewWith(readers, sheet(`<xsl:for-each select="l/item">${body}</xsl:for-each>`, top));

  test('a getter runs once, and only if it is named', () => {
    const reads = [];
    const item = {
      get a() {
        return reads.push('a');
      },
      get b() {
        return reads.push('b') && { c: 5 };
      },
      get unused() {
        return reads.push('unused');
      },
    };
    expect(viewOf(`<p>${valueOf('a')}${valueOf('a + b/c')}${valueOf('count(b | a)')}</p>`).render({ l: [item] })).toBe(
      '<p>162</p>',
    );
    expect(reads).toEqual(['a', 'b']);
  });

  test('what is hidden or inherited stays so', () => {
    const item = Object.defineProperty(Object.create({ up: 1 }), 'hid', { value: 1 });
    expect(viewOf(`<p>${valueOf('concat(up, hid, constructor, hid/x, __proto__)')}</p>`).render({ l: [item] })).toBe(
      '<p/>',
    );
  });

  test('a getter that throws is named by its path', () => {
    const item = {
      get a() {
        throw new Error('no');
      },
    };
    expect(thrownBy(() => viewOf(valueOf('a')).render({ l: [{}, item] })).path).toBe('l[1].a');
  });

  test('a cycle is marked', () => {
    const item = { b: [] };
    item.a = item.b[0] = item;
    expect(viewOf(valueOf('concat(a/@cycle, b/item/@cycle)')).render({ l: [item] })).toBe('truetrue');
  });

  test.each([
    {},
    { excludeProperties: ['b', 'a.c'] },
    { excludeProperties: ['a[0]', 'c[*].a'] },
    { excludeProperties: ['a[*]', /c\.a$/] },
    { includeProperties: ['l[*].a[*].c', 'l[*].a.b', 'l[*].c'] },
  ])('instances of classes look as their XML does, with the filters %j', (filters) => {
    const adapters = new AdapterFactory(filters);
    adapters.registerAdapterType(Registered, StringAdapter);
    const fields = ['a', 'b', 'c', 'a/b', 'a/c', 'c/a', 'count(a/item)', 'item'].map(valueOf).join('|');
    const body = `<xsl:for-each select="l/item">${fields}<xsl:for-each select="a/item">(${fields})</xsl:for-each>
      <xsl:copy-of select="."/></xsl:for-each>`;
    const { bean } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, fc.nat(99), tie('bean'), fc.array(tie('value'), { maxLength: 2 })),
      bean: fc
        .tuple(fc.constantFrom(...MAKERS), fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [] }))
        .map(([make, own]) => make({ ...own })),
    }));
    const makeView = () => viewWith(readers, sheet(body), { adapters });
    const view = makeView();
    const agrees = (l) =>
      void expect((readers === 'general' ? makeView() : view).render({ l })).toBe(
        view.transform(parseXml(toXml({ l }, { adapters }))),
      );
    fc.assert(fc.property(fc.array(bean, { maxLength: 3 }), agrees), {
      seed: 7,
      numRuns: readers === 'general' ? 20 : 150,
    });
  });

  test.each(['', '<xsl:strip-space elements="*"/>'])('a value looks as its XML does %s', (top) => {
    const makeView = () =>
      viewOf(
        `<p a="{a}{b}"><i>${valueOf('a')}</i>${valueOf("concat(b/a, a = b, a = 'true', sum(b/item/a), 1 div a)")}
       <xsl:for-each select="a/item">${valueOf('b')}</xsl:for-each>${valueOf('count(.//a)')}</p>
     <xsl:variable name="v"><i>${valueOf('a')}</i></xsl:variable>${valueOf('string-length($v)')}`,
        top,
      );
    const odd = fc.constantFrom(' ', '\0', '\uD800', '<&"', -0, NaN, 1e21, 2 ** 31, null, undefined, new Date(0));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(odd, fc.boolean(), fc.integer(), fc.double(), fc.string({ unit: 'binary', maxLength: 3 })),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [] }),
      ),
    }));
    const list = fc.array(fc.record({ a: value, b: value }, { noNullPrototype: true }), { maxLength: 3 });
    const view = makeView();
    const agrees = (l) =>
      void expect((readers === 'general' ? makeView() : view).render({ l })).toBe(
        view.transform(parseXml(toXml({ l }))),
      );
    fc.assert(fc.property(list, agrees), { seed: 7, numRuns: readers === 'general' ? 100 : 500 });
  });
});
