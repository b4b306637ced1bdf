import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { folderWith } from '../saxon/workspace.js';
import { load } from '../xslt/modules.js';
import { errorOf } from '../xslt/sheet.js';
import { stylesheet } from './modules.js';
import { declared, giving, view } from './views.js';

const FILES = {
  'views/a.xml': '<a> <b xml:id="x">views</b> </a>',
  'views/lines.txt': 'one\ntwo\n',
  'views/latin.txt': Buffer.from('é', 'latin1'),
  'views/data.json': '{"n": [1, 2]}',
  'views/broken.xml': '<a>',
  'views/output.xml': `<serialization-parameters xmlns="http://www.w3.org/2010/xslt-xquery-serialization">
    <item-separator value="+"/></serialization-parameters>`,
  'lib/a.xml': '<a>lib</a>',
  'lib/part.xsl': stylesheet(declared('f:docs', [], giving("doc('a.xml'), doc('../views/a.xml')"))),
};

function compile(body, top) {
  const root = folderWith({ ...FILES, 'views/view.xsl': view(body, top) });
  const text = new XsltEngine({ root }).compileToModule('views/view.xsl');
  expect(text).not.toContain(basename(root));
  return text;
}

const render = async (body, top, options) =>
  (await load(compile(body, top)))(options).render({ name: 'a.xml', other: 'b.xml' });

test.each([
  ["{doc('a.xml')}|{document('a.xml#x')}|{doc('a.xml') is document('./a.xml')}", ' views |views|true'],
  ["{doc('a.xml')}", 'views', '<xsl:strip-space elements="*"/>'],
  ["{f:docs()[1]} {f:docs()[2] is doc('a.xml')}", 'lib true', '<xsl:import href="../lib/part.xsl"/>'],
  ["{count(doc('')//xsl:template)}", '1'],
  ['<xsl:source-document href="a.xml">{a/b}</xsl:source-document>', 'views'],
  [
    "{unparsed-text-lines('lines.txt')} {unparsed-text('latin.txt', 'ISO-8859-1')} {json-doc('data.json')?n?2}",
    'one two é 2',
  ],
  [
    "{doc-available('a.xml')} {doc-available('broken.xml')} {unparsed-text-available('../../a.txt')}",
    'true false false',
  ],
  ["<xsl:try>{doc('missing.xml')}<xsl:catch>{$err:code}</xsl:catch></xsl:try>", 'err:FODC0002'],
  [giving('1, 2'), '1+2', '<xsl:output parameter-document="output.xml"/>'],
  ["{resolve-uri('x/y.css')} {base-uri(doc('a.xml'))}", 'precompiled:/x/y.css precompiled:/a.xml'],
  [
    "{('sum', 'none') ! function-available(.)} {('xsl:try', 'xsl:none') ! element-available(.)}",
    'true false true false',
  ],
])('a module runs %s', async (body, page, top) => expect(await render(body, top)).toBe(page));

test('a file whose name is computed is refused when it is read', async () => {
  await expect(render('{doc(result/other)}')).rejects.toMatchObject({ code: 'NOT_PRECOMPILABLE', file: 'view.xsl' });
});

test.each([
  ["{doc('../../a.xml')}", 'OUTSIDE_ROOT'],
  ["{doc('broken.xml')}", 'MALFORMED_XML'],
  ['<xsl:evaluate xpath="."/>', 'NOT_PRECOMPILABLE'],
  ['{function-lookup(node-name(*), 1)(1)}', 'NOT_PRECOMPILABLE'],
  ['{transform(map {})?output}', 'NOT_PRECOMPILABLE'],
  ['{no-such-function()}', 'XPST0017'],
  ['{f:f(1)}', 'XPST0017', declared('f:f', [], '')],
])('%s is refused by the compile', (body, code, top) => {
  expect(errorOf(() => compile(body, top))).toMatchObject({ code, line: 1 });
});

test('a function that is not declared is taken from the option functions', async () => {
  const functions = { 'urn:app': { twice: (n) => 2 * n } };
  expect(await render("{app:twice(2)} {function-available('app:twice')}", '', { functions })).toBe('4 true');
  await expect(render('{app:twice(2)}')).rejects.toMatchObject({ code: 'XTDE1425' });
});

test('a module starts at a template, in a mode or at a function', async () => {
  const top = `<xsl:template name="t">t</xsl:template><xsl:template match="/" mode="m">m</xsl:template>
    ${declared('f:f', ['n'], giving('$n + 1'), 'visibility="public"')}`;
  const { render, callFunction } = (await load(compile('', top)))();
  expect([render({}, { template: 't' }), render({}, { mode: 'm' }), callFunction('{urn:f}f', [1])]).toEqual([
    't',
    'm',
    2,
  ]);
});
