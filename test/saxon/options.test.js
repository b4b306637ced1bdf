import { expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { sheet, thrownBy, useOwnCache } from './workspace.js';

useOwnCache();

const TEXT = sheet(`<xsl:output method="text"/><xsl:param name="fixed" static="yes" select="1"/>
  <xsl:template match="/">{$fixed}</xsl:template>
  <xsl:template match="/" mode="app:m">mode {name(*)}</xsl:template>
  <xsl:template name="app:t">template {name(*)}</xsl:template>
  <xsl:template name="xsl:initial-template" xmlns:err="http://www.w3.org/2005/xqt-errors">
    <xsl:try>{error(QName('', 'E1'), 'why')}<xsl:catch>{$err:code} {$err:description}</xsl:catch></xsl:try>
  </xsl:template>`);
const compile = (options) => new XsltEngine({ backend: 'saxon', ...options }).compile(TEXT);

test('a render starts at a template or in a mode, and xsl:catch sees the error', () => {
  const { transform } = compile();
  expect(transform('<a/>')).toBe('1');
  expect(transform('<a/>', { template: '{urn:app}t' })).toBe('template a');
  expect(transform('<a/>', { mode: 'Q{urn:app}m' })).toBe('mode a');
  expect(transform('<a/>', { mode: '#unnamed' })).toBe('1');
  expect(transform(undefined)).toBe('E1 why');
  expect(thrownBy(() => transform('<a/>', { template: 'nope' })).code).toBe('XTDE0040');
  expect(thrownBy(() => transform('<a/>', { mode: 'nope' })).code).toBe('XTDE0045');
});

const refusal = (message) => ({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(message) });

test.each([
  { fragment: true },
  { output: { indent: 'no' } },
  { baseOutputUri: 'file:///out/' },
  { locale: 'de' },
  { timeZone: 'UTC' },
])('a render refuses %j', (options) => {
  expect(thrownBy(() => compile().render({}, options))).toMatchObject(refusal(Object.keys(options)[0]));
});

test.each([{ language: '1.0' }, { staticParams: { fixed: 2 } }, { packages: ['a.xsl'] }])(
  'a compile refuses %j',
  (options) => {
    expect(thrownBy(() => compile(options))).toMatchObject(refusal(Object.keys(options)[0]));
  },
);

test('a static parameter in params is refused, and so is callFunction', () => {
  expect(thrownBy(() => compile().render({}, { params: { fixed: 2 } }))).toMatchObject(refusal('$fixed is static'));
  expect(thrownBy(() => compile().callFunction('{urn:app}f'))).toMatchObject(refusal('native back end'));
});
