import { describe, expect, it } from 'vitest';
import { run } from './evaluate.js';

const apply = (nodes) => `<xsl:apply-templates select="${nodes}" mode="m"/>`;
const print = (expression) => `<xsl:value-of select="${expression}"/>`;

// The comparison with xsltproc found these. Each expected result comes from the section that is named.
describe('where libxslt departs from the specification', () => {
  it.each([
    ['node()//a', '//a', '<r><a/></r>', 'a'],
    ['*//*', '/r', '<r/>', ''],
    ['*[2]//a[position() &lt; 3]', '//a', '<r><b/><c/><b><a/><a/></b></r>', ''],
    ['a/@n', '//@*', '<r xmlns:p="urn:p"><a n="" p:n=""/></r>', 'n'],
    ['comment() | /*/*[1][1]', '//b', '<r><a/><a><b/></a></r>', ''],
  ])('%s matches what the same path selects (XSLT 1.0 §5.2)', (pattern, nodes, source, names) => {
    const declarations = `<xsl:template match="${pattern}" mode="m">${print('name()')}</xsl:template>`;
    expect(run(apply(nodes), { source, declarations })).toBe(names);
  });

  it('xsl:copy copies inherited namespaces (XSLT 1.0 §7.5)', () => {
    const body = '<xsl:for-each select="a"><xsl:copy/></xsl:for-each>';
    expect(run(body, { source: '<r xmlns:p="urn:p"><a/></r>', method: 'xml' })).toContain('<a xmlns:p="urn:p"/>');
  });

  it('xsl:apply-imports keeps the current node (XSLT 1.0 §5.6)', () => {
    const body = `<xsl:apply-imports/><xsl:element name="u">${print('name()')}</xsl:element>`;
    expect(run(body, { source: '<r><b/></r>', declarations: '<xsl:template match="b">x</xsl:template>' })).toBe('xr');
  });

  it('a rule for text is the current rule, though a built-in rule led to it (XSLT 1.0 §5.6)', () => {
    const declarations = '<xsl:template match="text()" mode="m"><xsl:apply-imports/></xsl:template>';
    expect(run(`<xsl:for-each select=".">${apply('.')}</xsl:for-each>`, { source: '<r>x</r>', declarations })).toBe(
      'x',
    );
  });

  it('the nodes of a key with two definitions are in document order (XPath 1.0 §3.3)', () => {
    const declarations = '<xsl:key name="k" match="b" use="1"/><xsl:key name="k" match="a" use="1"/>';
    expect(run(print("name(key('k', 1)[1])"), { source: '<r><a/><b/></r>', declarations })).toBe('a');
  });

  it('text comes after the descendants of the element before it (XPath 1.0 §5)', () => {
    expect(run(print('(text() | a/b)[1]'), { source: '<r><a><b>1</b></a>2</r>' })).toBe('1');
  });

  it('a later sort key sees positions in the unsorted list (XSLT 1.0 §10)', () => {
    const sorts = '<xsl:sort select="name()" order="descending"/><xsl:sort select="position()" data-type="number"/>';
    const body = `<xsl:for-each select="/ | . | a">${sorts}${print('@n')}</xsl:for-each>`;
    expect(run(body, { source: '<r><a n="1"/><a n="2"/><a n="3"/></r>' })).toBe('123');
  });

  it('the children of an element follow its attributes (XPath 1.0 §5)', () => {
    expect(run(print('name(@n/following::*)'), { source: '<r n=""><a/></r>' })).toBe('a');
  });
});
