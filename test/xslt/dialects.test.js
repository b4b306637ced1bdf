import { describe, expect, test } from 'vitest';
import { compileNative } from '../../src/xslt/compiler/index.js';
import { parseXml } from '../../src/index.js';
import { engineWith, errorOf, root, sheet, TEXT, transform } from './sheet.js';

const value = (expression) => `<xsl:value-of select="${expression}"/>`;
const guarded = (test, body) =>
  `<xsl:choose><xsl:when test="${test}">${body}</xsl:when><xsl:otherwise>old</xsl:otherwise></xsl:choose>`;
const LATER = value("upper-case('a')");

describe('what another processor would run', () => {
  test.each([
    ['function-available', root(guarded("function-available('upper-case')", LATER))],
    ['a test of the version', root(guarded("system-property('xsl:version') >= 2", value('for $a in 1 return $a')))],
    ['element-available', root(guarded("element-available('xsl:sequence')", '<xsl:sequence select="1"/>'))],
    [
      'an earlier branch',
      root(
        `<xsl:choose><xsl:when test="system-property('xsl:version') = 1">old</xsl:when><xsl:otherwise>${LATER}</xsl:otherwise></xsl:choose>`,
      ),
    ],
    ['the same expression', root(guarded("function-available('exists') and exists(a)", 'new'))],
    ['a variable', `<xsl:variable name="v" select="system-property('xsl:version')"/>${root(guarded('$v>1', LATER))}`],
    [
      'every call of its template',
      `<xsl:template name="t">${LATER}</xsl:template>${root(guarded("function-available('upper-case')", '<xsl:call-template name="t"/>'))}`,
    ],
  ])('may stand behind %s', (_, declarations) => {
    expect(transform(sheet(TEXT + declarations))).toBe('old');
  });

  test('fails if it is reached', () => {
    const stylesheet = engineWith().compile(sheet(root(guarded("function-available('concat')", LATER))));
    expect(errorOf(() => stylesheet.transform('<a/>')).code).toBe('UNKNOWN_FUNCTION');
  });

  test.each([
    root(guarded('false()', LATER)),
    `<xsl:template name="t">${LATER}<xsl:call-template name="t"/></xsl:template>${root('<xsl:call-template name="t"/>')}`,
    root(`<xsl:choose><xsl:when test="b">${LATER}</xsl:when><xsl:when test="function-available('a')"/></xsl:choose>`),
  ])('is an error at load without a guard: %#', (declarations) => {
    expect(errorOf(() => engineWith().compile(sheet(declarations))).code).toBe('UNKNOWN_FUNCTION');
  });
});

test('xsl:choose ends at a stray instruction, as in libxslt, with one warning', () => {
  const messages = [];
  const body = `<xsl:choose><xsl:when test="b">b</xsl:when><xsl:otherwise>other</xsl:otherwise>${value('1')}</xsl:choose>`;
  const stylesheet = engineWith({}, { onMessage: (text) => messages.push(text) }).compile(sheet(TEXT + root(body)));
  expect([stylesheet.transform('<a/>'), stylesheet.transform('<a/>', { mode: '#default' })]).toEqual([
    'other',
    'other',
  ]);
  expect(messages).toEqual([expect.stringMatching(/warning: .* xsl:value-of and what follows it are ignored/)]);
});

describe('a stylesheet that stands in for the browser’s', () => {
  const linked = (declarations, version, source) =>
    engineWith({ 'v.xsl': sheet(TEXT + declarations, `version="${version}"`) }, { backend: 'auto' })
      .loadFor('<?xml-stylesheet href="v.xsl"?><a/>', 'file:///site/in.xml')
      .transform(source);
  const staysAt1 = (declarations, attributes = '') =>
    compileNative(parseXml(sheet(declarations, `version="3.0" ${attributes}`)), undefined, {
      auto: true,
      asBrowser: true,
    }) !== undefined;

  test('follows the 1.0 rules whatever it declares', () => {
    expect(linked(root(value('l/n')), '3.0', '<l><n>1</n><n>2</n></l>')).toBe('1');
  });

  test('sorts as Chromium does', () => {
    const body = `<xsl:for-each select="l/n"><xsl:sort/>${value('.')};</xsl:for-each>`;
    const names = ['b', 'a', 'A', 'B', 'é', '_x', 'z', 'a b', 'ab'].map((name) => `<n>${name}</n>`).join('');
    expect(linked(root(body), '1.0', `<l>${names}</l>`)).toBe('_x;A;a;a b;ab;B;b;é;z;');
  });

  test.each([
    [root(LATER)],
    [root(value('if (a) then 1 else 2'))],
    [root(value('xs:integer(a)')), 'xmlns:xs="http://www.w3.org/2001/XMLSchema"'],
    [root('<xsl:for-each-group select="a" group-by="."/>')],
    [root('<xsl:value-of select="a" separator=","/>')],
    [root('<p><xsl:attribute name="a" select="1"/></p>')],
    [root('{a}'), 'expand-text="yes"'],
    [root(value('a')), 'xpath-default-namespace="urn:a"'],
    ['<xsl:mode on-no-match="shallow-copy"/>'],
    ['<xsl:template match="a" mode="#all"/>'],
    [`${root(value('$v/a'))}<xsl:variable name="v"><a/></xsl:variable>`],
  ])('needs a later version for %s %s', (declarations, attributes) => {
    expect(staysAt1(declarations, attributes)).toBe(false);
  });

  test.each([
    root(guarded("function-available('upper-case')", LATER)),
    root('<xsl:sequence select="1"><xsl:fallback>1</xsl:fallback></xsl:sequence>'),
    '<xsl:output method="html" html-version="5"/>',
    root('<link rel="preload" as="font"/>'),
  ])('needs none for %s', (declarations) => {
    expect(staysAt1(declarations)).toBe(true);
  });
});

test('a linked stylesheet that needs 3.0 gets it, and still sorts by collation', () => {
  const body = '<xsl:for-each select="tokenize(l)"><xsl:sort select="."/>{.};</xsl:for-each>';
  const engine = engineWith(
    { 'v.xsl': sheet(TEXT + root(body), 'version="3.0" expand-text="yes"') },
    { backend: 'auto' },
  );
  const stylesheet = engine.loadFor('<?xml-stylesheet href="v.xsl"?><a/>', 'file:///site/in.xml');
  expect(stylesheet.transform('<l>Zug Évian basel</l>')).toBe('basel;Évian;Zug;');
});

describe('an error under the 3.0 rules', () => {
  const failure = (body, language) =>
    errorOf(() =>
      engineWith({}, { backend: 'auto', language })
        .compile(sheet(root(body), 'version="2.0"'))
        .transform('<a><b>x</b><b>y</b></a>'),
    );

  test.each([
    [value('string-length(a/b)'), 'XPTY0004'],
    [value('a/b[1] + 1'), 'FORG0001'],
    ['<xsl:if test="a" colour="red"/>', 'XTSE0090'],
  ])('suggests the 1.0 rules for %s', (body, code) => {
    expect(failure(body)).toMatchObject({ code, line: 1, message: expect.stringContaining("language: '1.0'") });
  });

  test('does not, if they would fail too, or if 3.0 was asked for', () => {
    const errors = [
      failure(value('upper-case(a/b)')),
      failure(value('$none')),
      failure('<p xmlns:f="urn:f" a="{f:none()}"/>'),
      failure(value('a/b[1] + 1'), '3.0'),
    ];
    for (const { message } of errors) expect(message).not.toContain('language');
  });
});

// The expected tags are those of xsltproc, which also puts a space in front of "/>".
describe('XHTML', () => {
  const DOCTYPE = { 'doctype-public': '-//W3C//DTD XHTML 1.0 Strict//EN', 'doctype-system': 'strict.dtd' };
  const attributes = Object.entries(DOCTYPE)
    .map(([name, text]) => `${name}="${text}"`)
    .join(' ');
  const body = `<html xmlns="http://www.w3.org/1999/xhtml"><p/><br/><i>${value('b')}</i><b><xsl:if test="b">b</xsl:if></b><xsl:copy-of select="*"/></html>`;
  const expected = '<p></p><br/><i></i><b></b><a xmlns=""></a></html>';

  test('with a document type of 1.0, only void elements go without an end tag', () => {
    expect(transform(sheet(`<xsl:output method="xml" ${attributes}/>${root(body)}`))).toContain(expected);
    expect(transform(sheet(`<xsl:output method="xml"/>${root(body)}`), '<a/>', { output: DOCTYPE })).toContain(
      expected,
    );
  });

  test('written as HTML, a script is not escaped, and cannot be ended by its text', () => {
    const script = `<script xmlns="http://www.w3.org/1999/xhtml">a &lt; b &amp;&amp; "${value('.')}"</script>`;
    const page = transform(sheet(`<xsl:output method="html"/>${root(script)}`), '<a>&lt;/script></a>');
    expect(page).toContain('>a < b && "<\\/script>"</script>');
  });
});
