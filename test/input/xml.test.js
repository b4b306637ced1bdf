import { describe, expect, test } from 'vitest';
import { outline, parse, refusal } from './reading.js';

const XML = '{http://www.w3.org/XML/1998/namespace}';

test.each([
  ['<a/>', 'a()'],
  ['<a  b = "1"\n c=\'"\' ></a >', 'a[b=1][c="]()'],
  ['<a>x&amp;<![CDATA[<&]]>&#x1F600;&#65;]]&gt;</a>', 'a("x&<&😀A]]>")'],
  ['<a><![CDATA[]]></a>', 'a()'],
  ['<a>1\r\n2\r3&#13;</a>', 'a("1\n2\n3\r")'],
  ['<a b="1\r\n2\t3&#10;&lt;"/>', 'a[b=1 2 3\n<]()'],
  ['<a>\u2028\u0085</a>', 'a("\u2028\u0085")'],
  ['<!--c--><?p  d ?><a><?q?><!----></a>\n<!--e-->', '#comment(c) ?p(d ) a(?q() #comment()) #comment(e)'],
  ['<?xml-stylesheet href="a"?><a/>', '?xml-stylesheet(href="a") a()'],
  ['<a xmlns="u" b="1"><c xmlns=""/><p:d p:e="2" xmlns:p="v"/></a>', '{u}a[b=1](c() {v}d[{v}e=2]())'],
  ['<p:a xmlns:p="u"><p:a xmlns:p="v"/><p:a/></p:a>', '{u}a({v}a() {u}a())'],
  ['<a xml:lang="fr" xml:id=" i "/>', `a[${XML}lang=fr][${XML}id=i]()`],
  ['<é日本 𐐀-1="x"/>', 'é日本[𐐀-1=x]()'],
  ['<__proto__ constructor="x"/>', '__proto__[constructor=x]()'],
  [`<a>\n${' '.repeat(70)}<b/>\n  </a>`, `a("\n${' '.repeat(70)}" b() "\n  ")`],
  ['\uFEFF\r\n\r\n<?xml version="1.0" encoding="UTF-16" standalone=\'yes\' ?><a>é</a>', 'a("é")'],
])('reads %j', (xml, expected) => expect(outline(parse(xml))).toBe(expected));

const manyAttributes = Array.from({ length: 20 }, (_, i) => `a${i}=""`).join(' ');

test.each([
  ['', '1:1', /empty/],
  ['<a>\nR & D</a>', '2:3', /bare &.*&amp;/],
  ['<a href="?x=1&y=2"/>', '1:14', /bare &.*&amp;/],
  ['<a>1 < 2</a>', '1:6', /bare <.*&lt;/],
  ['<a b="1 < 2"/>', '1:9', /&lt;/],
  ['<a>&nbsp;</a>', '1:4', /&nbsp;.*&#160;/],
  ['<a>&#0;</a>', '1:4', /U\+0000/],
  ['<a>&#xD800;</a>', '1:4', /U\+D800/],
  ['<a>\u0008</a>', '1:4', /U\+0008/],
  ['<a>\uD800</a>', '1:4', /U\+D800/],
  ['<a>]]></a>', '1:4', /]]&gt;/],
  ['<p>\r\n<br>\r\n</p>', '3:1', /<br> of line 2.*<br\/>/],
  ['<a></A>', '1:4', /upper from lower/],
  ['<a><b>', '1:7', /<b>.*cut short/],
  ['<a b="1', '1:6', /never closed/],
  ['<!doctype html><html></html>', '1:1', /looks like HTML/],
  ['<html><p class=x></p></html>', '1:16', /quotes.*looks like HTML/],
  ['<input checked/>', '1:15', /checked="/],
  ['<a b="1"c="2"/>', '1:9', /a space/],
  ['<a b="1" b="2"/>', '1:1', /b is given twice/],
  [`<a ${manyAttributes} a3=""/>`, '1:1', /a3 is given twice/],
  ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', '1:1', /twice/],
  ['<xsl:a/>', '1:1', /xmlns:xsl="http:\/\/www.w3.org\/1999\/XSL\/Transform"/],
  ['<a xmlns:p=""/>', '1:1', /may not be empty/],
  ['<a xmlns:xml="u"/>', '1:1', /reserved/],
  ['<a:b:c/>', '1:2', /colon/],
  ['<a/><b/>', '1:5', /one root element/],
  ['<a/></a>', '1:5', /no start tag/],
  ['<a><!-- -- --></a>', '1:9', /two hyphens/],
  ['<!--c--><?xml version="1.0"?><a/>', '1:9', /very start/],
  ['<?xml encoding="UTF-8"?><a/>', '1:1', /declaration is malformed/],
  ['{"a": 1}', '1:1', /JSON/],
  ['data/orders.xml', '1:1', /name of a file/],
  ['&lt;a/&gt;', '1:1', /escaped/],
])('refuses %j', (xml, place, cause) => {
  const error = refusal(() => parse(xml));
  expect(error.message).toMatch(cause);
  expect(`${error.file}:${error.line}:${error.column}`).toBe(`doc.xml:${place}`);
});

test('names stay right when there are more than the table holds', () => {
  const names = Array.from({ length: 20_000 }, (_, i) => `n${i}`);
  const [root] = parse(`<a>${names.map((name) => `<${name}></${name}>`).join('')}</a>`).kids();
  expect(root.kids().map((child) => child.nameKey)).toEqual(names);
});

test('long texts with many line ends and references lose nothing', () => {
  const [a] = parse(`<a b="${'x\r\n&lt;'.repeat(20_000)}">${'x\r\n&lt;'.repeat(20_000)}</a>`).kids();
  expect([a.attributeText('@b'), a.stringValue()]).toEqual(['x <'.repeat(20_000), 'x\n<'.repeat(20_000)]);
});

test('a frame shows the line and the one before it', () => {
  const { frame } = refusal(() => parse(`<a>${'\n'.repeat(98)}<b/>\n & \n</a>`));
  expect(frame).toBe(' 99 | <b/>\n100 |  &\n    |  ^');
});

describe('limits', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);

  test('depth', () => {
    expect(outline(parse(nested(3), { limits: { depth: 3 } }))).toBe('a(a(a()))');
    expect(refusal(() => parse(nested(4), { limits: { depth: 3 } })).message).toMatch(/1:10: .*limits.depth is 3/);
  });

  test('deep nesting needs no stack', () => {
    expect(parse(nested(100_000), { limits: { depth: Infinity } }).stringValue()).toBe('');
  });

  test.each([['<a>éé</a>'], [Buffer.from('<a>éé</a>')]])('inputBytes counts bytes', (xml) => {
    expect(parse(xml, { limits: { inputBytes: 11 } }).stringValue()).toBe('éé');
    expect(refusal(() => parse(xml, { limits: { inputBytes: 10 } })).message).toMatch(/limits.inputBytes is 10/);
  });
});

describe('positions', () => {
  const xml = '<!DOCTYPE a [<!ENTITY e "123"><!ENTITY m "<c/>">]>\r\n<a>\r\n <b x=">" y="&lt;&e;\n!"/>&m;</a>';
  const root = parse(xml, { positions: true });
  const [, b, c] = root.kids()[0].kids();
  const at = (node, offset) => {
    const { line, column } = root.documentInfo().locate(node, offset);
    return `${line}:${column}`;
  };

  test('of elements and attributes', () => expect([at(b), at(b.attrs()[1])]).toEqual(['3:2', '3:11']));

  test('in a value, through references and line breaks', () => {
    expect([0, 1, 3, 4, 5].map((offset) => at(b.attrs()[1], offset))).toEqual(['3:14', '3:18', '3:18', '3:21', '4:1']);
  });

  test('of an element from an internal entity', () => expect(at(c)).toBe('4:5'));
});
