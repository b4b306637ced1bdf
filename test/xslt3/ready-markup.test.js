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
