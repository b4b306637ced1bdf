// The results in the table are what Saxon-HE gives for the same command line.
import { expect, test } from 'vitest';
import { printing, sheet, success, workspace } from './workspace.js';

const V3 = 'version="3.0" expand-text="yes" xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="xs"';
const text = (declarations) => sheet(`<xsl:output method="text"/>${declarations}`, V3);
const FILES = {
  'in.xml': '<a><b>1</b><b>2</b></a>',
  'in.json': '{"n": [1, null, 3]}',
  'data/other.xml': '<o>other</o>',
  'xi.xml': '<a><include xmlns="http://www.w3.org/2001/XInclude" href="data/other.xml"/></a>',
  'n.xsl': printing('$n + 1', '<xsl:param name="n"/>'),
  'old.xsl': printing("string-join(a/b, '+')"),
  'v.xsl': text(`<xsl:param name="p" select="0"/><xsl:param name="s" static="yes" select="'off'"/>
    <xsl:template match="/">{a}</xsl:template>
    <xsl:template match="/" mode="m">mode</xsl:template>
    <xsl:template match=".[. instance of map(*)]">{array:size(?n)} {sum(?n?*)}</xsl:template>
    <xsl:template name="xsl:initial-template">initial {$s}</xsl:template>
    <xsl:template name="sum">{sum($p) + 1}</xsl:template>
    <xsl:template name="p"><p>{$p}</p></xsl:template>`).replace(
    'version=',
    'xmlns:array="http://www.w3.org/2005/xpath-functions/array" version=',
  ),
  'catalog.xml':
    '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="urn:other" uri="data/other.xml"/></catalog>',
  'package.xsl': `<xsl:package xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="urn:p" package-version="1" version="3.0">
    <xsl:variable name="v" select="'packaged'" visibility="public"/></xsl:package>`,
  'user.xsl': text('<xsl:use-package name="urn:p"/><xsl:template name="xsl:initial-template">{$v}</xsl:template>'),
};

test.each([
  ['-s:in.xml -xsl:v.xsl', '12'],
  ['-im:m in.xml v.xsl', 'mode'],
  ['in.xml n.xsl n=2', '3'],
  ['in.xml n.xsl ?n=1+1 !indent=no', '3'],
  ['-s:in.xml -xsl:old.xsl', '1+2'],
  ["-xsl:v.xsl -it s=it's", "initial it's"],
  ['-xsl:v.xsl -it:sum p=41', '42'],
  ["-xsl:v.xsl -it:sum ?p=(1,xs:integer('2'))", '4'],
  ['-xsl:v.xsl -it:p +p=data/other.xml', 'other'],
  ["-xsl:v.xsl -it:p -catalog:catalog.xml ?p=doc('urn:other')", 'other'],
  ['-xsl:v.xsl -json:in.json', '3 4'],
  ['-xsl:v.xsl -s:xi.xml -xi', 'other'],
  ['-xsl:user.xsl -it -lib:package.xsl', 'packaged'],
])('%s', (args, expected) => {
  expect(workspace(FILES).run(args, { input: 'never read' })).toEqual(success(expected));
});

test('-o:, -t and a serialization parameter, among flags of our own', () => {
  const { run, read } = workspace(FILES);
  const { stderr } = run('-t -xsl:v.xsl -it:p -o:out/p.html !method=html --limit timeMs=9000 p=a');
  expect([stderr, read('out/p.html')]).toEqual([
    expect.stringMatching(/^Compiling took/),
    expect.stringMatching(/^<p[^>]*>a<\/p>/),
  ]);
});

test('an option with no meaning here says so, and stops the command if it would change the result', () => {
  const { run } = workspace(FILES);
  const says = expect.stringContaining('has no meaning here');
  expect(run('-s:in.xml -xsl:v.xsl -opt:0')).toEqual({ status: 0, stdout: '12', stderr: says });
  expect(run('-s:in.xml -xsl:v.xsl -val:strict')).toEqual({ status: 1, stdout: '', stderr: says });
});

test('a file with a = in its name stays an input', () => {
  const { run } = workspace({ ...FILES, 'a.xsl': printing('name(*)'), 'n=2': '<n/>' });
  expect(run('a.xsl n.xsl n=2')).toEqual(success('xsl:stylesheetn'));
});
