import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../../src/index.js';
import { project } from '../../input/project.js';
import { evaluate, stylesheet } from './evaluate.js';

const sheet = (top) => `
  <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:app="urn:app"
      exclude-result-prefixes="app" expand-text="yes">${top}</xsl:stylesheet>`;
const start = (body) => sheet(`<xsl:template name="xsl:initial-template">${body}</xsl:template>`);

const FILES = {
  'page.xsl': sheet(`
    <xsl:param name="s" static="yes" select="0"/><xsl:param name="p"/>
    <xsl:template match="/" mode="#all"><page>{name(*), $s, $p}</page></xsl:template>
    <xsl:template match="a" mode="m" priority="1"><xsl:param name="t" tunnel="yes"/>{$t}</xsl:template>
    <xsl:function name="app:same" visibility="public"><xsl:param name="x"/><xsl:sequence select="$x"/></xsl:function>`),
  'parts.xsl': start('<xsl:result-document href="one.xml"><one/></xsl:result-document>'),
  'ids.xsl': sheet('<xsl:template match="/">{generate-id(*)}</xsl:template>'),
  'self.xsl': start(`{transform(map { 'stylesheet-location': 'self.xsl' })?output}`),
  'static-self.xsl': sheet(
    `<xsl:variable name="v" static="yes" select="transform(map { 'stylesheet-location': 'static-self.xsl' })"/>`,
  ),
  'thief.xsl': start(`{doc('../secret.xml')}`),
  'nodes.xsl': start('<xsl:for-each select="1 to 300"><n/></xsl:for-each>'),
  '../secret.xml': '<secret/>',
  '../outside.xsl': start('outside'),
};

const call = (name, more = '') => `transform(map { 'stylesheet-location': '${name}'${more && `, ${more}`} })`;
const below = (select, options) => evaluate(select, { root: project(FILES).root, ...options });

test.each([
  [
    `${call('page.xsl', `'source-node': /, 'stylesheet-params': map { xs:QName('p'): (1, 2) }`)}?output/page`,
    'a 0 1 2',
  ],
  [
    `for $s in 1 to 2 return ${call('page.xsl', `'source-node': $top, 'static-params': map { xs:QName('s'): $s }`)}?*`,
    'a 1  a 2 ',
  ],
  [
    `${call('page.xsl', `'initial-match-selection': /a, 'initial-mode': xs:QName('m'), 'tunnel-params': map { xs:QName('t'): 5 }`)}?*`,
    '5',
  ],
  [
    `${call('page.xsl', `'initial-function': xs:QName('app:same'), 'function-params': [/a], 'delivery-format': 'raw'`)}?* is /a`,
    'true',
  ],
  [
    `${call('page.xsl', `'source-node': /, 'delivery-format': 'serialized', 'serialization-params': map { 'omit-xml-declaration': true() }`)}?*`,
    '<page>a 0 </page>',
  ],
  [`map:keys(${call('parts.xsl', `'base-output-uri': 'file:///out/main.xml'`)})`, 'file:///out/one.xml'],
  [
    `generate-id(/) != ${call('ids.xsl', `'source-node': /`)}?*, generate-id(/a) = ${call('ids.xsl', `'source-node': /`)}?*`,
    'true true',
  ],
  [
    `transform(map { 'stylesheet-node': doc('ids.xsl')/*, 'source-node': /, 'post-process': function($k, $v) { $k } })?*`,
    'output',
  ],
  [call('none.xsl'), 'FOXT0002'],
  [call('page.xsl', `'stylesheet-text': ''`), 'FOXT0002'],
  [call('page.xsl', `'xslt-version': 4.0`), 'FOXT0001'],
  [call('page.xsl'), 'XTDE0040'],
])('%s', (select, expected) => {
  expect(below(select, { top: '<xsl:variable name="top" select="/"/>' })).toBe(expected);
});

test('a stylesheet that has changed is compiled again', () => {
  const { root, write } = project({ 'inner.xsl': start('old') });
  const view = new XsltEngine({ root }).compile(stylesheet(`${call('inner.xsl')}?output`));
  expect([view.render({}), view.render({})]).toEqual(['old', 'old']);
  write('inner.xsl', start('new'));
  expect(view.render({})).toBe('new');
});

describe('the inner transformation', () => {
  test.each(['thief.xsl', '../outside.xsl'])('stays below root: %s', (name) => {
    expect(below(`${call(name)}?output`)).toBe('OUTSIDE_ROOT');
  });

  test('adds its nodes to those that the outer one holds', () => {
    const around = (count) => `<xsl:variable name="v">
      <xsl:for-each select="1 to ${count}"><n/></xsl:for-each>
      <xsl:value-of select="count(${call('nodes.xsl')}?output/n)"/>
    </xsl:variable>`;
    const run = (count) => below('$v/text()', { top: around(count), limits: { nodes: 1000 } });
    expect([run(500), run(900)]).toEqual(['300', 'LIMIT_EXCEEDED']);
  });

  test.each(['self.xsl', 'static-self.xsl'])('cannot nest without end: %s', (name) => {
    expect(below(`${call(name)}?output`)).toBe('LIMIT_EXCEEDED');
  });
});
