import { describe, expect, test } from 'vitest';
import { engineWith, root, sheet, transform } from './sheet.js';

const run = (output, body, source) => transform(sheet(`<xsl:output ${output}/>${root(body)}`), source);
const BARE = 'omit-xml-declaration="yes"';

describe('xsl:output (XSLT 1.0 §16)', () => {
  test.each([
    ['', '<a/>', '<?xml version="1.0" encoding="UTF-8"?>\n<a/>'],
    ['', '<xsl:comment>c</xsl:comment><HTML><br/></HTML>', '<!--c--><HTML><br></HTML>'],
    [BARE, 'x<html><br/></html>', 'x<html><br/></html>'],
    [
      'standalone="yes" encoding="US-ASCII"',
      '<a b="é">€</a>',
      '<?xml version="1.0" encoding="US-ASCII" standalone="yes"?>\n<a b="&#233;">&#8364;</a>',
    ],
    [`${BARE} doctype-public="p" doctype-system="s"`, '<a/>', '<!DOCTYPE a PUBLIC "p" "s">\n<a/>'],
    [
      `${BARE} cdata-section-elements="c"`,
      '<a><c>]]&gt;&lt;</c>&lt;</a>',
      '<a><c><![CDATA[]]]]><![CDATA[><]]></c>&lt;</a>',
    ],
    [`${BARE} indent="yes"`, '<a><b><c/></b><p>x<i/></p></a>', '<a>\n  <b>\n    <c/>\n  </b>\n  <p>x<i/></p>\n</a>\n'],
    [BARE, '<a b="&#9;&#10;">&#13;.</a>', '<a b="&#9;&#10;">&#13;.</a>'],
    ['method="HTML"', '<input checked="" value=""/>', '<input checked value="">'],
    ['method="text"', '<a b="c">&lt;<xsl:comment>c</xsl:comment>&amp;</a>', '<&'],
    [
      'method="html"',
      '<head><title/></head>',
      '<head><meta http-equiv="Content-Type" content="text/html; charset=UTF-8"><title></title></head>',
    ],
    [
      'method="html"',
      '<option selected="{\'selected\'}"/><script>a&lt;b</script>',
      '<option selected></option><script>a<b</script>',
    ],
    ['method="html"', '<a href="{\'é\'}" title="&amp;{{x}}"/>', '<a href="%C3%A9" title="&{x}"></a>'],
    [
      'method="html" doctype-system="about:legacy-compat"',
      '<html/>',
      '<!DOCTYPE html SYSTEM "about:legacy-compat">\n<html></html>',
    ],
  ])('%s writes %s', (output, body, expected) => expect(run(output, body)).toBe(expected));
});

describe('text stays text', () => {
  const pieces = '<xsl:for-each select="a/*"><xsl:value-of select="."/></xsl:for-each>';
  const source = (...texts) => `<a>${texts.map((text) => `<t>${text.replaceAll('<', '&lt;')}</t>`).join('')}</a>`;

  test.each([
    ['method="html"', `<script>${pieces}</script>`, ['<', '/scr', 'ipt>'], '<script><\\/script></script>'],
    ['method="html"', `<style>${pieces}</style>`, ['</', 'STYLE>'], '<style><\\/STYLE></style>'],
    ['method="html"', `<style>${pieces}</style>`, ['</no', 'script>'], '<style><\\/noscript></style>'],
    [BARE, `<xsl:comment>${pieces}</xsl:comment>`, ['-', '-', '>'], '<!--- ->-->'],
    [BARE, `<xsl:processing-instruction name="p">${pieces}</xsl:processing-instruction>`, ['?', '>'], '<?p ? >?>'],
    [`${BARE} cdata-section-elements="c"`, `<c>${pieces}</c>`, [']', ']', '>'], '<c><![CDATA[]]]]><![CDATA[>]]></c>'],
  ])('when it comes in pieces: %s %s', (output, body, texts, expected) => {
    expect(run(output, body, source(...texts))).toBe(expected);
  });

  test('in generated code', () => {
    const text = '";throw 1;//*/`${x}\\\u2028</script>';
    const escaped = text.replaceAll('"', '&quot;').replaceAll('<', '&lt;');
    const body = `<xsl:value-of select="'${escaped}'"/><xsl:apply-templates select="*"/>`;
    const rule = `<xsl:template match="*['${escaped}']">${escaped}</xsl:template>`;
    expect(transform(sheet(`<xsl:output method="text"/>${root(body)}${rule}`))).toBe(text + text);
  });

  test.each(['__proto__', 'constructor', 'c', 'out', 'node', 'function', 'a.b-c'])('%s is only a name', (name) => {
    const stylesheet = sheet(
      `<xsl:output method="text"/><xsl:param name="${name}" select="'default'"/><xsl:key name="${name}" match="${name}" use="1"/>
       ${root(`<xsl:apply-templates mode="${name}"><xsl:with-param name="${name}" select="$${name}"/></xsl:apply-templates>`)}
       <xsl:template match="${name}" name="${name}" mode="${name}" xmlns:${name}="urn:x"><xsl:param name="${name}"/>
         <xsl:value-of select="concat($${name}, count(key('${name}', 1) | ${name}:x), function-available('${name}:${name}'))"/>
       </xsl:template>`,
    );
    expect(transform(stylesheet, `<${name}/>`, { params: {} })).toBe('default1false');
    expect(transform(stylesheet, `<${name}/>`, { params: { [name]: 'given' } })).toBe('given1false');
  });
});

test('exsl:document has settings of its own, and goes to onDocument', () => {
  const body = '<a><exsl:document href="{name(*)}.html" method="html"><br/></exsl:document><br/></a>';
  const attributes = 'xmlns:exsl="http://exslt.org/common" extension-element-prefixes="exsl"';
  const stylesheet = engineWith().compile(sheet(`<xsl:output ${BARE}/>${root(body)}`, attributes));
  const documents = [];
  expect(stylesheet.transform('<x/>', { onDocument: (...document) => documents.push(document) })).toBe('<a><br/></a>');
  expect(documents).toEqual([['x.html', '<br>']]);
  expect(() => stylesheet.transform('<x/>')).toThrow(/onDocument/);
});
