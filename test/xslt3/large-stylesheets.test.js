import { describe, expect, it } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { errorOf, sheet } from '../xslt/sheet.js';

const run = (body, source) =>
  new XsltEngine()
    .compile(sheet(`<xsl:output omit-xml-declaration="yes"/>${body}`, 'version="3.0" expand-text="yes"'))
    .transform(source);

describe('many searches of one document', () => {
  const rows = Array.from({ length: 200 }, (_, i) => `<row${i % 50 ? '' : ` flag="${i}"`}><a><b>${i}</b></a></row>`);
  const source = `<table flag="top"><part>${rows.slice(0, 120).join('')}</part><part>${rows.slice(120).join('')}</part></table>`;
  const misses = ['m', 'n', 'o', 'p', 'q', 'r'].map((name) => `{exists(//${name})}`).join('');

  it.each([
    ['count(//b)', '200'],
    ['/table/part ! count(.//b)', '120 80'],
    ['/table/part ! (.//b)[1]', '0 120'],
    ['/table/part ! exists(.//b[. = 130])', 'false true'],
    ['//@flag', 'top 0 50 100 150'],
    ['/table/part[2]//@flag', '150'],
    ['/table//@flag[. = "top"]', 'top'],
    ['count((//b)[7]//b)', '0'],
  ])('give for %s the same before and after the index is made', (path, expected) => {
    const page = run(`<xsl:template match="/">{${path}}|${misses}|{${path}}</xsl:template>`, source);
    expect(page.split('|')).toEqual([expected, 'false'.repeat(6), expected]);
  });
});

it('tells many rules apart by an attribute, of the node or of its parent', () => {
  const rules = ['a', 'b', 'c', 'd', 'e', 'f', 'g'].map(
    (key) =>
      `<xsl:template match="v[@key = '${key}']" priority="2">${key}<xsl:next-match/></xsl:template>` +
      `<xsl:template match="list[@key = '${key}']/v" priority="1">(${key})</xsl:template>`,
  );
  const source = '<list key="g"><v key="c"/><v/><set key="a"><v key="b"/></set></list>';
  expect(run(rules.join(''), source)).toBe('c(g)(g)b');
});

it('runs a very long template in parts, which see the variables before them', () => {
  const turns = Array.from({ length: 300 }, (_, i) => i);
  const steps = turns.map(
    (i) => `<xsl:variable name="v" select="${i ? '$v + 1' : 'count(*)'}"/>
      <xsl:if test="$v mod 2 = 0"><e a="{$v}" b="{position()}" c="{name(*)}" d="{$v * 2}" e="{last()}"/></xsl:if>`,
  );
  const expected = turns.filter((i) => i % 2).map((i) => `<e a="${i + 1}" b="1" c="r" d="${2 * i + 2}" e="1"/>`);
  expect(run(`<xsl:template match="/">${steps.join('')}</xsl:template>`, '<r/>')).toBe(expected.join(''));
});

describe('the declared type of a template', () => {
  const typed = (as, body) =>
    `<xsl:template match="r" as="${as}">${body}</xsl:template><xsl:template match="e"><e><xsl:apply-templates/></e></xsl:template>`;

  it('lets a fitting result pass', () => {
    expect(run(typed('element(e)+', '<xsl:apply-templates/>'), '<r><e><r><e>x</e></r></e><e/></r>')).toBe(
      '<e><e>x</e></e><e/>',
    );
  });

  it.each([
    ['element()', '<r><e/><e/></r>'],
    ['element()', '<r/>'],
    ['element(f)*', '<r><e/></r>'],
    ['element()*', '<r>text</r>'],
    ['element()', '<r><e><r><e/><e/></r></e></r>'],
    ['empty-sequence()', '<r><e/></r>'],
  ])('refuses for %s what %s gives', (as, source) => {
    expect(errorOf(() => run(typed(as, '<xsl:apply-templates/>'), source)).code).toBe('XTTE0505');
  });
});

it('computes a variable only on the ways that read it', () => {
  const body = `<xsl:template match="r"><xsl:variable name="n" select="Q{http://www.w3.org/2001/XMLSchema}integer(@n)"/>
    <xsl:choose><xsl:when test="@n = 'none'">-</xsl:when><xsl:otherwise>{$n + 1}</xsl:otherwise></xsl:choose></xsl:template>`;
  expect(run(body, '<l><r n="none"/><r n="4"/></l>')).toBe('-5');
});

it('keeps a recursion off the call stack when it passes through a variable that a part reads', () => {
  const filler = '<xsl:if test="$n lt 0"><p>{$n + 1}</p></xsl:if>'.repeat(1000);
  const call = (n) => `<xsl:call-template name="odd"><xsl:with-param name="n" select="${n}"/></xsl:call-template>`;
  const odd = `<xsl:template name="odd"><xsl:param name="n"/>
    <xsl:variable name="below">${call('$n - 1')}</xsl:variable>
    <xsl:if test="$n mod 2 = 1"><xsl:if test="$n lt 0">${filler}</xsl:if>{$below + 1}</xsl:if>
    <xsl:if test="$n mod 2 = 0">{if ($n = 0) then 0 else $below}</xsl:if>
  </xsl:template>`;
  expect(run(`<xsl:template match="/">${call(5000)}</xsl:template>${odd}`, '<r/>')).toBe('2500');
});
