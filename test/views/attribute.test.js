import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { describe, expect, it } from 'vitest';
import { atRoot, compile, sheet, VERSIONS } from '../streaming/support.js';

describe.each(VERSIONS)('view:attribute in XSLT %s', (version) => {
  const view = (body) =>
    compile(
      sheet(version, atRoot(body), 'method="html" indent="no"').replace(
        ' xmlns:xsl',
        ' xmlns:view="urn:xslt-view" exclude-result-prefixes="view"$&',
      ),
    );

  it.each([
    [`<b><view:attribute name="@click" select="result/go"/></b>`, '<b @click="a(&quot;b&quot;)"></b>'],
    [
      `<b><view:attribute name="hx-on:click">x<xsl:value-of select="1"/></view:attribute>y</b>`,
      '<b hx-on:click="x1">y</b>',
    ],
    [
      `<b a="1"><view:attribute name=":{name(*)}.prop" select="2"/><view:attribute name="a"/></b>`,
      '<b a="" :result.prop="2"></b>',
    ],
    [
      `<xsl:variable name="v"><b><view:attribute name="(click)" select="1"/></b></xsl:variable><xsl:copy-of select="$v"/>`,
      '<b (click)="1"></b>',
    ],
    [`<xsl:value-of select="element-available('view:attribute')"/>`, 'true'],
  ])('%s', (body, expected) => expect(view(body).render({ go: 'a("b")' })).toBe(expected));

  it.each(['', 'a b', 'a>', 'a=', 'a/', "a'", 'xmlns', 'xmlns:a', 'a\u0085'])('refuses the name %j', (name) => {
    for (const written of [name, '{result}']) {
      const page = () => view(`\n<b><view:attribute name="${written}"/></b>`).render(name);
      expect(page).toThrow(expect.objectContaining({ code: 'INVALID_NAME', line: 2 }));
    }
  });

  it.each(['@click', ':class', 'hx-on:click', '(a)', 'plain'])('gives %s to a Document', (name) => {
    const stylesheet = view(`<b id="1"><view:attribute name="${name}">x</view:attribute></b>`);
    const element = stylesheet.transformToDocument('<a/>').documentElement;
    expect([element.getAttribute(name), element.getAttributeNS(null, name)]).toEqual(['x', 'x']);
    expect(String(element)).toBe(`<b id="1" ${name}="x"/>`);
  });

  it('reports a name that a Document cannot hold', () => {
    expect(() => view('<xmlns/>').transformToDocument('<a/>')).toThrow(
      expect.objectContaining({ name: 'XsltViewError', code: 'INVALID_NAME' }),
    );
  });

  it('refuses both select and content', () => {
    expect(() => view('<b><view:attribute name="a" select="1">x</view:attribute></b>')).toThrow(/view:attribute/);
  });

  it('writes one attribute of just that name, or none at all', () => {
    const stylesheet = view('<b><view:attribute name="{result}" select="1"/></b>');
    const names = fc.string({ unit: fc.constantFrom(...'a@:.[(#*-é <>"\'/=&\t\n'), maxLength: 4 });
    const holds = (name) => {
      let page;
      try {
        page = stylesheet.render(name);
      } catch (error) {
        return expect(error.code).toBe('INVALID_NAME');
      }
      expect(parseFragment(page).childNodes.map(({ attrs }) => attrs)).toEqual([[{ name, value: '1' }]]);
    };
    fc.assert(
      fc.property(names, (name) => void holds(name)),
      { seed: 1, numRuns: 300 },
    );
  });
});
