// What a program sees of XSLT 3.0, which is the same on both back ends.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { parseXml, XsltEngine, XsltViewError } from '../../src/index.js';
import { BACKENDS, casesSheet, folderWith, sheet, textSheet, thrownBy, useOwnCache } from './workspace.js';

useOwnCache();

const CASES = {
  empty: '',
  name: '{upper-case(result/user/name)}',
  all: '{count(//*)}',
  typed: '{$integer + 1} {$integer instance of xs:integer} {$value}',
  sequences: "{app:json(1 to 2, map { 'a': [1] }, (), xs:date('2020-01-02'))}",
  temporary: '<xsl:variable name="tree"><a b="c"/></xsl:variable>{app:names($tree/a, $tree/a/@b)}',
  attribute: '{app:first(//@id)/name(..)} {app:first(//@id) is (//@id)[1]}',
  fails: '{app:fail()}',
  caught: '<xsl:try>{app:fail()}<xsl:catch>caught</xsl:catch></xsl:try>',
  nested: '{app:again()}+{unparsed-text("note.txt")}',
  message: '<xsl:message>a<b>c</b></xsl:message>{trace(1, "label")}',
  terminate: '<xsl:message terminate="yes">stop</xsl:message>',
  imported: '<xsl:call-template name="divide"/>',
  raises: '<xsl:call-template name="raise"/>',
  script: "{view:json(*/user)} {view:json(map { 'a': [] })} {view:json(())} {view:json((1, '&lt;'))} {view:json([])}",
  merge: `<xsl:merge><xsl:merge-source for-each-source="'odd.xml', 'even.xml'" streamable="yes" select="*/n">
    <xsl:merge-key select="."/></xsl:merge-source><xsl:merge-action>{current-merge-key()}</xsl:merge-action></xsl:merge>`,
  ids: '{id("x y constructor")/name()}',
  itself: '{count(document("")//xsl:import)} {base-uri(/)}',
};
const root = folderWith({
  'view.xsl': casesSheet(
    CASES,
    '<xsl:import href="lib/view.xsl"/><xsl:param name="integer" as="xs:integer" select="0"/>',
  ),
  'lib/view.xsl': sheet(`
<xsl:template name="divide">
  <xsl:value-of
    select="1 idiv $integer"/></xsl:template>
<xsl:template name="raise">
  <xsl:value-of select="$integer"/>
  <xsl:if test="$integer = 0">
    <xsl:sequence select="error(xs:QName('app:zero'), 'It is zero')"/>
  </xsl:if>
</xsl:template>`),
  'note.txt': 'note',
  'odd.xml': '<l><n>1</n><n>3</n></l>',
  'even.xml': '<l><n>2</n></l>',
});
describe.each(BACKENDS)('backend %s', (backend) => {
  const messages = [];
  const failure = new Error('no luck');
  const functions = {
    'urn:app': {
      json: (...values) => JSON.stringify(values),
      names: (...sets) => sets.map(([node]) => node.nodeName).join(),
      first: (nodes) => nodes[0],
      again: () => run('name', { user: { name: 'inner' } }),
      fail() {
        throw failure;
      },
    },
  };
  const engine = new XsltEngine({ backend, root, functions, onMessage: (text) => messages.push(text) });
  const run = (name, model = {}, params) => engine.render('view.xsl', model, { params: { case: name, ...params } });

  describe('the source', () => {
    test('the back end is told, and empty output is the empty string', async () => {
      expect((await engine.loadAsync('view.xsl')).backend).toBe(backend === 'auto' ? 'native' : 'saxon');
      expect(run('empty')).toBe('');
    });

    test('reads no object that the stylesheet does not visit', () => {
      const invoices = vi.fn(() => 1);
      const user = { name: 'a', account: Object.defineProperty({}, 'invoices', { get: invoices, enumerable: true }) };
      expect(run('name', { user })).toBe('A');
      expect(invoices).not.toHaveBeenCalled();
      expect(run('all', { user })).toBe('5');
      expect(invoices).toHaveBeenCalledOnce();
    });

    test('leaves our nodes and the platform of SaxonJS as they were', () => {
      const platform = createRequire(import.meta.url)('saxon-js').getPlatform();
      const document = parseXml('<a id="1"/>');
      const before = { platform: { ...platform }, keys: Object.keys(document) };
      expect(engine.load('view.xsl').transform(document, { params: { case: 'attribute' } })).toBe('a true');
      expect({ platform: { ...platform }, keys: Object.keys(document) }).toEqual(before);
      expect(document).not.toBeInstanceOf(globalThis.abstractNode);
    });

    test('id() follows the DTD', () => {
      const source = '<!DOCTYPE a [<!ATTLIST b k ID #IMPLIED>]><a id="y"><b k="x"/></a>';
      expect(engine.load('view.xsl').transform(source, { params: { case: 'ids' } })).toBe('b');
    });

    test('xsl:merge reads the files of for-each-source', () => expect(run('merge')).toBe('123'));

    test('knows the stylesheet and the source as documents', () => {
      const options = { params: { case: 'itself' }, baseUri: 'file:///data/a.xml' };
      expect(engine.load('view.xsl').transform('<a/>', options)).toBe('1 file:///data/a.xml');
    });
  });

  describe('parameters and functions', () => {
    test('a number fits a declared integer, and a string loses what XML forbids', () => {
      expect(run('typed', {}, { integer: 41, value: 'a\0\b' })).toBe('42 true a\uFFFD\uFFFD');
    });

    test('sequences, maps and dates arrive as JavaScript values', () => {
      expect(run('sequences')).toBe('[[1,2],{"a":[1]},[],"2020-01-02"]');
    });

    test('nodes of temporary trees arrive as DOM nodes', () => expect(run('temporary')).toBe('a,b'));

    test('view:json writes nodes, maps and sequences safely for a script', () => {
      const page = run('script', { user: { name: '</script>', age: 3 } });
      expect(page).toBe('{"name":"\\u003c/script\\u003e","age":3} {"a":[]} null [1,"\\u003c"] []');
    });

    test('a function may start another render', () => expect(run('nested')).toBe('INNER+note'));

    test('what a function throws is the cause, unless the stylesheet catches it', () => {
      expect(thrownBy(() => run('fails'))).toMatchObject({ code: 'FUNCTION_FAILED', cause: failure });
      expect(run('caught')).toBe('caught');
    });
  });

  describe('errors and messages', () => {
    test('go to onMessage, and nothing to the console', () => {
      const printed = ['log', 'error', 'warn'].map((name) => vi.spyOn(console, name));
      messages.length = 0;
      run('message');
      expect(thrownBy(() => run('terminate'))).toMatchObject({
        code: 'XTMM9000',
        message: expect.stringMatching(/stop/),
      });
      expect(messages).toEqual(['ac', expect.stringContaining('label'), 'stop']);
      for (const spy of printed) expect(spy).not.toHaveBeenCalled();
    });

    test('what onMessage throws reaches the caller', () => {
      const strict = new XsltEngine({ backend, root, functions, onMessage: functions['urn:app'].fail });
      expect(thrownBy(() => strict.render('view.xsl', {}, { params: { case: 'message' } }))).toBe(failure);
    });

    test('a dynamic error has its W3C code and its place, among modules of the same name', () => {
      const error = thrownBy(() => run('imported'));
      expect(error).toBeInstanceOf(XsltViewError);
      expect(error).toMatchObject({ code: 'FOAR0001', file: join(root, 'lib/view.xsl'), line: 3, column: 3 });
    });

    test('fn:error gives its code and the line of the call', () => {
      expect(thrownBy(() => run('raises'))).toMatchObject({ code: 'Q{urn:app}zero', line: 8, column: 5 });
    });

    test('a getter that throws gives its path and cause', () => {
      const user = {
        get name() {
          throw failure;
        },
      };
      expect(thrownBy(() => run('name', { user }))).toMatchObject({ path: 'user.name', cause: failure });
    });

    test('a static error has its W3C code, its place and a frame', async () => {
      const broken = folderWith({
        'view.xsl': sheet('<xsl:include href="part.xsl"/>'),
        'part.xsl': textSheet('<!-- one\ntwo -->\n<a><b\n/><xsl:value-of select="$nothing"/></a>'),
      });
      await expect(new XsltEngine({ backend, root: broken }).loadAsync('view.xsl')).rejects.toMatchObject({
        code: 'XPST0008',
        file: join(broken, 'part.xsl'),
        line: 4,
        column: backend === 'saxon' ? 3 : 25,
        frame: expect.stringContaining('$nothing'),
      });
    });
  });

  describe('modules', () => {
    test('a resolver supplies modules and documents under names of its own', () => {
      const stored = {
        'db:layouts/main': sheet('<xsl:import href="base"/>'),
        base: textSheet('{doc("title")} {unparsed-text("db:texts/footer")}'),
        title: '<title>T</title>',
        'db:texts/footer': 'F',
      };
      const resolver = vi.fn((href) => stored[href]);
      const view = new XsltEngine({ backend, root, resolver }).compile(sheet('<xsl:import href="db:layouts/main"/>'));
      expect(view.render({})).toBe('T F');
      expect(resolver).toHaveBeenCalledWith('title', 'db:layouts/base');
    });

    test('static expressions choose modules, and white space rules follow use-when and precedence', () => {
      const folder = folderWith({
        'theme.txt': 'dark',
        'dark.xsl': textSheet(
          'dark {//text()/name(..)}',
          '<xsl:strip-space elements="a"/><xsl:preserve-space elements="b"/>',
        ),
        'view.xsl': sheet(`<xsl:variable name="theme" static="yes" select="unparsed-text('theme.txt')"/>
        <xsl:import _href="{$theme}.xsl"/><xsl:import href="missing.xsl" use-when="false()"/>
        <xsl:strip-space elements="*"/><xsl:preserve-space elements="*:a"/>
        <xsl:preserve-space elements="c" use-when="$theme = 'light'"/>`),
      });
      expect(
        new XsltEngine({ backend, root: folder }).load('view.xsl').transform('<r><a> </a><b> </b><c> </c></r>'),
      ).toBe('dark a');
    });

    test('a simplified stylesheet runs', () => {
      const text =
        '<p xsl:version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:value-of select="1 to 3"/></p>';
      expect(engine.compile(text).transformToDocument('<a/>').documentElement.toString()).toBe('<p>1 2 3</p>');
    });
  });
});
