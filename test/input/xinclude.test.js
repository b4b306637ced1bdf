import { DOMParser } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { errorOf } from '../xslt/sheet.js';
import { page, project, textPage, valueOf } from './project.js';

const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
const COPY = page('<xsl:copy-of select="."/>', '<xsl:output omit-xml-declaration="yes"/>');
const FILES = {
  'one.xml': '<!--c--><one><p xml:id="a">A</p><p id="b">B<i/></p></one>',
  'sub/two.xml': `<two ref="t.xml"><xi:include ${XI} href="deep/three.xml"/></two>`,
  'sub/deep/three.xml': '<three/>',
  'sub/t.xml': '<t>beside</t>',
  'ns.xml': '<n xmlns="urn:n"><m/></n>',
  'code.txt': 'a < b',
  'latin.txt': Buffer.from([0xe9]),
  'loop.xml': `<l><xi:include ${XI} href="loop.xml"/></l>`,
  'bad.xml': '<bad>',
  '../outside.xml': '<secret/>',
};

function run(content, { stylesheet = COPY, files = FILES, limits, onMessage, parse = (text) => text } = {}) {
  const { root, path } = project(files);
  const source = parse(`<r>${content.replaceAll('<xi:include', `$& ${XI}`)}</r>`);
  return new XsltEngine({ root, limits, onMessage })
    .compile(stylesheet)
    .transform(source, { xinclude: true, baseUri: path('in.xml') });
}

// By XInclude 1.0 §4, with xml:base only where libxml2 puts it. An attribute named id is one without a DTD.
test.each([
  ['<xi:include href="one.xml"/>', '<!--c--><one><p xml:id="a">A</p><p id="b">B<i/></p></one>'],
  [
    '<xi:include href="sub/two.xml"/>',
    '<two ref="t.xml" xml:base="sub/two.xml"><three xml:base="deep/three.xml"/></two>',
  ],
  ['<s xml:base="sub/"><xi:include href="t.xml"/></s>', '<s xml:base="sub/"><t>beside</t></s>'],
  ['(<xi:include href="code.txt" parse="text"/>)', '(a &lt; b)'],
  ['<xi:include href="latin.txt" parse="text" encoding="ISO-8859-1"/>', 'é'],
  ['<xi:include href="one.xml" xpointer="a"/>', '<p xml:id="a">A</p>'],
  ['<xi:include href="one.xml" xpointer="element(b/1)"/>', '<i/>'],
  ['<xi:include href="one.xml" xpointer="other(^)) element(/1/9) element(/1/1)"/>', '<p xml:id="a">A</p>'],
  ['<xi:include href="one.xml" xpointer="xpointer(//p/text())"/>', 'AB'],
  ['<xi:include href="ns.xml" xpointer="xmlns(x=urn:n)xpointer(//x:m)"/>', '<m xmlns="urn:n"/>'],
  ['<q xml:id="q"/><xi:include xpointer="q"/>', '<q xml:id="q"/><q xml:id="q"/>'],
  [
    '<xi:include href="none.xml"><xi:fallback>no <xi:include href="code.txt" parse="text"/></xi:fallback></xi:include>',
    'no a &lt; b',
  ],
  ['<xi:include href="one.xml" xpointer="z"><xi:fallback/></xi:include>.', '.'],
])('%s', (content, expected) => {
  expect(run(content)).toBe(`<r>${expected}</r>`);
});

test('what is included keeps its ids and its base, and is stripped', () => {
  const body = valueOf("concat(id('a'), document(//@ref), count(r/text()))");
  const stylesheet = textPage(body, '<xsl:strip-space elements="r"/>');
  expect(run('<xi:include href="one.xml"/> <xi:include href="sub/two.xml"/>', { stylesheet })).toBe('Abeside0');
});

test.each([
  ['<xi:include href="one.xml#a"/>', '<p xml:id="a">A</p>'],
  ['<xi:include href="one.xml#element(b%2F1)"/>', '<i/>'],
  ['<q xml:id="q"/><xi:include href="#q"/>', '<q xml:id="q"/><q xml:id="q"/>'],
])('the fragment in %s is the pointer, with a warning', (content, expected) => {
  const messages = [];
  expect(run(content, { onMessage: (text) => messages.push(text) })).toBe(`<r>${expected}</r>`);
  expect(messages).toEqual([expect.stringMatching(/in\.xml: warning: .* may have no fragment/)]);
});

test('the source may be a DOM', () => {
  const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');
  expect(run('<xi:include href="code.txt" parse="text"/>', { parse })).toBe('<r>a &lt; b</r>');
});

test.each([
  ['<xi:include href="none.xml"/>', 'FILE_NOT_FOUND'],
  ['<xi:include href="one.xml" xpointer="z"/>', 'NO_INCLUDE_TARGET'],
  ['<xi:include href="../outside.xml"><xi:fallback/></xi:include>', 'OUTSIDE_ROOT'],
  ['<xi:include href="../outside.xml" parse="text"/>', 'OUTSIDE_ROOT'],
  ['<xi:include href="bad.xml"><xi:fallback/></xi:include>', 'MALFORMED_XML'],
  ['<xi:include href="loop.xml"/>', 'INVALID_INCLUDE'],
  ['<xi:include href="one.xml#a" xpointer="b"/>', 'INVALID_INCLUDE'],
  ['<xi:include href="code.txt#a" parse="text"/>', 'INVALID_INCLUDE'],
  ['<xi:include href="one.xml" parse="json"/>', 'INVALID_INCLUDE'],
  ['<xi:include href="one.xml" xpointer="element(a"/>', 'INVALID_INCLUDE'],
  ['<xi:include href="one.xml" xpointer="xpointer(//@id)"/>', 'INVALID_INCLUDE'],
  [`<xi:include href="one.xml" xpointer="xpointer(document('ns.xml'))"/>`, 'INVALID_INCLUDE'],
  ['<xi:include/>', 'INVALID_INCLUDE'],
])('%s is %s', (content, code) => {
  expect(errorOf(() => run(content)).code).toBe(code);
});

test('includes that multiply stop at a limit', () => {
  const level = (n) => [`${n}.xml`, `<a ${XI}>${`<xi:include href="${n + 1}.xml"/>`.repeat(10)}</a>`];
  const files = { ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map(level)), '8.xml': '<a>text</a>' };
  for (const limits of [{ inputBytes: 5000 }, { nodes: 2000 }, { depth: 5 }]) {
    expect(errorOf(() => run('<xi:include href="0.xml"/>', { files, limits })).reason).toContain(
      Object.keys(limits)[0],
    );
  }
});
