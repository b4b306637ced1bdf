// The results are those of xsltproc for the same command line, but that HTML is parsed as browsers do it.
import { describe, expect, test } from 'vitest';
import { printing, sheet, success, workspace } from './workspace.js';

const EXSL = 'version="1.0" xmlns:x="http://exslt.org/common" extension-element-prefixes="x"';
const writing = (href, rest = '') =>
  sheet(
    `<xsl:output method="text"/><xsl:template match="/"><x:document href="${href}" method="text">page</x:document>${rest}</xsl:template>`,
    EXSL,
  );
const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const XML = { 'in.xml': '<a><b>1</b><b>2</b></a>' };

describe('parameters', () => {
  test('--param takes any expression, at the root of the source, and one dash will do', () => {
    const { run } = workspace({
      ...XML,
      'v.xsl': printing(
        'concat(name($p/..), $q, $r)',
        '<xsl:param name="p"/><xsl:param name="q">no</xsl:param><xsl:param name="r"/>',
      ),
    });
    const args = ['-nonet', '-param', 'p', 'a/b[2]', '--param', 'q', 'sum(//b) * 2', '-stringparam', 'r', '-xsl:x'];
    expect(run([...args, 'v.xsl', 'in.xml'])).toEqual(success('a6-xsl:x'));
  });

  test.each([
    ['1.0', '--stringparam q:z 3', ''],
    ['1.0', '--param q:z 1+2', ''],
    ['3.0', '--param q:z 1+2', ''],
    ['3.0', '--static-param q:z=3', 'static="yes"'],
  ])('in XSLT %s, the prefix in %s is that of the top element', (version, args, kind) => {
    const view = printing(
      '$r:z',
      `<xsl:param name="r:z" ${kind}/>`,
      `version="${version}" xmlns:q="urn:q" xmlns:r="urn:q"`,
    );
    expect(workspace({ ...XML, 'v.xsl': view }).run(`${args} v.xsl in.xml`)).toEqual(success('3'));
  });

  test('a prefix is that of the stylesheet that the input names, and one that it lacks gets a warning', () => {
    const { run } = workspace({
      'in.xml': '<?xml-stylesheet type="text/xsl" href="v.xsl"?><a/>',
      'v.xsl': printing('$q:z', '<xsl:param name="q:z"/>', 'version="1.0" xmlns:q="urn:q"'),
    });
    const stderr = expect.stringMatching(/^warning: The parameter u:z is ignored.*\n$/);
    expect(run('--stringparam q:z 3 --stringparam u:z 4 in.xml')).toEqual({ status: 0, stdout: '3', stderr });
  });

  test('a fault in an expression names the parameter', () => {
    const { run } = workspace({ ...XML, 'v.xsl': printing('$p', '<xsl:param name="p"/>') });
    expect(run('--param p 1+ v.xsl in.xml').stderr).toMatch(/^the expression for \$p: error: .*XPATH_SYNTAX/);
  });

  test('one that is passed needs no declaration, but gets a warning', () => {
    const { run } = workspace({ ...XML, 'v.xsl': printing('concat($p, $q, $p)') });
    const { stdout, stderr } = run('--stringparam p /pub/ --param q count(//b) v.xsl in.xml');
    expect(stdout).toBe('/pub/2/pub/');
    expect(stderr.match(/v\.xsl:1: warning: \$\w is passed but not declared/g)).toHaveLength(2);
    expect(run('--stringparam p /pub/ v.xsl in.xml').stderr).toContain('UNKNOWN_VARIABLE');
  });
});

describe('finding files', () => {
  const files = {
    'lib/catalog.xml': catalog(
      '<rewriteURI uriStartString="http://example.org/" rewritePrefix="xsl/"/><public publicId="-//A//EN" uri="a.dtd"/>',
    ),
    'lib/xsl/v.xsl': printing('.'),
    'lib/a.dtd': '<!ENTITY e "entity">',
    'work/in.xml': '<!DOCTYPE a PUBLIC "-//A//EN" "http://example.org/a.dtd"><a>&e;</a>',
    'work/own.xml': '<!DOCTYPE a [<!ENTITY e SYSTEM "in.xml">]><a>&e;</a>',
  };
  const within = { cwd: 'work', env: { XML_CATALOG_FILES: 'none.xml ../lib/catalog.xml' } };

  test('XML_CATALOG_FILES leads to a stylesheet and a DTD', () => {
    expect(workspace(files).run('http://example.org/v.xsl in.xml', within)).toEqual(success('entity'));
  });

  test('with --root, only --catalog counts', () => {
    const { run } = workspace(files);
    expect(run('--root . http://example.org/v.xsl in.xml', within).stderr).toContain('No catalog has a copy');
    expect(run('--root . --catalog ../lib/catalog.xml http://example.org/v.xsl in.xml', within)).toEqual(
      success('entity'),
    );
  });

  test('--novalid leaves the DTD unread, and an entity of no catalog takes --load-dtd', () => {
    const { run } = workspace(files);
    expect(run('--novalid http://example.org/v.xsl in.xml', within).stderr).toContain('UNDECLARED_ENTITY');
    expect(run('http://example.org/v.xsl own.xml', within).stderr).toContain('--load-dtd');
  });

  test('--path is searched by the last segment, for includes too', () => {
    const { run } = workspace({
      'v.xsl': sheet('<xsl:import href="http://example.org/far/part.xsl"/>'),
      'in.xml': '<a><include xmlns="http://www.w3.org/2001/XInclude" href="made.xml"/></a>',
      'one/part.xsl': printing('.'),
      'two/made.xml': '<b>made</b>',
    });
    expect(run(['--xinclude', '--path', 'one two', 'v.xsl', 'in.xml'])).toEqual(success('made'));
  });

  test('--xincludestyle includes in the stylesheet, and errors keep their place', () => {
    const part = (select) => `\n<value-of xmlns="http://www.w3.org/1999/XSL/Transform" select="${select}"/>`;
    const body =
      '<xsl:output method="text"/><xsl:template match="/"><include xmlns="http://www.w3.org/2001/XInclude" href="part.xml"/></xsl:template>';
    const { run, write } = workspace({ ...XML, 'v.xsl': sheet(body), 'part.xml': part('a') });
    expect(run('--xincludestyle v.xsl in.xml')).toEqual(success('12'));
    write('part.xml', part('$none'));
    expect(run('--xincludestyle v.xsl in.xml').stderr).toMatch(/^part\.xml:2:/);
  });
});

describe('--html', () => {
  const COPY = sheet(
    '<xsl:output omit-xml-declaration="yes"/><xsl:template match="/"><r><xsl:copy-of select="*"/></r></xsl:template>',
  );

  test('mends tags, and adds no head and no tbody', () => {
    const { run } = workspace({ 'v.xsl': COPY, 'in.html': 'A&nbsp;b<P CLASS=x>one<p>two<br><table><tr><td>3</table>' });
    const body = 'A\u00a0b<p class="x">one</p><p>two<br/><table><tr><td>3</td></tr></table></p>';
    expect(run('--html v.xsl in.html')).toEqual(success(`<r><html><body>${body}</body></html></r>`));
  });

  test('follows the charset of the page, or --encoding, and knows ids', () => {
    const page = (head) => Buffer.from(`${head}<p id=a @click=1>\xe9`, 'latin1');
    const { run } = workspace({
      'v.xsl': printing("concat(id('a'), name(//@*[. = 1]))"),
      'a.html': page('<meta charset=iso-8859-7>'),
      'b.html': page(''),
    });
    expect(run('--html v.xsl a.html b.html')).toEqual(success('ι_clické_click'));
    expect(run('--html --encoding koi8-r v.xsl b.html')).toEqual(success('И_click'));
  });

  test('is bounded', () => {
    const { run } = workspace({ 'v.xsl': COPY, 'in.html': '<div>'.repeat(100) });
    expect(run('--html --maxparserdepth 50 v.xsl in.html').stderr).toContain('limits.depth');
  });
});

describe('output', () => {
  test('-o may name a result document, if the main result is empty', () => {
    const { run, read } = workspace({ ...XML, 'v.xsl': writing('tool.1'), 'both.xsl': writing('tool.1', 'main') });
    expect([run('-o man/tool.1 v.xsl in.xml'), read('man/tool.1')]).toEqual([success(''), 'page']);
    expect(run('-o man/tool.1 both.xsl in.xml').stderr).toContain('OUTPUT_CONFLICT');
  });

  test('--noout prints nothing, and still writes result documents', () => {
    const { run, read } = workspace({ ...XML, 'v.xsl': writing('page.txt', 'main') });
    expect([run('--noout v.xsl in.xml'), read('page.txt')]).toEqual([success(''), 'page']);
  });

  test.each(['--nowrite', '--nomkdir', '--writesubtree other'])('%s refuses a file', (option) => {
    const { run, list } = workspace({ ...XML, 'v.xsl': writing('new/page.txt') });
    expect([run(`${option} v.xsl in.xml`).status, list()]).toEqual([1, ['in.xml', 'v.xsl']]);
  });

  test('--writesubtree lets a result document leave the folder of -o', () => {
    const { run, read } = workspace({ ...XML, 'v.xsl': writing('../page.txt', 'main') });
    expect([run('--writesubtree out -o out/a/main.txt v.xsl in.xml'), read('out/page.txt')]).toEqual([
      success(''),
      'page',
    ]);
  });
});

test.each(['far.xsl in.xml', 'v.xsl far.xml', 'gone/far.xsl gone/far.xml'])('--path finds the files of %s', (names) => {
  const view = printing('a');
  const { run } = workspace({
    ...XML,
    'v.xsl': view,
    'lib/far.xsl': view,
    'lib/far.xml': XML['in.xml'],
    'lib/in.xml': '<a/>',
  });
  expect(run(`--path lib ${names}`)).toEqual(success('12'));
});
