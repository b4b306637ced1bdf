import { describe, expect, it } from 'vitest';
import { XsltEngine } from '../../src/index.js';

const SOURCE = `<!DOCTYPE list [<!ELEMENT list ((item | note)*)><!ELEMENT item ( #PCDATA | b)*><!ELEMENT note ANY>]>
<list> <item> <b/> </item> <note> </note> </list>`;

function transform(version, declarations) {
  const engine = new XsltEngine({ resolver: () => SOURCE });
  const stylesheet = engine.compile(`<xsl:stylesheet version="${version}"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/>${declarations}</xsl:stylesheet>`);
  return stylesheet.transform(SOURCE);
}

const countTexts = (root) => `<xsl:template match="/"><xsl:value-of select="count(${root}//text())"/></xsl:template>`;

describe('white space in an element that the DTD allows no text', () => {
  it.each(['.', "document('other.xml')"])('is dropped from %s in XSLT 3.0, and kept in 1.0', (root) => {
    expect(transform('3.0', countTexts(root))).toBe('3');
    expect(transform('1.0', countTexts(root))).toBe('6');
  });

  it('is dropped beside what xsl:strip-space names', () => {
    expect(transform('3.0', `<xsl:strip-space elements="note"/>${countTexts('.')}`)).toBe('2');
  });
});

it('matches the document with document-node(), but not with child::document-node()', () => {
  const rules = (match) =>
    `<xsl:template match="${match}">root</xsl:template><xsl:template match="*">list</xsl:template>`;
  expect(transform('3.0', rules('document-node()'))).toBe('root');
  expect(transform('3.0', rules('child::document-node()'))).toBe('list');
});
