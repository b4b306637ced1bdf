import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IN_TEXT, IN_URI_ATTRIBUTE } from '../../src/dom/write/escaping.js';
import { Markup } from '../../src/dom/write/markup.js';
import { PageBuffer } from '../../src/dom/write/page-buffer.js';
import { Budget } from '../../src/errors/budget.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { XsltEngine } from '../../src/index.js';

const allowed = (text) => text.replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');
const entities = (text) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('\r', '&#13;');
const BY_HAND = new Map([
  [IN_TEXT, (text) => entities(allowed(text).replaceAll('&', '&amp;'))],
  [
    IN_URI_ATTRIBUTE,
    (text) => entities(allowed(text).replace(/&(?!\{)/g, '&amp;')).replace(/["\x80-\u{10FFFF}]/gu, encodeURIComponent),
  ],
]);

// U+7FF5 as the fourth character of markup makes a NaN of the four.
const character = fc.constantFrom(...'aaa <>&{"\r\n\0é€翵😀', '\uD800', '\uDC00', '\uFFFF');
const text = fc
  .tuple(fc.string({ unit: character, maxLength: 6 }), fc.constantFrom(1, 1, 20, 90, 3000))
  .map(([unit, times]) => unit.repeat(times));
const write = fc.tuple(fc.nat(1), text, fc.oneof(text, fc.integer(), fc.nat(120)), fc.constantFrom(...BY_HAND.keys()));

test('two pages that are written in turns come out as by adding strings', () => {
  const agrees = (writes) => {
    const pages = [0, 1].map(() => new PageBuffer(new Budget(DEFAULT_LIMITS)));
    const expected = ['', ''];
    for (const [page, markup, value, escaping] of writes) {
      pages[page].put(new Markup(markup), value, escaping);
      expected[page] += markup + BY_HAND.get(escaping)(String(value));
    }
    return pages.every((page, i) => page.finish() === expected[i]);
  };
  expect(
    fc.check(fc.property(fc.array(write, { maxLength: 40, size: 'max' }), agrees), { seed: 3 }).counterexample,
  ).toBeNull();
});

test.each([
  ['ASCII', 'a'],
  ['Latin-1', 'é'],
  ['pairs of surrogates', '😀'],
  ['a long text', 'é'.repeat(200)],
  ['a script that is guarded', '<script>&lt;/script></script>'],
])('the bytes of a long page with %s are those of its text', (_, content) => {
  for (const version of ['1.0', '3.0']) {
    for (const output of ['', 'indent="yes"', 'encoding="UTF-16LE"']) {
      const view = new XsltEngine().compile(
        `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
          <xsl:output method="html" ${output}/><xsl:template match="b"><p><div/>${content}</p></xsl:template>
        </xsl:stylesheet>`,
      );
      const source = `<a>${'<b/>'.repeat(3000)}</a>`;
      const expected = Buffer.from(view.transform(source), output.includes('16') ? 'utf16le' : 'utf8');
      expect(expected.equals(view.transformToBytes(source))).toBe(true);
    }
  }
});
