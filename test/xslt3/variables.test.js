// The expected values are those of Saxon-HE 12.5.
import { describe, expect, it } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { errorOf, sheet } from '../xslt/sheet.js';

const ATTRIBUTES =
  'version="3.0" expand-text="yes" xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="#all"';

function run(body, top = '') {
  const text = sheet(
    `<xsl:output method="text"/><xsl:template match="r"><o>${body}</o></xsl:template>${top}`,
    ATTRIBUTES,
  );
  return new XsltEngine({ onMessage() {} }).compile(text).transform('<r v="abc"><!--5--><a/><a/></r>');
}

describe('a variable that would fail', () => {
  const bad = '<xsl:variable name="v" select="xs:integer(@v)"/>';

  it.each([
    '<xsl:for-each select="none">{$v}</xsl:for-each>ok',
    '<xsl:if test="none">{$v}</xsl:if><xsl:if test="other">{$v}</xsl:if>ok',
    '{if (none and $v = 1) then 1 else "ok"}',
    '{none[$v = 1]}ok',
  ])('is not computed for %s', (body) => expect(run(bad + body)).toBe('ok'));

  it('fails where it is read, and xsl:try does not catch that', () => {
    expect(errorOf(() => run(`${bad}<xsl:for-each select="a">{$v}</xsl:for-each>`)).code).toBe('FORG0001');
    const tried = '<xsl:for-each select="a"><xsl:try select="$v"><xsl:catch/></xsl:try></xsl:for-each>';
    expect(errorOf(() => run(bad + tried)).code).toBe('FORG0001');
  });
});

it('computes a variable that is read in a loop once', () => {
  const body = '<xsl:variable name="v"><e/></xsl:variable>{count(a ! $v | ())}';
  expect(run(body)).toBe('1');
});

it('computes a variable with the tunnel parameters of its own place', () => {
  const body = `<xsl:variable name="v"><xsl:call-template name="show"/></xsl:variable>
    <xsl:for-each select="a"><xsl:call-template name="pass">
      <xsl:with-param name="t" select="'inner'" tunnel="yes"/><xsl:with-param name="p" select="$v"/>
    </xsl:call-template></xsl:for-each>`;
  const top = `<xsl:template name="show"><xsl:param name="t" select="'none'" tunnel="yes"/>{$t}</xsl:template>
    <xsl:template name="pass"><xsl:param name="p"/>[{$p}]</xsl:template>`;
  expect(run(body, top)).toBe('[none][none]');
});

it('keeps the identity of a tree that holds only text', () => {
  const body = '<xsl:variable name="v">a</xsl:variable><xsl:variable name="w" select="$v"/>{$v is $w}';
  expect(run(body)).toBe('true');
});

it('takes the value of a comment for a string', () => {
  expect(run('{comment() = "5"} {xs:integer(comment()) + 1}')).toBe('true 6');
  expect(errorOf(() => run('{comment() * 2}')).code).toBe('XPTY0004');
});

it('lets empty text keep the values of two templates together', () => {
  const call = '<xsl:call-template name="one"/>';
  const top = '<xsl:template name="one"><xsl:sequence select="1"/></xsl:template>';
  expect(run(`${call}{none}${call}${call}`, top)).toBe('11 1');
});

it('copies an atomic value', () => expect(run('<xsl:copy select="1"/>')).toBe('1'));

it('keeps a grouping key untyped', () => {
  const body =
    '<xsl:for-each-group select="a" group-by="data(/r/comment()) ! xs:untypedAtomic(.)">{current-grouping-key() + 1}</xsl:for-each-group>';
  expect(run(body)).toBe('6');
});

it('gives the content of a terminating message as a document', () => {
  const message = '<xsl:message terminate="yes">a<b/></xsl:message>';
  const caught = '<xsl:catch xmlns:err="http://www.w3.org/2005/xqt-errors">{$err:value/*/name()}</xsl:catch>';
  expect(run(`<xsl:try>${message}${caught}</xsl:try>`)).toBe('b');
});
