import { describe, expect, it } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { errorOf } from '../xslt/sheet.js';
import { main, stylesheet } from './modules.js';

const compile = (text, options) => new XsltEngine({ language: '3.0', ...options }).compile(text);
const twice = (text) => text + text;
const callee = (param) => `<xsl:template name="t">${param}</xsl:template>`;
const loop = (body) => `<xsl:iterate select="1">${body}</xsl:iterate>`;

describe('static errors in instructions', () => {
  it.each([
    ['XTSE0010', '<xsl:valueof select="1"/>', 'Did you mean "xsl:value-of"?'],
    ['XTSE0010', '<xsl:when test="1"/>', 'must stand in xsl:choose'],
    ['XTSE0010', 'x<xsl:param name="p"/>', 'at the start of xsl:template'],
    ['XTSE0010', '<xsl:choose><xsl:otherwise/></xsl:choose>', 'needs an xsl:when'],
    ['XTSE0010', '<xsl:choose><xsl:otherwise/><xsl:when test="1"/></xsl:choose>', 'out of order'],
    ['XTSE0010', '<xsl:try>x</xsl:try>', 'needs an xsl:catch'],
    ['XTSE0010', '<xsl:if/>', 'needs the attribute "test"'],
    ['XTSE0010', '<xsl:on-empty/>x', 'must be the last'],
    ['XTSE0010', '<xsl:constructor version="4.0"/>', 'There is no element'],
    ['XTSE0020', '<xsl:message terminate="maybe"/>', '"yes" or "no"'],
    ['XTSE0020', '<xsl:number level="all"/>', '"single", "multiple" or "any"'],
    ['XTSE0090', '<xsl:value-of selct="1"/>', 'Did you mean "select"?'],
    ['XTSE0260', '<xsl:copy-of select="1">x</xsl:copy-of>', 'must be empty'],
    ['XTSE0280', '<xsl:variable name="q:v"/>', 'xmlns:q'],
    ['XTSE0620', '<xsl:variable name="v" select="1">x</xsl:variable>', 'not both'],
    ['XTSE0650', '<xsl:call-template name="t"/>', 'no template named "t"'],
    ['XTSE0710', '<a xsl:use-attribute-sets="s"/>', 'no attribute set "s"'],
    ['XTSE0805', '<a xsl:expand-txt="yes"/>', 'Did you mean "xsl:expand-text"?'],
    ['XTSE0808', '<a xsl:exclude-result-prefixes="q"/>', 'xmlns:q'],
    ['XTSE1080', '<xsl:for-each-group select="1"/>', 'exactly one of'],
    ['XTSE1660', '<xsl:copy validation="strict"/>', 'schema-aware'],
    ['XTSE3120', loop('<xsl:break/>x'), 'last thing'],
    ['XTSE3120', loop('<a><xsl:break/></a>'), 'last thing'],
    ['XTSE3130', loop('<xsl:next-iteration><xsl:with-param name="p"/></xsl:next-iteration>'), 'no parameter "p"'],
    ['XTSE3520', loop('<xsl:param name="p" as="xs:int"/>'), 'first value'],
    ['XPST0008', '<xsl:variable name="total"/><a b="{$totl}"/>', 'Did you mean "$total"?'],
    ['XPST0008', '<xsl:try><xsl:variable name="v"/><xsl:catch select="$v"/></xsl:try>', 'no variable $v'],
    ['XPST0008', '<a xsl:expand-text="yes">x {$v}</a>', '(in "x {$v}")'],
    ['XPST0017', '<xsl:sequence select="uppercase(1)"/>', 'Did you mean "upper-case"?'],
    ['XPST0017', '<xsl:sequence select="substring(1)"/>', 'takes 2 or 3 arguments, not 1'],
    ['XPST0017', '<xsl:sequence select="f:g()"/>', 'option "functions"'],
    ['XPST0017', `<a xsl:use-when="key('k', 1)"/>`, 'cannot be called here'],
  ])('%s: %s', (code, body, message) => {
    expect(errorOf(() => compile(stylesheet(main(body))))).toMatchObject({
      code,
      line: 1,
      message: expect.stringContaining(message),
    });
  });
});

describe('static errors in declarations', () => {
  it.each([
    ['XTSE0080', '<xsl:variable name="xs:v"/>'],
    ['XTSE0120', 'text'],
    ['XTSE0130', '<data/>'],
    ['XTSE0270', '<xsl:strip-space elements="f:*"/><xsl:preserve-space elements="Q{urn:f}*"/>'],
    ['XTSE0340', '<xsl:template match="a/.."/>'],
    ['XTSE0340', '<xsl:template match="a | ."/>'],
    ['XTSE0340', '<xsl:template match="id(@a)"/>'],
    ['XTSE0500', '<xsl:template name="t" mode="m"/>'],
    ['XTSE0545', '<xsl:mode on-no-match="fail"/><xsl:mode on-no-match="deep-skip"/>'],
    ['XTSE0550', '<xsl:template match="a" mode="m Q{}m"/>'],
    ['XTSE0580', callee(twice('<xsl:param name="p"/>'))],
    ['XTSE0630', twice('<xsl:variable name="v"/>')],
    ['XTSE0660', twice(callee(''))],
    ['XTSE0680', callee('') + main('<xsl:call-template name="t"><xsl:with-param name="p"/></xsl:call-template>')],
    ['XTSE0690', callee('<xsl:param name="p" required="yes"/>') + main('<xsl:call-template name="t"/>')],
    ['XTSE0720', '<xsl:attribute-set name="s" use-attribute-sets="s"/>'],
    ['XTSE0740', '<xsl:function name="g"/>'],
    ['XTSE0770', twice('<xsl:function name="f:g"/>')],
    ['XTSE1060', '<xsl:template match="a[current-group()]"/>'],
    ['XTSE1222', '<xsl:key name="k" match="a" use="1"/><xsl:key name="k" match="a" use="1" composite="yes"/>'],
    ['XTSE1295', '<xsl:decimal-format zero-digit="1"/>'],
    ['XTSE1300', '<xsl:decimal-format decimal-separator=","/>'],
    ['XTSE1560', '<xsl:output indent="yes"/><xsl:output indent="no"/>'],
    ['XTSE1590', '<xsl:output use-character-maps="c"/>'],
    ['XTSE1600', '<xsl:character-map name="c" use-character-maps="c"/>'],
    ['XTSE1650', '<xsl:import-schema/>'],
    ['XTSE3300', '<xsl:mode use-accumulators="a"/>'],
    ['XPST0008', '<xsl:variable name="v" select="$v"/>'],
  ])('%s: %s', (code, declarations) => {
    expect(errorOf(() => compile(stylesheet(declarations))).code).toBe(code);
  });
});

it('marks the place inside an expression', () => {
  const error = errorOf(() => compile(stylesheet(main('\n<xsl:if test="1 + $nothing"/>'))));
  expect(error).toMatchObject({ line: 2, column: 19, frame: expect.stringContaining('$nothing') });
});

it.each([
  '<xsl:output indent="yes"/><xsl:output indent="true"/>',
  '<xsl:template match="(a | b)[1]//@c except $v/d"/><xsl:variable name="v" select="/"/>',
  '<xsl:later version="4.0"/><f:data><xsl:anything use-when="?"/></f:data>',
  main('<xsl:value-of version="4.0" later="yes"/>'),
  main('<xsl:value-of version="1.0" select="f:missing()"/>'),
  main(loop('<xsl:try><xsl:if test="1"><xsl:break/></xsl:if><xsl:catch><xsl:next-iteration/></xsl:catch></xsl:try>')),
])('accepts %s', (declarations) => {
  expect(compile(stylesheet(declarations)).backend).toBe('native');
});

it('refuses an accumulator rule that asks for its own result', () => {
  const accumulator = (phase) =>
    stylesheet(`<xsl:accumulator name="a" initial-value="0">
    <xsl:accumulator-rule match="*" phase="${phase}" select="1 + accumulator-before('a')"/></xsl:accumulator>`);
  expect(errorOf(() => compile(accumulator('start'))).code).toBe('XTDE3400');
  expect(compile(accumulator('end')).backend).toBe('native');
});

it.each([
  ['XTTE0505', '<xsl:template name="t" as="xs:double">hello</xsl:template>'],
  ['XTTE0570', callee('<xsl:variable name="v" as="xs:date">hello</xsl:variable><xsl:sequence select="$v"/>')],
  ['XTTE0600', callee('<xsl:param name="p" as="xs:integer" select="1.5"/>')],
  [
    'XTDE1162',
    callee(`<xsl:variable name="t" as="text()">t</xsl:variable><xsl:copy-of select="document('a.xml', $t)"/>`),
  ],
])('leaves %s to the run', (code, template) => {
  expect(errorOf(() => compile(stylesheet(template)).transform(undefined, { template: 't' })).code).toBe(code);
});

it.each([
  ["if (name() = 'x') then 1 else ", '', '2'],
  ['$a := name(), ', 'let ', '$b := 2 return $b'],
])('runs a long chain of %s, and refuses an endless one', (link, start, end) => {
  const chain = (links) =>
    stylesheet(`<xsl:template match="/"><xsl:value-of select="${start}${link.repeat(links)}${end}"/></xsl:template>`);
  expect(compile(chain(250)).transform('<a/>', { output: { method: 'text' } })).toBe('2');
  expect(errorOf(() => compile(chain(20000))).code).toBe('LIMIT_EXCEEDED');
});
