import { describe, expect, test, vi } from 'vitest';
import { AdapterFactory, XsltEngine, XSLTResult } from '../../src/index.js';
import { bytesOf, coded, sheet, site, textSheet } from './site.js';

const page = '<html><head/><body><xsl:value-of select="result/name"/></body></html>';
const { root, write } = site({
  'html.xsl': sheet(page),
  'xml.xsl': sheet('<p><xsl:value-of select="result/name"/></p>'),
  'text.xsl': textSheet('result'),
  'csv.xsl': sheet('a', '<xsl:output method="text" media-type="text/csv; charset=koi8-r"/>'),
  'latin.xsl': sheet(page, '<xsl:output encoding="ISO-8859-1"/>'),
  'split.xsl': sheet('a', '<xsl:output method="text" media-type="text/plain&#13;&#10;x: y"/>'),
  'param.xsl': sheet('<xsl:value-of select="$n + 1"/>', '<xsl:output method="text"/><xsl:param name="n"/>'),
  'themes/dark/page.xsl': textSheet("'dark'"),
  '../outside.xsl': textSheet("'outside'"),
});
const engine = new XsltEngine({ root });
const execute = (options: object, model: unknown = { name: 'é€' }) =>
  new XSLTResult({ engine, ...options }).execute(model);

describe('labels', () => {
  test.each([
    ['html.xsl', 'text/html; charset=UTF-8'],
    ['xml.xsl', 'application/xml; charset=UTF-8'],
    ['text.xsl', 'text/plain; charset=UTF-8'],
    ['csv.xsl', 'text/csv; charset=UTF-8'],
  ])('%s is %s', (stylesheetLocation, type) => {
    expect(execute({ stylesheetLocation })).toMatchObject({ status: 200, headers: { 'content-type': type } });
  });

  test('bytes, header and meta element follow xsl:output', async () => {
    const reply = execute({ stylesheetLocation: 'latin.xsl' });
    expect(reply.headers['content-type']).toBe('text/html; charset=ISO-8859-1');
    expect((await bytesOf(reply)).toString('latin1')).toMatch(/charset=ISO-8859-1[^]*>é&#8364;</);
  });

  test('encoding overrides all three', async () => {
    const reply = execute({ stylesheetLocation: 'xml.xsl', encoding: 'windows-1252', status: 201 });
    expect(reply).toMatchObject({ status: 201, headers: { 'content-type': 'application/xml; charset=windows-1252' } });
    expect((await bytesOf(reply)).toString('latin1')).toMatch(/encoding="windows-1252"[^]*<p>\xE9\x80<\/p>/);
  });

  test('a line break in the media type is refused', () => {
    expect(() => execute({ stylesheetLocation: 'split.xsl' })).toThrow(coded('INVALID_HEADER'));
  });
});

test('without a stylesheet, the adapted XML is sent, as the engine adapts it', () => {
  const filtered = new XsltEngine({ root, adapters: new AdapterFactory({ excludeProperties: ['password'] }) });
  expect(execute({ engine: filtered }, { a: 1, password: 'x' })).toEqual({
    status: 200,
    headers: { 'content-type': 'application/xml; charset=UTF-8' },
    body: '<?xml version="1.0" encoding="UTF-8"?>\n<result><a>1</a></result>',
  });
});

test('params reach the stylesheet', () => {
  expect(execute({ stylesheetLocation: 'param.xsl', params: { n: 2 } }).body).toBe('3');
});

test('a string is the location, below the working directory', () => {
  const { body } = new XSLTResult('examples/shop/views/problem.xsl').execute({ problem: { title: 'Not found' } });
  expect(body).toContain('<h1>Not found</h1>');
});

test.each([
  [{ stylesheet: 'a.xsl' }, 'INVALID_ARGUMENT'],
  [{ status: 99 }, 'INVALID_ARGUMENT'],
  [{ engine: { root: 'views' } }, 'INVALID_ARGUMENT'],
  [new URL('file:///page.xsl'), 'INVALID_ARGUMENT'],
  [{ exposedValue: '{a,}' }, 'INVALID_PATH'],
])('%j is refused at once', (options, code) => {
  expect(() => new XSLTResult(options)).toThrow(coded(code));
});

describe('exposedValue', () => {
  const model = { a: 1, b: { c: [{ d: 2 }] } };
  test.each([
    ['b.c[0]', '<result><d>2</d></result>'],
    ['{a, b.c[0].d}', '<result><item>1</item><item>2</item></result>'],
    ['b.c.length', '<result>1</result>'],
    ['missing.too', '<result nil="true"/>'],
    ['constructor.name', '<result nil="true"/>'],
  ])('%s', (exposedValue, xml) => {
    expect(execute({ exposedValue }, model).body).toContain(xml);
  });

  const engineWith = (options: object) => new XsltEngine({ root, adapters: new AdapterFactory(options) });
  const users = { user: { name: 'A', key: 'k' }, shop: { name: 'B', key: 'l' }, all: [{ name: 'C', key: 'm' }] };
  test.each([
    ['user', 'user.key', 'A'],
    ['user', 'key', 'A'],
    ['user', '*.key', 'A'],
    ['user', /^user\.key$/, 'A'],
    ['user', /^key$/, 'A'],
    ['shop', 'user.key', 'Bl'],
    ['all', 'all[*].key', 'C'],
    ['all', /^all\[0\]\.key$/, 'C'],
    ['all[0]', 'all[0].key', 'C'],
    ['{shop, user}', 'user.key', 'BlA'],
    ['{shop, user}', /^user\.key$/, 'BlA'],
    ['user', 'user', 'Ak'],
    ['user', /user/, 'Ak'],
  ])('%s without %s', (exposedValue, excluded, text) => {
    const options = { exposedValue, engine: engineWith({ excludeProperties: [excluded] }) };
    expect(execute({ ...options, stylesheetLocation: 'text.xsl' }, users).body).toBe(text);
    expect(execute(options, users).body.replace(/<[^>]*>|\n/g, '')).toBe(text);
  });

  test('paths follow getX() under the struts preset, and only there', () => {
    const action = { getUser: () => ({ getTheme: () => 'dark' }) };
    const struts = engineWith({ preset: 'struts' });
    expect(execute({ exposedValue: 'user.theme', engine: struts }, action).body).toContain('<result>dark</result>');
    expect(execute({ exposedValue: 'user.theme' }, action).body).toContain('<result nil="true"/>');
    const themed = { stylesheetLocation: 'themes/${user.theme}/page.xsl', parse: true, engine: struts };
    expect(execute(themed, action).body).toBe('dark');
  });
});

describe('parse', () => {
  const themed = { stylesheetLocation: 'themes/${user.theme}/page.xsl', parse: true };

  test('reads the location from the model, and only when asked', () => {
    expect(execute(themed, { user: { theme: 'dark' } }).body).toBe('dark');
    expect(() => execute({ ...themed, parse: undefined }, { user: { theme: 'dark' } })).toThrow(
      coded('FILE_NOT_FOUND'),
    );
  });

  test.each(['..', '.', '', '../..', 'dark/../dark', 'a\\b', 'a\0'])('%j is no segment', (theme) => {
    expect(() => execute(themed, { user: { theme } })).toThrow(coded('UNSAFE_VALUE', 'user.theme'));
  });

  test('a value is not read for placeholders in turn', () => {
    expect(() => execute(themed, { user: { theme: '${other}' }, other: 'dark' })).toThrow(coded('FILE_NOT_FOUND'));
  });

  test.each([[{}], [{ user: { theme: {} } }]])('%j has no text for the path', (model) => {
    expect(() => execute(themed, model)).toThrow(coded('MISSING_VALUE', 'user.theme'));
  });

  test('no code is run', () => {
    expect(() => execute({ stylesheetLocation: '${f()}.xsl', parse: true }, { f: () => 'xml' })).toThrow(
      coded('MISSING_VALUE'),
    );
  });

  test('a location cannot leave root', () => {
    expect(() => execute({ stylesheetLocation: '../outside.xsl' })).toThrow(coded('OUTSIDE_ROOT'));
  });
});

describe('caching', () => {
  const importer = (href: string) =>
    `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:import href="${href}"/></xsl:stylesheet>`;

  test('a change to an imported module shows on the next request', () => {
    write('main.xsl', importer('part.xsl'));
    write('part.xsl', textSheet("'old'"));
    const result = new XSLTResult({ engine, stylesheetLocation: 'main.xsl' });
    expect(result.execute({}).body).toBe('old');
    write('part.xsl', textSheet("'newer'"));
    expect(result.execute({}).body).toBe('newer');
  });

  test.each(['execute', 'executeAsync'])(
    '%s compiles once in production; noCache neither reads nor fills the cache',
    async (method) => {
      vi.stubEnv('NODE_ENV', 'production');
      const options = { engine: new XsltEngine({ root }), stylesheetLocation: 'counted.xsl' };
      vi.unstubAllEnvs();
      const [cached, fresh] = [new XSLTResult(options), new XSLTResult({ ...options, noCache: true })];
      const bodies = [];
      for (const result of [fresh, cached, fresh, cached]) {
        write('counted.xsl', textSheet(String(bodies.length + 1)));
        bodies.push((await result[method]({})).body);
      }
      expect(bodies).toEqual(['1', '2', '3', '2']);
    },
  );
});
