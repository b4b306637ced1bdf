import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../../input/project.js';
import { evaluate } from './evaluate.js';

const FILES = {
  'data/b.xml': '<b> <c xml:id="c">2</c> </b>',
  'data/a.xml': '<a>1</a>',
  'data/n.json': '{"n":3}',
  'data/t.txt': 'x\r\ny\n',
  'data/.hidden.xml': '<hidden/>',
  'data/more/d.xml': '<d/>',
  'mixed/bad.xml': '<a>',
  'mixed/good.xml': '<good/>',
  'latin.txt': Buffer.from('é', 'latin1'),
  'zero.txt': 'text\0',
  '../secret.xml': '<secret/>',
};

function below(select, options) {
  const { root, path } = project(FILES);
  symlinkSync(path('../secret.xml'), path('data/link.xml'));
  symlinkSync(path('data'), path('data/more/circle'), 'dir');
  return evaluate(select, { root, ...options });
}

const names = (query) => `uri-collection('data${query}') ! tokenize(., '/')[last()]`;

test.each([
  [`doc('data/a.xml') is doc('data/../data/a.xml'), doc(document-uri(doc('data/a.xml')))`, 'true 1'],
  [`document('data/b.xml#c'), document('a.xml', doc('data/b.xml'))`, '2 1'],
  [`doc-available('none.xml'), doc-available('mixed/bad.xml'), doc-available('data/a.xml')`, 'false false true'],
  [`stream-available('mixed/bad.xml'), stream-available('data/t.txt')`, 'true false'],
  [`doc('none.xml')`, 'FODC0002'],
  [`document('none.xml')`, 'FODC0002'],
  [`doc('db:none')`, 'FODC0002'],
  [`doc(':/')`, 'FODC0005'],
  [`unparsed-text-lines('data/t.txt'), unparsed-text('latin.txt', 'windows-1252')`, 'x y é'],
  [`unparsed-text('latin.txt')`, 'FOUT1190'],
  [`unparsed-text('zero.txt')`, 'FOUT1190'],
  [`unparsed-text('none.txt')`, 'FOUT1170'],
  [`json-doc('data/n.json')?n`, '3'],
  [names(''), 'a.xml b.xml n.json t.txt'],
  [names('/?select=*.xml;recurse=yes'), 'a.xml b.xml d.xml'],
  [names('?select=[b-n]*.(xml|json)'), 'b.xml n.json'],
  [
    `collection('data')[1] is doc('data/a.xml'), collection('data')[3]?n, string-length(collection('data')[4])`,
    'true 3 5',
  ],
  [`collection('mixed')`, 'FODC0002'],
  [`collection('mixed?on-error=ignore')/*/name()`, 'good'],
  [`collection('data?selct=*.xml')`, 'FODC0002'],
  [`collection('none')`, 'FODC0002'],
  [`count((environment-variable('PATH'), available-environment-variables()))`, '0'],
])('%s', (select, expected) => expect(below(select)).toBe(expected));

test('xsl:strip-space applies to what is read', () => {
  const top = '<xsl:strip-space elements="*"/>';
  expect(below(`count(doc('data/b.xml')/b/node()), count(collection('data?select=b*')/b/node())`, { top })).toBe('1 1');
});

test('the resolver is asked once for each resource', () => {
  let asked = 0;
  const resolver = () => `<n>${++asked}</n>`;
  const select = `for $i in 1 to 2 return (doc('db:a'), unparsed-text('db:b'))`;
  expect(below(select, { resolver })).toBe('1 <n>2</n> 1 <n>2</n>');
});

test('a resolver that knows only the absolute URI is asked for that too', () => {
  const resolver = (href) => ({ 'db:/a': '<a>b</a>', 'db:/b': '<b>found</b>' })[href];
  expect(below(`document(doc('db:/a')/a)`, { resolver })).toBe('found');
});

describe('confinement', () => {
  const tried = (select) => ({
    top: `<xsl:function name="app:tried">
      <xsl:try select="${select}"><xsl:catch select="local-name-from-QName($err:code)"/></xsl:try>
    </xsl:function>`,
  });

  test.each([
    `doc('../secret.xml')`,
    `doc('../none.xml')`,
    `document('data/link.xml')`,
    `unparsed-text('data/.hidden.xml')`,
    `json-doc('../secret.xml')`,
    `collection('..')`,
    `uri-collection('..?on-error=ignore')`,
  ])('%s is refused, even inside xsl:try', (select) =>
    expect(below('app:tried()', tried(select))).toBe('OUTSIDE_ROOT'),
  );

  test('a missing file can be caught', () => expect(below('app:tried()', tried(`doc('none.xml')`))).toBe('FODC0002'));

  test('a file outside is not available', () => {
    expect(below(`doc-available('../secret.xml'), unparsed-text-available('../secret.xml')`)).toBe('false false');
  });

  test('parse-xml() reads no entity unasked', () => {
    expect(below(`parse-xml('<!DOCTYPE a [<!ENTITY e SYSTEM "data/a.xml">]><a>&e;</a>')`)).toBe('FODC0006');
  });

  test('a limit is not taken for a missing file', () => {
    const resolver = () => `<a>${'x'.repeat(5000)}</a>`;
    expect(below(`doc-available('db:a')`, { resolver, limits: { inputBytes: 4000 } })).toBe('LIMIT_EXCEEDED');
  });
});
