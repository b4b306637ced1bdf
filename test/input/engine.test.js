import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { DOMParser } from '@xmldom/xmldom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parseXml, XsltEngine } from '../../src/index.js';
import { BoundedCache } from '../../src/xslt/loader/bounded-cache.js';
import { project, sheet, textPage, valueOf } from './project.js';
import { refusal } from './reading.js';

const importing = (href) => sheet(`<xsl:import href="${href}"/>`);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe('the cache', () => {
  const files = {
    'v.xsl': importing('lib/a.xsl'),
    'lib/a.xsl': `<!DOCTYPE s SYSTEM "words.dtd">${textPage('&word;')}`,
    'lib/words.dtd': '<!ENTITY word "one">',
  };

  test.each([0, 60_000])('shows a change to any part, in files that are %i ms old', (age) => {
    const { root, write, path } = project(files);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + age });
    const engine = new XsltEngine({ root });
    expect(engine.load('v.xsl')).toBe(engine.load('v.xsl'));
    write('lib/words.dtd', '<!ENTITY word "two">');
    expect(engine.render('v.xsl', {})).toBe('two');
    rmSync(path('lib/a.xsl'));
    expect(refusal(() => engine.load('v.xsl'))).toMatchObject({ code: 'FILE_NOT_FOUND', file: path('v.xsl') });
    write('lib/a.xsl', textPage('three'));
    expect(engine.render('v.xsl', {})).toBe('three');
  });

  test('looks at no file in production, unless it is off', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const { root, write } = project(files);
    const engines = [new XsltEngine({ root }), new XsltEngine({ root, noCache: true })];
    for (const engine of engines) engine.load('v.xsl');
    write('v.xsl', textPage('two'));
    expect(engines.map((engine) => engine.render('v.xsl', {}))).toEqual(['one', 'two']);
  });

  test('never serves an old document()', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const { root, write } = project({ 'v.xsl': textPage(valueOf("document('d.xml')")), 'd.xml': '<a>1</a>' });
    const engine = new XsltEngine({ root });
    expect(engine.render('v.xsl', {})).toBe('1');
    write('d.xml', '<a>2</a>');
    expect(engine.render('v.xsl', {})).toBe('2');
  });

  test('is shared with loadAsync, which rejects rather than throws', async () => {
    const engine = new XsltEngine({ root: project(files).root });
    const [first, second] = await Promise.all([engine.loadAsync('v.xsl'), engine.loadAsync('v.xsl')]);
    expect(first).toBe(second);
    expect(first).toBe(engine.load('v.xsl'));
    await expect(engine.loadAsync('none.xsl')).rejects.toMatchObject({ code: 'FILE_NOT_FOUND' });
  });

  test('forgets what was used longest ago', () => {
    const cache = new BoundedCache(10);
    cache.set('a', 1, 4);
    cache.set('b', 2, 4);
    cache.get('a');
    cache.set('c', 3, 4);
    cache.set('too large', 4, 11);
    expect(['a', 'b', 'c', 'too large'].map((key) => cache.get(key))).toEqual([1, undefined, 3, undefined]);
  });
});

describe('names', () => {
  test('may hold spaces, #, % and accents', () => {
    const folder = 'my views #1 100% é';
    const { root, path } = project({
      [`${folder}/a%20#.XSL`]: importing('50% off'),
      [`${folder}/50% off`]: textPage(valueOf("document('d%C3%A9 %23.xml')") + valueOf('document(/a)')),
      [`${folder}/dé #.xml`]: '<a>1</a>',
      [`${folder}/data/b.xml`]: '<a>2</a>',
    });
    const stylesheet = new XsltEngine({ root }).load(`${folder}/a%20#.XSL`);
    const source = path(`${folder}/data/in.xml`);
    for (const baseUri of [source, pathToFileURL(source).href]) {
      expect(stylesheet.transform('<a>b.xml</a>', { baseUri })).toBe('12');
      expect(stylesheet.transform(parseXml('<a>b.xml</a>'), { baseUri })).toBe('12');
      expect(stylesheet.transform(parseXml('<a>b.xml</a>', { baseUri }))).toBe('12');
    }
  });

  test('are looked up root by root', () => {
    const { path } = project({ 'a/x.xsl': textPage('ax'), 'b/x.xsl': textPage('bx'), 'b/y.xsl': textPage('by') });
    const engine = new XsltEngine({ root: [path('a'), path('b')] });
    expect(['x.xsl', 'y.xsl', path('b/x.xsl')].map((name) => engine.render(name, {}))).toEqual(['ax', 'by', 'bx']);
  });
});

describe('the resolver', () => {
  test('supplies text, bytes and nodes, and leaves the rest to the files', () => {
    const { root, path } = project({ 'v.xsl': importing('db:lib/a'), 'd.xml': '<a>file</a>' });
    const select = `concat(document('b'), document('c'), document('${pathToFileURL(path('d.xml'))}'))`;
    const store = {
      'db:lib/a': textPage(valueOf(select)),
      b: Buffer.from('<a>bytes </a>'),
      c: new DOMParser().parseFromString('<a>node </a>', 'text/xml'),
    };
    const resolver = vi.fn((href) => store[href]);
    const engine = new XsltEngine({ root, resolver });
    expect(engine.render('v.xsl', {})).toBe('bytes node file');
    expect(resolver).toHaveBeenCalledWith('db:lib/a', pathToFileURL(path('v.xsl')).href);
    expect(resolver).toHaveBeenCalledWith('b', 'db:lib/a');
    store['db:lib/a'] = textPage('changed');
    expect(engine.render('v.xsl', {})).toBe('changed');
  });

  test('supplies a stylesheet that is no file', () => {
    const engine = new XsltEngine({ root: project().root, resolver: (href) => textPage(href) });
    expect(engine.render('v.xsl', {})).toBe('v.xsl');
  });

  test.each([
    [() => JSON.parse('{'), /failed for "a.xsl"/],
    [() => Promise.reject(new Error('late')), /promise/],
    [() => 7, /must give/],
  ])('fails with a cause (%#)', (resolver, cause) => {
    expect(refusal(() => new XsltEngine({ resolver }).compile(importing('a.xsl'))).message).toMatch(cause);
  });
});

describe('xml-stylesheet', () => {
  const embedded = sheet('<xsl:output method="text"/><xsl:template match="/">inside</xsl:template>', 'id="s"');
  const files = {
    'top.xsl': textPage('top'),
    'feeds/a&b.xsl': textPage('beside'),
    'feeds/host.xml': `<a>${embedded}</a>`,
  };

  test.each([
    [
      '<?xml-stylesheet type="text/css" href="a.css"?><?xml-stylesheet href="a&amp;b.xsl?v=2" type="text/xsl"?>',
      'beside',
    ],
    ['<?xml-stylesheet alternate="yes" href="x.xsl"?><?xml-stylesheet href="/top.xsl"?>', 'top'],
    ["<?xml-stylesheet type='application/xslt+xml' href='#s'?>", 'inside'],
    ['<?xml-stylesheet type="text/xml" href="host.xml#s"?>', 'inside'],
  ])('%s', (prolog, expected) => {
    const { root, path } = project(files);
    const xml = `${prolog}<a>${embedded}</a>`;
    expect(new XsltEngine({ root }).loadFor(xml, pathToFileURL(path('feeds/f.xml')).href).transform(xml)).toBe(
      expected,
    );
  });

  test('an embedded stylesheet can be imported', () => {
    expect(new XsltEngine({ root: project(files).root }).compile(importing('feeds/host.xml#s')).render({})).toBe(
      'inside',
    );
  });
});

test.each([
  [{ roots: 'views' }],
  [{ root: 7 }],
  [{ backend: 'xalan' }],
  [{ limits: { time: 1 } }],
  [{ functions: { f() {} } }],
  ['views'],
])('refuses the options %j', (options) => expect(refusal(() => new XsltEngine(options)).code).toBe('INVALID_ARGUMENT'));
