import fc from 'fast-check';
import { expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { writerSheet, XHTML } from './writer-cases.js';

const engine = new XsltEngine();

const LEAVES = [
  'a&lt;"',
  '<xsl:value-of select="$s"/>',
  '<xsl:sequence select="1, $s"/>',
  '<xsl:if test="$s">&#x85;x</xsl:if>',
  '<xsl:comment>c</xsl:comment>',
  '<s:svg xmlns:s="http://www.w3.org/2000/svg"><s:g/></s:svg>',
  '<p xmlns=""><br/></p>',
];
const ATTRIBUTES = [
  '',
  'href="e&#x301;/{$s}"',
  `title='"&#10;'`,
  'id="{$s}"',
  'checked="checked"',
  'http-equiv="Content-Type"',
];
const NAMES = 'p a br input keygen head meta script pre title'.split(' ');

const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(...LEAVES), tie('element'), tie('element')), { maxLength: 3 })
    .map((parts) => parts.join('')),
  element: fc
    .tuple(fc.constantFrom(...NAMES), fc.constantFrom(...ATTRIBUTES), tie('content'))
    .map(([name, attribute, inner]) => `<${name} ${attribute}>${inner}</${name}>`),
}));

// A tree reaches the writer as events alone.
test.each([
  ['method="xml"', ''],
  ['method="html"', ''],
  ['method="html"', XHTML],
  ['', XHTML],
  ['method="xml" indent="yes"', ''],
  ['method="html" indent="yes"', ''],
  ['method="html" indent="yes"', XHTML],
  ['method="xhtml" indent="yes"', XHTML],
  ['method="html" indent="yes" suppress-indentation="p"', ''],
  ['method="xhtml" html-version="5" escape-uri-attributes="no"', XHTML],
])('with <xsl:output %s/>, <html %s> is the same written at once and copied from a tree', (output, namespace) => {
  const property = fc.property(content, (inner) => {
    const page = `<html ${namespace}>${inner}</html>`;
    const body = `<xsl:param name="s" select="string(/result)"/><xsl:variable name="tree">${page}</xsl:variable>
      <xsl:result-document href="page">${page}</xsl:result-document><xsl:copy-of select="$tree"/>`;
    const view = engine.compile(writerSheet(output, body));
    for (const model of ['', '\né"<b>']) {
      let written;
      const copied = view.render(model, {
        template: 'Q{http://www.w3.org/1999/XSL/Transform}initial-template',
        onDocument: (_, text) => (written = text),
      });
      expect(written).toBe(copied);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

const IDENTITY =
  '<xsl:template match="@*|node()"><xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy></xsl:template>';
const SHALLOW = '<xsl:mode on-no-match="shallow-copy"/>';

test.each([
  [IDENTITY, '<a><b>&lt;</b><b c="1">x</b><b/><b xmlns="urn:d"><b>1</b><b xmlns="">2</b></b></a>'],
  [SHALLOW, '<n:a xmlns:n="urn:n"><n:b>1</n:b><b xmlns:m="urn:m">2</b></n:a>'],
  [`${IDENTITY}<xsl:template match="text()[. = 'x']"/>`, '<a><b>x</b><b>y</b></a>', '<a><b/><b>y</b></a>'],
  [`${SHALLOW}<xsl:template match="b/text()">z</xsl:template>`, '<a><b>x</b><c>y</c></a>', '<a><b>z</b><c>y</c></a>'],
  [
    `${SHALLOW}<xsl:template match="text()[. = 'x']" priority="1"><xsl:copy/></xsl:template><xsl:template match="text()"/>`,
    '<a><b>x</b><b>y</b></a>',
    '<a><b>x</b><b/></a>',
  ],
])('a leaf is copied as its rules say: %s', (rules, source, expected = source) => {
  const stylesheet = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:output omit-xml-declaration="yes"/>${rules}</xsl:stylesheet>`;
  expect(engine.compile(stylesheet).transform(source)).toBe(expected);
});
