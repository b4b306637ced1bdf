import { expect, test } from 'vitest';
import { BARE_XML, engineWith, root, sheet, transform, XSL } from './sheet.js';

const run = (body, attributes) => transform(sheet(BARE_XML + root(body), attributes));

test.each([
  ['an attribute after a child (§7.1.3)', '<a><b/><xsl:attribute name="x">1</xsl:attribute></a>', '<a><b/></a>'],
  ['an attribute with no name (§7.1.3)', '<a><xsl:attribute name="{1}">1</xsl:attribute></a>', '<a/>'],
  ['an element in an attribute (§7.1.3)', '<a><xsl:attribute name="x">1<b>2</b>3</xsl:attribute></a>', '<a x="13"/>'],
  [
    'an element with no name (§7.1.2)',
    '<a><xsl:element name="1"><xsl:attribute name="x">1</xsl:attribute><b y="2"/></xsl:element></a>',
    '<a><b y="2"/></a>',
  ],
  ['an instruction named xml (§7.3)', '<a><xsl:processing-instruction name="xml"/></a>', '<a/>'],
  [
    '"?>" in an instruction (§7.3)',
    '<xsl:processing-instruction name="p">?></xsl:processing-instruction>',
    '<?p ? >?>',
  ],
  ['hyphens in a comment (§7.4)', '<xsl:comment>a--b-</xsl:comment>', '<!--a- -b- -->'],
  ['a document that is not there (§12.1)', `<xsl:value-of select="count(document('missing.xml'))"/>`, '0'],
])('recovers from %s', (_, body, expected) => expect(run(body)).toBe(expected));

test.each(['<xsl:element name="no-such:name"/>', `<xsl:copy-of select="key('no-such-name', 1)"/>`])(
  '%s gives nothing, and is reported once',
  (body) => {
    const messages = [];
    const engine = engineWith({}, { onMessage: (text) => messages.push(text) });
    const stylesheet = engine.compile(sheet(BARE_XML + root(`<xsl:for-each select="//*">${body}</xsl:for-each>`)));
    expect(stylesheet.transform('<a><b/></a>')).toBe('');
    expect(messages).toEqual([expect.stringContaining('no-such')]);
  },
);

test('forwards-compatible mode passes over what is not reached (§2.5)', () => {
  const body = `<xsl:if test="0"><xsl:sequence/><xsl:value-of select="for $x in 1 return $x"/></xsl:if>
    <xsl:iterate><xsl:fallback>old</xsl:fallback></xsl:iterate>`;
  expect(transform(sheet(`<xsl:mode/>${BARE_XML}${root(body)}`, 'version="3.0"'))).toBe('old');
  expect(() => run('<xsl:sequence/>', 'version="3.0"')).toThrow(/no instruction xsl:sequence/);
});

test('a literal result element can be the whole stylesheet (§2.3)', () => {
  expect(transform(`<html xsl:version="1.0" ${XSL}><xsl:value-of select="a"/><br/></html>`, '<a>x</a>')).toBe(
    '<html>x<br></html>',
  );
});

test('an alias lets a stylesheet write a stylesheet (§7.1.1)', () => {
  const alias = '<xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>';
  expect(transform(sheet(BARE_XML + alias + root('<out:text/>'), 'xmlns:out="urn:out"'))).toBe(`<xsl:text ${XSL}/>`);
});
