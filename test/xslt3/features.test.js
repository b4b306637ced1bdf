// What an engine offers to XSLT 1.0, it offers to XSLT 3.0.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { folderWith } from '../saxon/workspace.js';
import { errorOf } from '../xslt/sheet.js';
import { packaged } from './modules.js';
import { declared, giving, view } from './views.js';

const render = (body, top, model = {}, options = {}) =>
  new XsltEngine().compile(view(body, top)).render(model, options);

describe('the model is lazy', () => {
  /** Notes each property that is read. */
  const watched = (object, read) =>
    Object.defineProperties(
      {},
      Object.fromEntries(
        Object.entries(object).map(([name, value]) => [name, { enumerable: true, get: () => (read.add(name), value) }]),
      ),
    );

  test.each([
    ['{result/user/name}', 'Ada', 'user name'],
    ['{result/user ! upper-case(name)}', 'ADA', 'user name'],
    ['{for $u in result/user return $u/age + 1}', '37', 'user age'],
    ['{result/user[age gt "3"]/name => string-length()}', '3', 'user age name'],
    ["{map { 'u': result/user }?u/name}", 'Ada', 'user name'],
    ['{f:name(result/user)}', 'Ada', 'user name'],
    ['{exists(result/user)} {result/user instance of element(user)}', 'true true', 'user'],
    ['{result/user/(name, age)[1]}', 'Ada', 'user name age'],
    ['{sort(result/list/item, (), function($i) { $i/key }) ! key}', 'a b', 'list key'],
    ['<xsl:for-each-group select="result/list/item" group-by="key">{key}</xsl:for-each-group>', 'ba', 'list key'],
    ['<xsl:iterate select="result/list/item">{key}</xsl:iterate>', 'ba', 'list key'],
    ['<xsl:variable name="u" as="element()" select="result/user"/>{$u/name}', 'Ada', 'user name'],
    ['<xsl:apply-templates select="result/user"/>', 'Ada', 'user name'],
  ])('%s', (body, page, names) => {
    const top = `${declared('f:name', ['u'], giving('$u/name'))}<xsl:template match="user">{name}</xsl:template>`;
    const stylesheet = new XsltEngine().compile(view(body, top));
    // From its second model on, a stylesheet runs another compilation.
    for (const compilation of ['first', 'second']) {
      const read = new Set();
      const list = ['b', 'a'].map((key) => watched({ key, unused: 1 }, read));
      const model = watched(
        { other: 1, user: watched({ before: 1, name: 'Ada', age: 36, after: 1 }, read), list },
        read,
      );
      expect(stylesheet.render(model), compilation).toBe(page);
      expect([...read].sort(), compilation).toEqual(names.split(' ').sort());
    }
  });
});

describe('files', () => {
  const folder = folderWith({
    'outside.xml': '<a>private</a>',
    'outside.xsl': view('private'),
    'views/inside.xml': '<a>public</a>',
    'views/inner.xsl': view('{doc($href)}', '<xsl:param name="href"/>'),
    'views/pages/b.xml': '<a>2</a>',
    'views/pages/a.xml': '<a>1</a>',
    'views/pages/more/c.xml': '<a>3</a>',
    'views/old.pkg': packaged(declared('f:v', [], giving(1), 'visibility="public"'), 'name="p" package-version="1.0"'),
    'views/new.pkg': packaged(declared('f:v', [], giving(2), 'visibility="public"'), 'name="p" package-version="1.5"'),
  });
  const root = join(folder, 'views');
  const run = (body, href) =>
    new XsltEngine({ root }).compile(view(body, '<xsl:param name="href"/>')).render({}, { params: { href } });
  const transforming = (options) => `{transform(map { 'source-node': /, ${options} })?output}`;

  test.each([
    `<xsl:evaluate xpath="'doc(''' || $href || ''')'"/>`,
    `<xsl:evaluate xpath="'unparsed-text(.)'" context-item="string($href)"/>`,
    `<xsl:evaluate xpath="'doc(.)'" base-uri="${pathToFileURL(root)}/{$href}" context-item="replace($href, '.*/', '')"/>`,
    "{function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'doc'), 1)($href)}",
    transforming("'stylesheet-location': 'inner.xsl', 'stylesheet-params': map { QName('', 'href'): $href }"),
  ])('%s reads below root only', (body) => {
    expect(run(body, 'inside.xml')).toContain('public');
    expect(errorOf(() => run(body, '../outside.xml')).code).toBe('OUTSIDE_ROOT');
  });

  test('transform() takes no stylesheet from outside', () => {
    expect(errorOf(() => run(transforming("'stylesheet-location': $href"), '../outside.xsl')).code).toBe(
      'OUTSIDE_ROOT',
    );
  });

  test('a stylesheet from text resolves a name against the root', () => {
    expect(run("{doc(resolve-uri('inside.xml'))} {static-base-uri()}")).toBe(`public ${pathToFileURL(root)}/`);
  });

  test('a folder is a collection', () => {
    expect(run("{collection('pages?select=*.xml')} | {collection('pages?select=*.xml;recurse=yes')}")).toBe(
      '1 2 | 1 2 3',
    );
    expect(errorOf(() => run("{uri-collection('..')}")).code).toBe('OUTSIDE_ROOT');
  });

  test.each([
    ['1.*', '2'],
    ['1.0', '1'],
  ])('of the packages, %s takes the highest that matches', (range, page) => {
    const text = view('{f:v()}', `<xsl:use-package name="p" package-version="${range}"/>`);
    expect(new XsltEngine({ root, packages: ['old.pkg', 'new.pkg'] }).compile(text).render({})).toBe(page);
  });
});

test('an error has its code, its place, a frame and the chain of templates', () => {
  const top = `
    <xsl:template match="item"><xsl:call-template name="t"/>.</xsl:template>
    <xsl:template name="t">{f:f(.)}.</xsl:template>
    ${declared('f:f', ['n'], `\n${giving('1 idiv xs:integer($n)')}`)}`;
  const error = errorOf(() => render('<xsl:apply-templates select="*/item"/>.', top, [1, 0]));
  expect(error).toMatchObject({ code: 'FOAR0001', line: 5, frame: expect.stringContaining('1 idiv') });
  expect(error.templates).toEqual(
    ['f:f', 'name="t"', 'match="item"', 'match="/"'].map((t) => expect.stringContaining(t)),
  );
});

test('xsl:assert is on, and can be caught', () => {
  const assertion = '<xsl:assert test="result/n > 0">n is {result/n}</xsl:assert>';
  const { render } = new XsltEngine({ onMessage() {} }).compile(view(`${assertion}fine`));
  expect(render({ n: 1 })).toBe('fine');
  expect(errorOf(() => render({ n: 0 }))).toMatchObject({
    code: 'XTMM9001',
    message: expect.stringContaining('n is 0'),
  });
  const caught = view(`<xsl:try>${assertion}<xsl:catch>{$err:code}</xsl:catch></xsl:try>`);
  expect(new XsltEngine({ onMessage() {} }).compile(caught).render({ n: 0 })).toBe('err:XTMM9001');
});

describe('values from JavaScript', () => {
  test.each([
    ['xs:integer', 41, '$p + 1', '42'],
    ['xs:integer', 2n ** 70n, '$p + 1', '1180591620717411303425'],
    ['xs:decimal', 0.1, '$p + 0.2', '0.3'],
    ['xs:boolean', false, 'not($p)', 'true'],
    ['xs:date', '2024-02-28', "$p + xs:dayTimeDuration('P1D')", '2024-02-29'],
    ['xs:dateTime', new Date('2024-03-01T10:00Z'), '$p', '2024-03-01T10:00:00Z'],
    ['xs:string*', ['a', 'b'], 'count($p)', '2'],
    ['xs:string?', null, 'count($p)', '0'],
    ['map(*)', { a: { b: [1, 2] } }, '$p?a?b?2', '2'],
    ['array(xs:integer)', [1, 2], 'sum($p?*)', '3'],
    ['element()', { a: 'x' }, '$p/a', 'x'],
  ])('a parameter of the type %s', (as, p, select, page) => {
    expect(render(`{${select}}`, `<xsl:param name="p" as="${as}"/>`, {}, { params: { p } })).toBe(page);
    const fixed = view(`{${select}}`, `<xsl:param name="p" as="${as}" static="yes"/>`);
    expect(new XsltEngine({ staticParams: { p } }).compile(fixed).render({})).toBe(page);
  });

  test('a value that does not fit is an error that names the parameter', () => {
    const error = errorOf(() => render('{$p}', '<xsl:param name="p" as="xs:integer"/>', {}, { params: { p: 'x' } }));
    expect(error.message).toContain('$p');
  });

  test('a static parameter chooses what is compiled, and is refused in params', () => {
    const text = view('<xsl:text use-when="$on">on</xsl:text>', '<xsl:param name="on" static="yes" select="false()"/>');
    expect(new XsltEngine({ staticParams: { on: true } }).compile(text).render({})).toBe('on');
    expect(new XsltEngine().compile(text).render({})).toBe('');
    expect(errorOf(() => new XsltEngine().compile(text).render({}, { params: { on: true } })).code).toBe(
      'INVALID_ARGUMENT',
    );
  });

  test('callFunction calls a public function, and no other', () => {
    const pair = declared(
      'f:pair',
      ['a', 'b'],
      giving("map { 'sum': $a + $b, 'both': [$a, $b] }"),
      'visibility="public"',
    );
    const { callFunction } = new XsltEngine().compile(view('', pair + declared('f:own', [], giving(1))));
    expect(callFunction('Q{urn:f}pair', [1, 2])).toEqual({ sum: 3, both: [1, 2] });
    expect(errorOf(() => callFunction('{urn:f}own')).code).toBe('XTDE0041');
  });
});

test.each([
  ["str:tokenize('a b') ! upper-case(.)", 'A B'],
  ["str:padding(3, '-')", '---'],
  ['set:distinct(result/item)', '2 1'],
  ['math:max(result/item)', '2'],
  ["count(exsl:node-set(parse-xml('&lt;a/>'))/a)", '1'],
  ["view:money(1234.5, 'USD')", '$1,234.50'],
  ["view:date(xs:date('2024-03-01'), 'long')", 'March 1, 2024'],
  ["view:json(map { 'a': result/item[1] + 1 })", '{"a":3}'],
  ['(1, 2) ! app:twice(.)', '2 4'],
  ['for-each((1, 2), app:twice#1)', '2 4'],
  ["('app:twice', 'app:none', 'concat', 'xs:date') ! function-available(.)", 'true false true true'],
  ["(1, 2, 99) ! function-available('concat', .)", 'false true true'],
  ["('xsl:try', 'xsl:none') ! element-available(.)", 'true false'],
])('the extensions: %s', (select, page) => {
  const engine = new XsltEngine({ functions: { 'urn:app': { twice: (n) => 2 * n } } });
  expect(engine.compile(view(`{${select}}`)).render([2, 1, 2], { locale: 'en-US' })).toBe(page);
});
