import { expect, test } from 'vitest';
import { parseXml } from '../../src/index.js';
import { compileToModule } from '../../src/xslt/compiler/index.js';
import * as runtime from '../../src/xslt/runtime/index.js';
import { INSTRUCTIONS, NAMESPACES } from './cases/instructions.js';
import { load, parse } from './modules.js';
import { BARE_XML, errorOf, sheet } from './sheet.js';

test.each(INSTRUCTIONS.filter(([, declarations]) => !declarations.includes('dyn:')))(
  'precompiled, %s',
  async (_, declarations, source, expected, files) => {
    const read = (href) => parse(files[href], href);
    const create = await load(
      compileToModule(parse(sheet(declarations + BARE_XML, NAMESPACES), 'case.xsl'), read, read),
    );
    expect(create().transform(parseXml(source))).toBe(expected);
  },
);

test('a module starts at any template or mode, and what it cannot hold there fails only if it runs', async () => {
  const declarations = `${BARE_XML}<xsl:template match="/"><xsl:call-template name="t">
      <xsl:with-param name="n" select="1"/></xsl:call-template></xsl:template>
    <xsl:template name="t"><xsl:param name="n"/>[<xsl:value-of select="$n"/>]</xsl:template>
    <xsl:template match="a" mode="m">m</xsl:template>
    <xsl:template name="dynamic"><xsl:value-of select="dyn:evaluate('1')"/></xsl:template>
    <xsl:template name="reads"><xsl:value-of select="document('missing.xml')"/></xsl:template>`;
  const read = () => runtime.fail('FILE_NOT_FOUND', 'There is no such file');
  const { transform } = (await load(compileToModule(parse(sheet(declarations, NAMESPACES), 'case.xsl'), read, read)))();
  const source = parseXml('<a/>');
  expect([{}, { template: 't' }, { mode: 'm' }].map((options) => transform(source, options))).toEqual([
    '[1]',
    '[]',
    'm',
  ]);
  for (const template of ['dynamic', 'reads']) {
    expect(errorOf(() => transform(undefined, { template })).code).toBe('NOT_PRECOMPILABLE');
  }
});

test('a module of a later format is refused', () => {
  expect(errorOf(() => runtime.precompiled(2, {})).code).toBe('UNSUPPORTED_FORMAT');
});
