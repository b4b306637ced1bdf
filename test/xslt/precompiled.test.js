import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { parseDocument } from '../../src/dom/read/parse-document.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { parseXml } from '../../src/index.js';
import { compileToModule } from '../../src/xslt/compiler/index.js';
import * as runtime from '../../src/xslt/runtime/index.js';
import { INSTRUCTIONS, NAMESPACES } from './cases/instructions.js';
import { BARE_XML, errorOf, sheet } from './sheet.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
mkdirSync(here('../../out'), { recursive: true });
const folder = mkdtempSync(here('../../out/modules-'));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;
/** Loads a module on the runtime of the source, which the other imports here share. */
async function load(text) {
  const file = join(folder, `${++count}.js`);
  writeFileSync(file, text.replace('"xslt-view/runtime"', '"../../src/xslt/runtime/index.js"'));
  return (await import(file)).default;
}

const parse = (text, name) =>
  parseDocument(text, { limits: DEFAULT_LIMITS, baseUri: `file:///${name}`, positions: true });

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

// These files stand for what users have stored. Never compile them anew: a new format gets a new folder.
describe('a module of format 1', () => {
  const fixture = (name) => readFileSync(here(`fixtures/format-1/${name}`), 'utf8');

  test('gives the page that xsltproc gives', async () => {
    const view = (await load(fixture('page.js')))();
    expect(view.transform(parseXml(fixture('source.xml')))).toBe(fixture('expected.xml').trimEnd());
  });

  test('renders a model, and places its errors', async () => {
    const view = (await load(fixture('page.js')))({ functions: { 'urn:f': { twice: (n) => 2 * n } }, onMessage() {} });
    expect(view.render({ list: [{ n: 4 }] })).toBe('<model>8</model>');
    expect(errorOf(() => view.render({ list: [{}] }))).toMatchObject({
      code: 'TERMINATED',
      file: 'page.xsl',
      line: 13,
    });
  });

  test('takes the option output, and says that it cannot start elsewhere', async () => {
    const view = (await load(fixture('page.js')))({ functions: { 'urn:f': { twice: (n) => 2 * n } } });
    expect(view.render({ list: [{ n: 4 }] }, { output: { method: 'text' } })).toBe('8');
    expect(errorOf(() => view.render({}, { mode: 'm' })).code).toBe('UNSUPPORTED_FORMAT');
  });

  test('finds every name that it could import', () => {
    expect(Object.keys(runtime)).toEqual(expect.arrayContaining(fixture('imports.txt').trim().split('\n')));
  });
});

test('a module of a later format is refused', () => {
  expect(errorOf(() => runtime.precompiled(2, {})).code).toBe('UNSUPPORTED_FORMAT');
});
