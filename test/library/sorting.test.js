import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sortKey, sortNodes } from '../../src/xslt/runtime/format/index.js';
import { run } from './evaluate.js';

function sorted(words, attributes) {
  const body = `<xsl:for-each select="item"><xsl:sort ${attributes}/><xsl:value-of select="concat(., ' ')"/></xsl:for-each>`;
  return run(body, { model: words.split(' ') }).trim();
}

describe('xsl:sort', () => {
  it.each([
    ['', 'b A 10 B 9 a', '10 9 a A b B'],
    ['case-order="upper-first"', 'b A B a', 'A a B b'],
    ['order="descending"', 'b C a', 'C b a'],
    ['', 'A_B AAB', 'AAB A_B'],
    ['', 'aab a_b', 'a_b aab'],
    ['', '𝒳 ｚ z', 'z ｚ 𝒳'],
    ['lang="de"', 'z ä b', 'ä b z'],
    ['lang="sv"', 'z ä b', 'b z ä'],
    ['lang="sv_SE"', 'z ä b', 'b z ä'],
    ['lang="de" case-order="upper-first"', 'ä Ä', 'Ä ä'],
    ['lang="{\'no such language\'}"', 'z ä b', 'ä b z'],
    ['data-type="number" select="1 div ."', '1 0 2', '0 2 1'],
    ['data-type="number"', '10 y -1 x 9', 'y x -1 9 10'],
    ['data-type="{\'number\'}" order="descending"', '10 y 1.0 x 1', '10 1.0 1 y x'],
  ])('with %s puts %s in order', (attributes, words, expected) => {
    expect(sorted(words, attributes)).toBe(expected);
  });

  it('is stable over several keys, like the sort of JavaScript', () => {
    const rows = fc.array(fc.tuple(fc.nat(3), fc.constantFrom('a', 'b', 'ab', '')), { maxLength: 120, size: 'max' });
    const check = (list) => {
      const numbers = sortKey(
        list.map(([number]) => number),
        'number',
        'descending',
      );
      const texts = sortKey(list.map(([, text]) => text));
      const expected = list.toSorted((a, b) => b[0] - a[0] || a[1].localeCompare(b[1], 'en'));
      const places = (order) => order.map((row) => list.indexOf(row));
      expect(places(sortNodes(list, [numbers, texts]))).toEqual(places(expected));
    };
    fc.assert(fc.property(rows, check), { seed: 1 });
  });

  it('orders plain English as Intl does, though it does not load it', () => {
    const words = fc.array(fc.string({ unit: fc.constantFrom(...'aAbBZ 01'), maxLength: 4 }));
    const check = (list, caseFirst) => {
      const key = sortKey(list, 'text', undefined, 'en-US', `${caseFirst}-first`);
      expect(sortNodes(list, [key])).toEqual(list.toSorted(new Intl.Collator('en-US', { caseFirst }).compare));
    };
    fc.assert(fc.property(words, fc.constantFrom('upper', 'lower'), check), { seed: 1, numRuns: 300 });
  });
});
