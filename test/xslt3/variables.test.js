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

describe('a variable that is computed late sees the state of its own place', () => {
  const print = '<xsl:template name="print"><xsl:param name="s"/>[{$s}]</xsl:template>';

  it('also if another variable reads it', () => {
    const body = `<xsl:call-template name="page"><xsl:with-param name="t" select="'en'" tunnel="yes"/></xsl:call-template>`;
    const top = `<xsl:template name="page">
        <xsl:variable name="a"><xsl:call-template name="t"/></xsl:variable><xsl:variable name="b" select="upper-case($a)"/>
        <xsl:for-each select="a"><xsl:call-template name="print">
          <xsl:with-param name="t" select="'de'" tunnel="yes"/><xsl:with-param name="s" select="$b"/>
        </xsl:call-template></xsl:for-each>
      </xsl:template>
      <xsl:template name="t"><xsl:param name="t" tunnel="yes"/>{$t}</xsl:template>${print}`;
    expect(run(body, top)).toBe('[EN][EN]');
  });

  it('also if it reads the state in a let', () => {
    const body = '<xsl:for-each-group select="1 to 4" group-by="0"><xsl:call-template name="g"/></xsl:for-each-group>';
    const top = `<xsl:template name="g">
        <xsl:variable name="all" select="let $g := current-group() return count($g) + sum($g)"/>
        <xsl:for-each-group select="current-group()" group-by=". mod 2">
          <xsl:call-template name="print"><xsl:with-param name="s" select="$all"/></xsl:call-template>
        </xsl:for-each-group>
      </xsl:template>${print}`;
    expect(run(body, top)).toBe('[14][14]');
  });
});

describe('in a recursion too deep for the call stack', () => {
  const sum = (content) => `<xsl:function name="Q{f}sum" as="xs:integer">
    <xsl:param name="s" as="xs:string*"/>${content}</xsl:function>`;
  const body = `{Q{f}sum((1 to 5000) ! (if (. mod 2 = 0) then 'none' else '1'))}`;

  it('a variable that would fail is not computed', () => {
    const content = `<xsl:variable name="n" select="xs:integer($s[1])"/><xsl:sequence
      select="if (empty($s)) then 0 else Q{f}sum(tail($s)) + (if ($s[1] castable as xs:integer) then $n else 0)"/>`;
    expect(run(body, sum(content))).toBe('2500');
  });

  it('the recursion may pass through variables that its last step does not read', () => {
    const content = `<xsl:variable name="rest" select="Q{f}sum(tail($s))"/><xsl:variable name="more" select="$rest + 1"/>
      <xsl:sequence select="(if ($s[1] = '1') then $more else 0) + (if ($s[1] = 'none') then $more - 1 else 0)"/>`;
    expect(run(body, sum(content))).toBe('2500');
  });
});
