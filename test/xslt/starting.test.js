import { describe, expect, test } from 'vitest';
import { engineWith, errorOf, root, sheet, TEXT } from './sheet.js';

const STARTS = sheet(
  `${TEXT}<xsl:param name="p" select="'default'"/>
  ${root('<xsl:call-template name="count"><xsl:with-param name="n" select="2"/></xsl:call-template>')}
  <xsl:template name="count"><xsl:param name="n"/>[<xsl:value-of select="$n"/>]</xsl:template>
  <xsl:template name="my:show"><xsl:value-of select="concat(name(*), ' ', $p)"/></xsl:template>
  <xsl:template match="b" mode="row">(<xsl:value-of select="."/>)</xsl:template>`,
  'xmlns:my="urn:my"',
);
const SOURCE = '<a><b>1</b><b>2</b></a>';
const compile = (text) => engineWith().compile(text);

describe('where a render starts', () => {
  const { transform, render, callFunction } = compile(STARTS);

  test.each([
    [{}, '[2]'],
    [{ template: 'Q{urn:my}show', params: { p: 'given' } }, 'a given'],
    [{ template: '{urn:my}show' }, 'a default'],
    [{ mode: 'row' }, '(1)(2)'],
    [{ mode: 'Q{}row' }, '(1)(2)'],
    [{ mode: '#default' }, '[2]'],
  ])('%j', (options, page) => {
    expect(transform(SOURCE, options)).toBe(page);
  });

  test('a parameter has its default, though all calls in the stylesheet pass a number', () => {
    expect(transform(SOURCE, { template: 'count' })).toBe('[]');
  });

  test('a model is the context, the first time and the second', () => {
    expect([1, 2].map((b) => render({ b }, { mode: 'row' }))).toEqual(['(1)', '(2)']);
  });

  test('with no source, at the template or else at xsl:initial-template', () => {
    expect(transform(undefined, { template: '{urn:my}show' })).toBe(' default');
    expect(compile(sheet(`${TEXT}<xsl:template name="xsl:initial-template">i</xsl:template>`)).transform()).toBe('i');
  });

  test.each([
    [SOURCE, { template: 'nope' }, 'UNKNOWN_TEMPLATE', /"nope"/],
    [SOURCE, { mode: 'nope' }, 'UNKNOWN_DECLARATION', /"nope"/],
    [SOURCE, { template: 'my:show' }, 'INVALID_ARGUMENT', /Q\{uri\}local/],
    [SOURCE, { template: 1 }, 'INVALID_ARGUMENT', /a number/],
    [SOURCE, { template: 'count', mode: 'row' }, 'INVALID_ARGUMENT', /not both/],
    [SOURCE, { locale: 'de_DE' }, 'INVALID_ARGUMENT', /BCP 47/],
    [SOURCE, { timeZone: 'Berlin' }, 'INVALID_ARGUMENT', /IANA/],
    [SOURCE, { baseOutputUri: 'out' }, 'INVALID_ARGUMENT', /absolute/],
    [undefined, {}, 'INVALID_ARGUMENT', /source is undefined/],
    [undefined, { mode: 'row' }, 'INVALID_ARGUMENT', /needs a source/],
  ])('%s with %j is refused', (source, options, code, message) => {
    expect(errorOf(() => transform(source, options))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('XSLT 1.0 has no function to call', () => {
    expect(errorOf(() => callFunction('{urn:my}f')).message).toMatch(/XSLT 3\.0/);
  });
});

describe('the options output and fragment', () => {
  const BODY = root('<html><body><br/><p>é<xsl:value-of select="a"/></p></body></html>');
  const xml = compile(sheet(`<xsl:output method="xml" doctype-system="a.dtd"/>${BODY}`));
  const html = compile(sheet(`<xsl:output method="html" doctype-system="about:legacy-compat"/>${BODY}`));
  const BARE = '<html><body><br/><p>é&lt;</p></body></html>';

  test.each([
    [xml, { fragment: true }, BARE],
    [html, { fragment: true }, BARE.replace('<br/>', '<br>')],
    [html, { fragment: true, output: { method: 'xml' } }, BARE],
    [xml, { fragment: true, output: { method: 'html' } }, BARE.replace('<br/>', '<br>')],
    [xml, { output: { method: 'text' } }, 'é<'],
    [xml, { output: { 'doctype-system': '', 'omit-xml-declaration': 'yes' } }, BARE],
    [xml, { fragment: true, output: { 'cdata-section-elements': 'p' } }, BARE.replace('é&lt;', '<![CDATA[é<]]>')],
    [xml, { fragment: true, output: { encoding: 'US-ASCII' } }, BARE.replace('é', '&#233;')],
    [xml, { fragment: true, output: { encoding: 'US-ASCII' }, encoding: 'UTF-8' }, BARE],
  ])('case %#', (stylesheet, options, page) => {
    expect(stylesheet.transform('<a>&lt;</a>', options)).toBe(page);
  });

  test('they hold for one render', () => {
    xml.transform('<a/>', { fragment: true });
    expect(xml.transform('<a/>')).toMatch(/^<\?xml[^]*<!DOCTYPE html SYSTEM "a.dtd">/);
  });

  test.each([
    [{ indent: true }, /object of strings/],
    [{ indent: 'maybe' }, /option output, indent must be/],
    [{ indnet: 'no' }, /"indnet"/],
  ])('%j is refused', (output, message) => {
    const expected = { code: 'INVALID_ARGUMENT', message: expect.stringMatching(message) };
    expect(errorOf(() => xml.transform('<a/>', { output }))).toMatchObject(expected);
  });
});

describe('the options of an engine', () => {
  test('the language 1.0 runs a later stylesheet in forwards-compatible mode', () => {
    const later = sheet(TEXT + root(`<xsl:value-of select="a/b"/>`), 'version="3.0"');
    expect(engineWith({}, { backend: 'auto', language: '1.0' }).compile(later).transform(SOURCE)).toBe('1');
  });

  test.each([{ language: 3 }, { language: '2.0' }, { staticParams: [] }, { packages: 'a.xsl' }])(
    '%j is refused',
    (options) => {
      expect(errorOf(() => engineWith({}, options)).message).toMatch(`${Object.keys(options)[0]} must be`);
    },
  );
});
