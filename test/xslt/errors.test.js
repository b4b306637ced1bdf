import { describe, expect, test } from 'vitest';
import { engineWith, errorOf, root, sheet, transform } from './sheet.js';

const valueOf = (select) => `<xsl:value-of select="${select}"/>`;
const unused = (body) => `<xsl:template match="never">${body}</xsl:template>`;

describe('static errors are reported at load, even in a template that never runs', () => {
  test.each([
    ['XPATH_SYNTAX', /Expected "]"/, unused(valueOf('a[1'))],
    ['XPATH_SYNTAX', /not closed/, unused('<a b="{1"/>')],
    ['XPATH_SYNTAX', /parent axis/, '<xsl:template match="a/.."/>'],
    ['UNKNOWN_PREFIX', /"p"/, unused(valueOf('p:a'))],
    ['UNKNOWN_VARIABLE', /Did you mean "\$total"/, unused(`<xsl:variable name="total"/>${valueOf('$totla')}`)],
    [
      'UNKNOWN_TEMPLATE',
      /Did you mean "footer"/,
      `<xsl:template name="footer"/>${unused('<xsl:call-template name="foter"/>')}`,
    ],
    ['UNKNOWN_FUNCTION', /Did you mean "substring"/, unused(valueOf('subString(1, 2)'))],
    ['UNKNOWN_INSTRUCTION', /Did you mean "xsl:for-each"/, unused('<xsl:foreach select="a"/>')],
    ['WRONG_ARGUMENT_COUNT', /takes 2 to 3 arguments, not 1/, unused(valueOf('substring(1)'))],
    ['INVALID_STYLESHEET', /needs the attribute "test"/, unused('<xsl:if/>')],
    ['INVALID_STYLESHEET', /Did you mean "select"/, unused('<xsl:apply-templates selct="a"/>')],
    ['INVALID_STYLESHEET', /must stand in xsl:choose/, unused('<xsl:when test="1"/>')],
    ['INVALID_STYLESHEET', /must stand in a template/, valueOf('1')],
    ['INVALID_STYLESHEET', /not both/, '<xsl:variable name="v" select="1">x</xsl:variable>'],
    ['DUPLICATE_NAME', /"t"/, '<xsl:template name="t"/><xsl:template name="t"/>'],
    ['DUPLICATE_NAME', /already bound/, unused('<xsl:variable name="v"/><xsl:variable name="v"/>')],
    ['CIRCULAR_DEFINITION', /uses itself/, '<xsl:attribute-set name="s" use-attribute-sets="s"/>'],
  ])('%s %s', (code, message, declarations) => {
    const error = errorOf(() => engineWith().compile(sheet(`\n${declarations}`)));
    expect(error).toMatchObject({ code, line: 2, message: expect.stringMatching(message) });
  });

  test('with the column and a frame', () => {
    const line = unused(valueOf('1 + $x'));
    const { column, frame } = errorOf(() => engineWith().compile(sheet(`\n${line}\n`)));
    expect(column).toBe(line.indexOf('$x') + 1);
    expect(frame.split('\n').slice(-2)).toEqual([`2 | ${line}`, `  | ${'^'.padStart(column)}`]);
  });
});

describe('run-time errors', () => {
  test.each([
    ['TYPE_MISMATCH', root(`<xsl:variable name="f"><a/></xsl:variable>${valueOf('$f/a')}`)],
    [
      'CIRCULAR_DEFINITION',
      `<xsl:variable name="a" select="$b"/><xsl:variable name="b" select="$a"/>${root(valueOf('$a'))}`,
    ],
    ['CIRCULAR_DEFINITION', `<xsl:key name="k" match="a" use="key('k', 1)"/>${root(valueOf("key('k', 1)"))}`],
    ['UNKNOWN_DECLARATION', root(valueOf("format-number(1, '0', 'none')"))],
    ['UNKNOWN_FUNCTION', root(valueOf('xsl:none()'))],
    ['TERMINATED', root('<xsl:message terminate="yes">stop</xsl:message>')],
  ])('%s', (code, declarations) => {
    expect(errorOf(() => transform(sheet(`\n${declarations}`)))).toMatchObject({ code, line: 2 });
  });

  const failing = engineWith().compile(
    sheet(`${root('<xsl:apply-templates select="*/list"/>')}
      <xsl:template match="list"><xsl:call-template name="rows"/></xsl:template>
      <xsl:template name="rows"><xsl:for-each select="item">
        <xsl:if test=". = 2"><xsl:message terminate="yes"/></xsl:if>
      </xsl:for-each></xsl:template>`),
  );

  test('give the line, the chain of templates and the path in the source', () => {
    expect(errorOf(() => failing.transform('<r><list><item>1</item><item>2</item></list></r>'))).toMatchObject({
      line: 4,
      path: '/r/list/item[2]',
      templates: ['template name="rows"', 'template match="list"', 'template match="/"'],
    });
  });

  test('give the path in a model', () => {
    expect(errorOf(() => failing.render({ list: [1, 2] })).path).toBe('list[1]');
  });
});
