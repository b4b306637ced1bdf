import { describe, expect, test } from 'vitest';
import { engineWith, errorOf, root, sheet, TEXT, transform, XSL } from './sheet.js';

const EXSLT = ['common', 'math', 'strings'].map((name) => `xmlns:${name}="http://exslt.org/${name}"`).join(' ');
const valueOf = (select) => `<xsl:value-of select="${select}"/>`;
const textOf = (declarations) => transform(sheet(TEXT + declarations, EXSLT), '<a><b>1</b><b>2</b></a>');

describe('what libxslt and Xalan both refuse', () => {
  test.each([
    ['XPATH_SYNTAX', '<xsl:template match="(a | b)"/>'],
    ['XPATH_SYNTAX', '<xsl:template match="(/)"/>'],
    ['XPATH_SYNTAX', '<xsl:variable name="v"/><xsl:template match="id($v)"/>'],
    ['UNKNOWN_PREFIX', '<xsl:output method="p:pdf"/>'],
    ['CIRCULAR_DEFINITION', '<xsl:param name="v" select="$v"/>'],
    [
      'CIRCULAR_DEFINITION',
      `<xsl:variable name="v" select="concat(1, -$w)"/><xsl:variable name="w">${valueOf('$v')}</xsl:variable>`,
    ],
    [
      'CIRCULAR_DEFINITION',
      `<xsl:variable name="v"><xsl:apply-templates select="/"/></xsl:variable>${root(valueOf('$v'))}`,
    ],
    ['TYPE_MISMATCH', root(`<xsl:if test="a | 'b'"/>`)],
  ])('%s: %s', (code, declarations) => {
    expect(errorOf(() => textOf(declarations)).code).toBe(code);
  });

  test('an XSLT element as a simplified stylesheet', () => {
    expect(errorOf(() => engineWith().compile(`<xsl:if ${XSL} xsl:version="1.0"/>`)).code).toBe('NOT_A_STYLESHEET');
  });
});

describe('what runs as in libxslt', () => {
  const fragment = '<xsl:variable name="f"><n>4</n></xsl:variable>';

  test.each([
    ['stray text in a choice', root('<xsl:choose>x<xsl:when test="a">y</xsl:when>z</xsl:choose>'), 'y'],
    ['stray text in a call', root('<xsl:apply-templates select="a/b">x</xsl:apply-templates>'), '12'],
    ['a fragment for the node-set of an EXSLT function', fragment + root(valueOf('math:max($f)')), '4'],
    ['a node-set of the empty string', root(valueOf("count(common:node-set('')/self::text())")), '1'],
    ['a replacement that leaves nothing', root(valueOf("count(strings:replace('a', 'a', ''))")), '1'],
    ['a circle that a condition breaks', `<xsl:variable name="v" select="a or $v"/>${root(valueOf('$v'))}`, 'true'],
    ['a wrong union that is not reached', root(`<xsl:if test="z">${valueOf('a | 1')}</xsl:if>x`), 'x'],
  ])('%s', (_, declarations, text) => {
    expect(textOf(declarations)).toBe(text);
  });

  test.each(['a | $s', 'a | $p', 'a | $p | a', '$p | a'])('a string is no side of a union, in test="%s"', (union) => {
    const bindings = `<xsl:variable name="s" select="'x'"/><xsl:param name="p" select="'x'"/>`;
    expect(errorOf(() => textOf(bindings + root(`<xsl:if test="${union}">y</xsl:if>`))).code).toBe('TYPE_MISMATCH');
  });

  test('a string is still no node-set', () => {
    expect(errorOf(() => textOf(root(valueOf("math:max('4')")))).code).toBe('TYPE_MISMATCH');
  });
});
