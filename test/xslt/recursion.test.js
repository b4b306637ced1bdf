import { expect, test } from 'vitest';
import { engineWith, errorOf, root, sheet, TEXT, transform } from './sheet.js';

const call = (name, n) =>
  `<xsl:call-template name="${name}"><xsl:with-param name="n" select="${n}"/></xsl:call-template>`;
const countDown = (name, next, after = '') =>
  `<xsl:template name="${name}"><xsl:param name="n"/><xsl:choose><xsl:when test="$n = 0">end</xsl:when>
   <xsl:otherwise><xsl:if test="true()">${call(next, '$n - 1')}${after}</xsl:if></xsl:otherwise></xsl:choose></xsl:template>`;
const run = (templates, turns) => transform(sheet(TEXT + root(call('a', turns)) + templates));

test('a tail call takes a million turns', () => expect(run(countDown('a', 'a'), 1e6)).toBe('end'));

test('so do two templates that call each other last', () => {
  expect(run(countDown('a', 'b') + countDown('b', 'a'), 1e6)).toBe('end');
});

test('tail calls do not count against a low limit', () => {
  const engine = engineWith({}, { limits: { recursion: 10 } });
  const stylesheet = (after) => sheet(TEXT + root(call('a', 100)) + countDown('a', 'b') + countDown('b', 'a', after));
  expect(engine.compile(stylesheet('')).transform('<a/>')).toBe('end');
  expect(() => engine.compile(stylesheet('.')).transform('<a/>')).toThrow(/limits\.recursion is 10/);
});

test('a walk from sibling to sibling is a tail call', () => {
  const walk = '<xsl:template match="i">.<xsl:apply-templates select="following-sibling::i[1]"/></xsl:template>';
  const stylesheet = sheet(TEXT + root('<xsl:apply-templates select="l/i[1]"/>') + walk);
  expect(transform(stylesheet, `<l>${'<i/>'.repeat(50_000)}</l>`)).toHaveLength(50_000);
});

test('other recursion goes far deeper than the call stack', () => {
  expect(run(countDown('a', 'a', '.'), 20_000)).toBe(`end${'.'.repeat(20_000)}`);
});

test('past the limit, the template is named', () => {
  const error = errorOf(() => run(countDown('a', 'a', '.'), -1));
  expect(error.code).toBe('LIMIT_EXCEEDED');
  expect(error.message).toMatch(/name="a".*limits\.recursion/);
});

test('a function recurses as deep', () => {
  const sum = `<func:function name="my:sum"><xsl:param name="n"/><xsl:choose>
    <xsl:when test="$n = 0"><func:result select="0"/></xsl:when>
    <xsl:otherwise><func:result select="$n + my:sum($n - 1)"/></xsl:otherwise></xsl:choose></func:function>`;
  const attributes = 'xmlns:func="http://exslt.org/functions" xmlns:my="urn:my" extension-element-prefixes="func"';
  expect(transform(sheet(TEXT + sum + root('<xsl:value-of select="my:sum(10000)"/>'), attributes))).toBe('50005000');
});

test('a deep source is copied', () => {
  const identity = '<xsl:template match="*"><xsl:copy><xsl:apply-templates/></xsl:copy></xsl:template>';
  const source = `${'<a>'.repeat(9000)}x${'</a>'.repeat(9000)}`;
  expect(transform(sheet(`<xsl:output omit-xml-declaration="yes"/>${identity}`), source)).toBe(source);
});
