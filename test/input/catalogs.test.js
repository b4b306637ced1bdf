import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { xmlStylesheets } from '../../src/hosts/fetch.js';
import { XsltEngine } from '../../src/index.js';
import { errorOf } from '../xslt/sheet.js';
import { project, sheet, textPage, valueOf } from './project.js';

const catalog = (entries, attributes = '') =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog" ${attributes}>${entries}</catalog>`;
const REWRITE = '<rewriteURI uriStartString="http://example.org/" rewritePrefix="lib/"/>';

/** The catalogs and their files lie outside the root. */
function setUp(entries, outside = {}, inside = {}) {
  const files = { 'catalog.xml': catalog(entries), 'a.xml': '<t>a</t>', 'lib/a.xml': '<t>lib</t>', ...outside };
  const made = project({
    ...inside,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`../${name}`, text])),
  });
  const messages = [];
  const engine = new XsltEngine({
    root: made.root,
    catalogs: [made.path('../catalog.xml')],
    onMessage: (text) => messages.push(text),
  });
  const read = (href) => engine.compile(textPage(valueOf(`document('${href}')`))).transform('<a/>');
  return { ...made, engine, read, messages };
}

test.each([
  ['uri', '<uri name="http://example.org/a.xml" uri="a.xml"/>', 'a'],
  ['system', '<system systemId="http://example.org/a.xml" uri="a.xml"/>', 'a'],
  ['rewriteURI', REWRITE, 'lib'],
  ['the longest rewrite', `<rewriteURI uriStartString="http://ex" rewritePrefix="no/"/>${REWRITE}`, 'lib'],
  ['an exact entry before a rewrite', `${REWRITE}<uri name="http://example.org/a.xml" uri="a.xml"/>`, 'a'],
  ['uriSuffix', '<uriSuffix uriSuffix="/a.xml" uri="a.xml"/>', 'a'],
  ['a group with xml:base', '<group xml:base="lib/"><uri name="http://example.org/a.xml" uri="a.xml"/></group>', 'lib'],
  [
    'nextCatalog',
    '<nextCatalog catalog="none.xml"/><nextCatalog catalog="catalog.xml"/><nextCatalog catalog="next.xml"/>',
    'lib',
  ],
  ['delegateURI', '<delegateURI uriStartString="http://example.org/" catalog="next.xml"/>', 'lib'],
])('a URL is found by %s', (_, entries, expected) => {
  const { read, messages } = setUp(entries, { 'next.xml': catalog(REWRITE) });
  expect([read('http://example.org/a.xml'), messages]).toEqual([expected, []]);
});

test('a delegation that fails ends the search', () => {
  const entries = '<delegateURI uriStartString="http://" catalog="empty.xml"/><nextCatalog catalog="next.xml"/>';
  const { read } = setUp(entries, { 'empty.xml': catalog(''), 'next.xml': catalog(REWRITE) });
  expect(errorOf(() => read('http://example.org/a.xml')).code).toBe('UNSUPPORTED_URI');
});

test('a stylesheet is loaded by its URL, with its own modules', () => {
  const files = {
    'lib/html/main.xsl': sheet('<xsl:import href="../common.xsl"/>'),
    'lib/common.xsl': textPage('common'),
  };
  expect(setUp(REWRITE, files).engine.render('http://example.org/html/main.xsl', {})).toBe('common');
});

test('a single mapped stylesheet has the modules of its folder, and no other files', () => {
  const files = {
    'lib/main.xsl': sheet('<xsl:include href="part.xsl"/>'),
    'lib/part.xsl': textPage(valueOf("document('a.xml')")),
  };
  const stylesheet = setUp('<uri name="urn:main" uri="lib/main.xsl"/>', files).engine.load('urn:main');
  expect(errorOf(() => stylesheet.render({})).code).toBe('OUTSIDE_ROOT');
});

test('a DTD is found by its public identifier, unless the catalog prefers system ones', () => {
  const files = { 'lib/a.dtd': '<!ENTITY % m SYSTEM "a.mod">%m;', 'lib/a.mod': '<!ENTITY e "entity">' };
  const entry = '<public publicId="-//A//DTD  A//EN" uri="lib/a.dtd"/>';
  const run = (entries, id) =>
    setUp(entries, files)
      .engine.compile(textPage(valueOf('.')))
      .transform(`<!DOCTYPE a ${id}><a>&e;</a>`, { loadDtd: true });
  const byPublic = 'PUBLIC "-//A//DTD A//EN" "http://example.org/a.dtd"';
  expect([run(entry, byPublic), run(entry, 'SYSTEM "urn:publicid:-:A:DTD+A:EN"')]).toEqual(['entity', 'entity']);
  expect(errorOf(() => run(`<group prefer="system">${entry}</group>`, byPublic)).code).toBe('UNDECLARED_ENTITY');
});

test('a rewrite opens its folder, and nothing beside it', () => {
  const { read, path } = setUp(`${REWRITE}<rewriteURI uriStartString="urn:lib:" rewritePrefix="lib/"/>`, {
    'lib/.secret': '<t/>',
  });
  symlinkSync(path('../a.xml'), path('../lib/link.xml'));
  expect(read('../lib/a.xml')).toBe('lib');
  for (const href of [
    '../a.xml',
    'urn:lib:../a.xml',
    'urn:lib:%2e%2e/a.xml',
    'http://example.org/link.xml',
    'http://example.org/.secret',
  ]) {
    expect(errorOf(() => read(href)).code, href).toMatch(/OUTSIDE_ROOT|UNSUPPORTED_URI/);
  }
});

test('a broken catalog is passed over with a warning', () => {
  const { read, messages } = setUp('<uri', {}, { 'own.xml': '<t>own</t>' });
  expect([read('own.xml'), messages]).toEqual(['own', [expect.stringContaining('catalog.xml:1: warning')]]);
});

test('/path is tried below each root', () => {
  const { path } = project({
    'a/WEB-INF/page.xsl': sheet('<xsl:import href="/WEB-INF/common.xsl"/>'),
    'b/WEB-INF/common.xsl': textPage(valueOf("document('/../data/t.xml')")),
    'b/data/t.xml': '<t>found</t>',
  });
  const engine = new XsltEngine({ root: [path('a'), path('b')] });
  expect(engine.render('/WEB-INF/page.xsl', {})).toBe('found');
  expect(errorOf(() => engine.load('/missing.xsl')).code).toBe('OUTSIDE_ROOT');
});

test('for a linked stylesheet, /path starts at the top of the site', () => {
  const { root, path } = project({
    'site/xsl/v.xsl': sheet('<xsl:import href="/part.xsl"/>'),
    'site/part.xsl': textPage(valueOf("document('/t.xml')")),
    'site/t.xml': '<t>site</t>',
    'site/blog/t.xml': '<t>blog</t>',
    't.xml': '<t>root</t>',
  });
  const source = '<?xml-stylesheet type="text/xsl" href="/xsl/v.xsl"?><a/>';
  expect(new XsltEngine({ root }).loadFor(source, `file://${path('site/blog/feed.xml')}`).transform(source)).toBe(
    'site',
  );
});

test('on a server, a linked stylesheet runs as in a browser, and the root is the top of the site', async () => {
  const { root } = project({
    'blog/v.xsl': sheet('<xsl:import href="/part.xsl"/>').replace('1.0', '3.0'),
    'blog/part.xsl': textPage('beside'),
    'part.xsl': textPage(valueOf('l/n')).replace('1.0', '3.0'),
  });
  const engine = new XsltEngine({ root });
  const xml = '<?xml-stylesheet type="text/xsl" href="v.xsl"?><l><n>1</n><n>2</n></l>';
  const request = new Request('http://localhost/blog/feed.xml', { headers: { accept: 'text/html' } });
  const response = await xmlStylesheets(engine)(
    request,
    new Response(xml, { headers: { 'content-type': 'text/xml' } }),
  );
  // Loaded by its name, the same file follows the version that it declares.
  expect([await response.text(), engine.load('blog/v.xsl').transform(xml)]).toEqual(['1', '1 2']);
});
