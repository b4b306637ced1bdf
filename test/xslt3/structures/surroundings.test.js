// Functions whose answer depends on the module, the package or the instruction that they stand in.
import { expect, test } from 'vitest';
import { XsltEngine } from '../../../src/index.js';
import { project } from '../../input/project.js';
import { evaluate } from './evaluate.js';

const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:app="urn:app" version="3.0" expand-text="yes"';

test(`doc('') is the stylesheet, though no file holds it`, () => {
  const top = '<app:table>x</app:table>';
  expect(evaluate(`doc('')/*/app:table, document('') is doc('')`, { top })).toBe('x true');
});

test('a key finds namespace nodes', () => {
  const top = '<xsl:key name="k" match="* | namespace-node()" use="name()"/>';
  expect(evaluate(`key('k', 'p')`, { top, source: '<a xmlns:p="urn:p"/>' })).toBe('urn:p');
});

test('a shallow copy has the base URI of its original', () => {
  const top = '<xsl:variable name="v" as="element()"><xsl:copy select="/a"/></xsl:variable>';
  expect(evaluate('base-uri($v)', { top, source: '<a xml:base="urn:base"/>' })).toBe('urn:base');
});

test('current-output-uri() holds in a local variable, and not in a function', () => {
  const view = new XsltEngine().compile(`
    <xsl:stylesheet ${XSL}>
      <xsl:output method="text"/>
      <xsl:function name="app:uri">{current-output-uri()}</xsl:function>
      <xsl:template name="uri">{current-output-uri()}</xsl:template>
      <xsl:template match="/">
        <xsl:result-document href="b">
          <xsl:variable name="v">{current-output-uri()}|<xsl:call-template name="uri"/>|{app:uri()}</xsl:variable>
          <xsl:value-of select="$v"/>
        </xsl:result-document>
      </xsl:template>
    </xsl:stylesheet>`);
  const texts = [];
  view.render({}, { baseOutputUri: 'file:///out/a', onDocument: (_, text) => texts.push(text) });
  expect(texts).toEqual(['file:///out/b|file:///out/b|']);
});

test('a package keeps its own white space rules, and looks up its own functions', () => {
  const { root } = project({
    'spaced.xml': '<a> <b/> </a>',
    'library.xsl': `<xsl:package name="urn:library" ${XSL}>
      <xsl:function name="app:f" visibility="public">own</xsl:function>
      <xsl:template name="t" visibility="public">{
        count(doc('spaced.xml')/a/node()), string(app:f()), string(function-lookup(QName('urn:app', 'f'), 0)())
      }</xsl:template>
    </xsl:package>`,
  });
  const view = new XsltEngine({ root, packages: ['library.xsl'] }).compile(`
    <xsl:stylesheet ${XSL}>
      <xsl:output method="text"/><xsl:strip-space elements="*"/>
      <xsl:use-package name="urn:library">
        <xsl:override><xsl:function name="app:f" visibility="public">other</xsl:function></xsl:override>
      </xsl:use-package>
      <xsl:template match="/">{count(doc('spaced.xml')/a/node())} <xsl:call-template name="t"/></xsl:template>
    </xsl:stylesheet>`);
  expect(view.render({})).toBe('1 3 other own');
});
