// Ready markup works out its indentation ahead, and a leaf is copied in one step. Plain code sends events for both.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../src/dom/read/parse-document.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { XsltEngine } from '../../src/index.js';
import { compileNative } from '../../src/xslt/compiler/index.js';
import { Runner } from '../../src/xslt/runtime/runner.js';

const { environment } = new XsltEngine();
const parse = (text) => parseDocument(text, { limits: DEFAULT_LIMITS, baseUri: 'file:///a.xml', positions: true });

const LEAVES = [
  'a&lt;',
  '<xsl:value-of select="@text"/>',
  '<xsl:value-of select="@text" disable-output-escaping="yes"/>',
  '<xsl:if test="@text">x</xsl:if>',
  '<xsl:comment>c</xsl:comment>',
  '<xsl:apply-templates select="again"/>',
  '<xsl:apply-templates select="/*/data"/>',
  '<xsl:copy-of select="/*/data"/>',
  '<xsl:for-each select="/*/data//*"><xsl:copy><xsl:value-of select="."/></xsl:copy></xsl:for-each>',
  '<xsl:element name="{\'div\'}"><p/></xsl:element>',
  '<s:svg xmlns:s="urn:s"><s:g/></s:svg>',
];
const NAMES = 'div div div p ul b br pre script head title'.split(' ');
const ATTRIBUTES = ['', '', '', 'id="{@text}"', 'xml:space="preserve"'];
const { element } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 4 }, fc.constantFrom(...LEAVES), tie('element'), tie('element'), tie('loop')), {
      maxLength: 3,
    })
    .map((parts) => parts.join('')),
  loop: tie('content').map((inner) => `<xsl:for-each select="again">${inner}</xsl:for-each>`),
  element: fc
    .tuple(fc.constantFrom(...NAMES), fc.constantFrom(...ATTRIBUTES), tie('content'))
    .map(([name, attribute, inner]) => `<${name} ${attribute}>${inner}</${name}>`),
}));

const DATA =
  '<data><p>&lt;</p><b>x</b><br>y</br><p a="1">z</p><p/><script>&lt;</script><pre>\n</pre>' +
  '<n:p xmlns:n="urn:n"><n:p>1</n:p><p xmlns="urn:d"><p>2</p><p xmlns="">3</p></p></n:p></data>';
const SOURCES = [
  `<again>${DATA}<again><again text="t"/></again></again>`,
  `<again text="t">${DATA}<again/></again>`,
].map(parse);
/** Deeper than the deepest indentation. */
const DEEP = parse(`${'<again>'.repeat(40)}<again text="t"/>${'</again>'.repeat(40)}`);

function expectSame(output, rule, source, options) {
  const stylesheet = parse(`<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:output ${output}/><xsl:template match="again">${rule}</xsl:template>
    <xsl:template match="@*|node()"><xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy></xsl:template>
  </xsl:stylesheet>`);
  const [optimised, plain] = [false, true].map((plain) => {
    const runner = new Runner(compileNative(stylesheet, undefined, { plain }), environment);
    return source.map((each) => runner.transform(each, options).text);
  });
  expect(optimised).toEqual(plain);
}

test.each([
  ['method="xml" indent="yes"'],
  ['method="html" indent="yes"'],
  ['method="html" indent="no"'],
  ['method="xml" indent="yes" cdata-section-elements="p"'],
  ['method="xml" indent="yes"', { output: { indent: 'no' } }],
  ['method="xml"', { output: { indent: 'yes' } }],
])('with <xsl:output %s/> and the options %j, optimised code writes what plain code writes', (output, options) => {
  fc.assert(
    fc.property(element, (rule) => expectSame(output, rule, SOURCES, options)),
    { seed: 1, numRuns: Number(process.env.OPTIMISED_CASES ?? 40) },
  );
});

test.each(['<xsl:apply-templates/>', '<xsl:apply-templates/><xsl:value-of select="*/*/@text"/>'])(
  'the same holds past the deepest indentation, with %s',
  (content) => expectSame('indent="yes"', `<a><b><c/>${content}</b><d/></a>`, [DEEP]),
);
