// From its second model on, a stylesheet runs code that reads lists of plain objects by itself.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseXml, toXml } from '../../src/index.js';
import { READERS, sheet, thrownBy, viewWith } from './inner.js';

const valueOf = (select) => `<xsl:value-of select="${select}"/>`;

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
