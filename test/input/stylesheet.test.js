import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import { parseXml, XsltEngine } from '../../src/index.js';
import { page, textPage, valueOf } from './project.js';
import { refusal } from './reading.js';

const compile = (text, options) => new XsltEngine(options).compile(text);
const COPY = '<xsl:copy-of select="/"/>';

test('every kind of source gives the same, and a DOM is left unstripped', () => {
  const stylesheet = compile(textPage(valueOf('concat(count(/a/node()), /a)'), '<xsl:strip-space elements="*"/>'));
  const xml = '<a> <b>é</b> </a>';
  const ours = parseXml(xml);
  const inside = new DOMParser().parseFromString(`<outer>${xml}</outer>`, 'text/xml').documentElement.firstChild;
  const sources = [xml, new TextEncoder().encode(xml), ours, new DOMParser().parseFromString(xml, 'text/xml'), inside];
  expect(sources.map((source) => stylesheet.transform(source))).toEqual(sources.map(() => '1é'));
  expect(ours.documentElement.childNodes.length).toBe(3);
});

test.each([[{ a: 1 }], [undefined], [null]])('transform sends %j to render', (value) => {
  expect(refusal(() => compile(page('')).transform(value)).message).toMatch(/call render/);
});

test('transformToBytes encodes as declared, or as asked', () => {
  const stylesheet = compile(page(COPY, '<xsl:output encoding="windows-1252"/>'));
  const bytes = (options) => Buffer.from(stylesheet.transformToBytes('<a>€日</a>', options));
  expect(bytes().toString('latin1')).toMatch(/^<\?xml version="1.0" encoding="windows-1252"\?>\s*<a>\x80&#26085;<\/a>/);
  expect(bytes({ encoding: 'UTF-16' }).toString('utf16le')).toMatch(/^\uFEFF<\?xml [^>]*"UTF-16"\?>\s*<a>€日<\/a>/);
  expect(refusal(() => bytes({ encoding: 'klingon' })).code).toBe('UNKNOWN_ENCODING');
});

test('transformToDocument gives a document that can be changed', () => {
  const xml = '<!--c--><a xmlns="u" xmlns:p="v" p:x="1"><b xmlns="">t</b><?i d?></a>';
  const document = compile(page(COPY)).transformToDocument(xml);
  expect(new XMLSerializer().serializeToString(document)).toBe(xml);
  expect(document.documentElement.getAttributeNS('v', 'x')).toBe('1');
  document.documentElement.appendChild(document.createElement('new'));
  expect(document.documentElement.childNodes.length).toBe(3);
});

test.each(['text', '<a/><b/>'])('transformToDocument refuses the result %s', (body) => {
  expect(refusal(() => compile(page(body)).transformToDocument('<a/>')).code).toBe('NOT_A_DOCUMENT');
});

test('a getter may start a render of the same stylesheet, even one that fails', () => {
  const stylesheet = compile(
    textPage(
      '(<xsl:value-of select="result/inner"/><xsl:value-of select="$name"/>)',
      '<xsl:variable name="name" select="result/name"/>',
    ),
  );
  const model = {
    name: 'outer',
    get inner() {
      refusal(() => stylesheet.render({ inner: Promise.resolve() }));
      return stylesheet.render({ name: 'inner' });
    },
  };
  expect(stylesheet.render(model)).toBe('((inner)outer)');
});

test('outputBytes counts bytes', () => {
  const stylesheet = compile(textPage(valueOf('.')), { limits: { outputBytes: 6 } });
  expect(stylesheet.render('日本')).toBe('日本');
  expect(refusal(() => stylesheet.render('日本語')).message).toMatch(/limits.outputBytes is 6/);
});

test.each([[null], [{ params: 'a=1' }], [{ params: new Map() }], [{ encoding: 8 }], [{ onDocument: 'out' }]])(
  'refuses the options %j',
  (options) => expect(refusal(() => compile(page('')).render({}, options)).code).toBe('INVALID_ARGUMENT'),
);

test.each([[null], [1000], [{ time: 1 }], [{ nodes: 0 }]])('refuses the limits %j', (limits) => {
  expect(refusal(() => new XsltEngine({ limits })).code).toBe('INVALID_ARGUMENT');
});
