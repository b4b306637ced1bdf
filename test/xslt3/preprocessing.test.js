import { expect, it } from 'vitest';
import { errorOf, XSL } from '../xslt/sheet.js';
import { main, runFiles, stylesheet } from './modules.js';

const run = (declarations, files = {}, options = {}) =>
  runFiles({ 'main.xsl': stylesheet(declarations), ...files }, options);
const param = (select) => `<xsl:param name="p" static="yes" select="${select}"/>`;
const SHOW = main('<xsl:value-of select="$p"/>');

it('leaves out what use-when excludes, with its errors', () => {
  const declarations = `${param('1')}<xsl:include href="missing.xsl" use-when="$p = 3"/>
    ${main('<a xsl:use-when="$p = 1">one</a><xsl:text use-when="$p = 2">two</xsl:text><xsl:junk use-when="false()"/>')}`;
  expect(run(declarations)).toBe('one');
  expect(run(declarations, {}, { staticParams: { p: 2 } })).toBe('two');
});

it('takes a shadow attribute instead of the plain one', () => {
  const declarations = `${param("'b'")}<xsl:include href="missing.xsl" _href="{$p}.xsl"/>`;
  expect(run(declarations, { 'b.xsl': stylesheet(main('<xsl:value-of _select="{1 + 1} * 3"/>')) })).toBe('6');
});

it('lets a static expression see only the static variables before it', () => {
  expect(errorOf(() => run(main('<a xsl:use-when="$p"/>') + param('1'))).code).toBe('XPST0008');
  expect(errorOf(() => run(`<xsl:param name="p"/>${main('<a xsl:use-when="$p"/>')}`)).code).toBe('XPST0008');
});

it('lets a static parameter override an imported one only from before the import', () => {
  const files = { 'low.xsl': stylesheet(param('1')) };
  const IMPORT = '<xsl:import href="low.xsl"/>';
  expect(run(param('2') + IMPORT + SHOW, files)).toBe('2');
  expect(run(IMPORT + param('1') + SHOW, files)).toBe('1');
  expect(errorOf(() => run(IMPORT + param('2') + SHOW, files)).code).toBe('XTSE3450');
});

it('asks for a required static parameter', () => {
  const error = errorOf(() => run('<xsl:param name="p" static="yes" required="yes"/>'));
  expect(error).toMatchObject({ code: 'XTDE0050', message: expect.stringContaining('staticParams') });
});

it('resolves href against xml:base, and includes a simplified stylesheet', () => {
  const start = main('<xsl:variable name="d"><a/></xsl:variable><xsl:apply-templates select="$d"/>');
  const files = { 'b.xsl': `<b xsl:version="3.0" ${XSL}>simple</b>` };
  expect(run(`<xsl:include xml:base="below/" href="../b.xsl"/>${start}`, files)).toBe('simple');
});

it.each([
  ['XTSE0165', '<xsl:include href="missing.xsl"/>'],
  ['XTSE0165', '<xsl:import href="data.xml"/>'],
  ['XTSE0180', '<xsl:include href="main.xsl"/>'],
  ['XTSE0210', '<xsl:import href="main.xsl"/>'],
  ['OUTSIDE_ROOT', '<xsl:import href="../other.xsl"/>'],
])('%s: %s', (code, declarations) => {
  expect(errorOf(() => run(declarations, { 'data.xml': '<a/>' })).code).toBe(code);
});

it('falls back from instructions that it does not know', () => {
  const fallback = (text) => `<xsl:fallback>${text}</xsl:fallback>`;
  const later = `<xsl:later version="4.0">${fallback('a')}x${fallback('b')}</xsl:later>`;
  const extension = `<f:other xsl:extension-element-prefixes="f">${fallback('c')}</f:other>`;
  expect(run(main(later + extension + fallback('x')))).toBe('abc');
  expect(errorOf(() => run(main('<f:other xsl:extension-element-prefixes="f"/>'))).code).toBe('XTDE1450');
});

it('does not offer a static expression the functions of a running stylesheet', () => {
  const ask = "function-available('key'), function-available('concat')";
  expect(run(param(ask) + main(`<xsl:value-of select="$p, ${ask}"/>`))).toBe('false true true true');
});

it('holds the default of a static parameter to its type, and else runs it only at need', () => {
  const typed = (select) => `<xsl:param name="p" static="yes" as="xs:integer" select="${select}"/>${SHOW}`;
  const given = { staticParams: { p: 2 } };
  expect(errorOf(() => run(typed("'a'"), {}, given)).code).toBe('XTTE0590');
  expect(run(typed('error()'), {}, given)).toBe('2');
});
