import { existsSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { BACKENDS, casesSheet, folderWith, sheet, textSheet, thrownBy, useOwnCache } from './workspace.js';

useOwnCache();

const READERS = {
  doc: '{doc($value)}',
  document: '{document($value)}',
  text: '{unparsed-text($value)}',
  lines: '{unparsed-text-lines($value)}',
  json: '{json-doc(replace($value, "xml$", "json"))}',
  source: '<xsl:source-document href="{$value}">{.}</xsl:source-document>',
};
const folder = folderWith({
  'outside.xml': '<a>private</a>',
  'outside.json': '"private"',
  'outside.xsl': textSheet('private'),
  'views/inside.xml': '<a>public</a>',
  'views/inside.json': '"public"',
  'views/entity.xml': '<!DOCTYPE a [<!ENTITY e SYSTEM "../outside.xml">]><a>&e;</a>',
  'views/view.xsl': casesSheet({
    ...READERS,
    available: '{doc-available($value)} {unparsed-text-available($value)}',
    collection: '{collection($value)}',
    environment: '{count((available-environment-variables(), environment-variable("XSLT_VIEW_CACHE")))}',
    write: '<xsl:result-document href="{$value}">x</xsl:result-document>',
  }),
});
const root = join(folder, 'views');
for (const type of ['xml', 'json']) symlinkSync(join(folder, `outside.${type}`), join(root, `link.${type}`));
const engine = new XsltEngine({ backend: 'saxon', root });

const requests = [];
const server = createServer((request, response) => response.end(String(requests.push(request.url))));
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const remote = `http://127.0.0.1:${server.address().port}/remote.xml`;
afterAll(() => server.close());

describe.each(BACKENDS)('as a stylesheet runs, backend %s', (backend) => {
  const chosen = new XsltEngine({ backend, root });
  const run = (name, value, options) => chosen.render('view.xsl', {}, { params: { case: name, value }, ...options });

  test.each(Object.keys(READERS))('%s reads below root only', (name) => {
    expect(run(name, 'inside.xml')).toContain('public');
    for (const href of ['../outside.xml', '%2e%2e/outside.xml', 'link.xml', `${pathToFileURL(folder)}/outside.xml`]) {
      expect(thrownBy(() => run(name, href)).code).toBe('OUTSIDE_ROOT');
    }
    // Natively this is a resource that cannot be read, which has a W3C code.
    const error = thrownBy(() => run(name, remote));
    expect((backend === 'saxon' ? error : error.cause).code).toBe('UNSUPPORTED_URI');
  });

  test('a missing file has its W3C code', () =>
    expect(thrownBy(() => run('doc', 'missing.xml')).code).toBe('FODC0002'));

  test('a file outside cannot be told from a missing one', () => {
    expect(run('available', 'inside.xml')).toBe('true true');
    expect(run('available', '../outside.xml')).toBe('false false');
  });

  test('entities, collections and the environment lead nowhere', () => {
    expect(thrownBy(() => run('doc', 'entity.xml', { loadDtd: true })).code).toBe('OUTSIDE_ROOT');
    expect(thrownBy(() => run('collection', '..')).code).toBe(backend === 'saxon' ? 'FODC0002' : 'OUTSIDE_ROOT');
    expect(run('environment')).toBe('0');
  });

  test('no file is written', () => {
    const target = join(root, 'written.txt');
    expect(thrownBy(() => run('write', pathToFileURL(target).href)).code).toBe('NO_DOCUMENT_HANDLER');
    run('write', pathToFileURL(target).href, { onDocument() {} });
    expect(existsSync(target)).toBe(false);
  });
});

describe('as a stylesheet is compiled', () => {
  const staticVariable = (select) => `<xsl:variable name="v" static="yes" select="${select}"/>`;

  test.each([
    ['an import', '<xsl:import href="../outside.xsl"/>', 'OUTSIDE_ROOT'],
    ['a remote include', `<xsl:include href="${remote}"/>`, 'UNSUPPORTED_URI'],
    ['a static variable', staticVariable("unparsed-text('../outside.xml')"), 'OUTSIDE_ROOT'],
  ])('%s reads below root only', (_, top, code) => {
    for (const backend of BACKENDS) {
      const error = thrownBy(() => new XsltEngine({ backend, root }).compile(textSheet('', top)));
      expect(error, backend).toMatchObject({ code, line: 1 });
      expect(error.message).not.toContain('private');
    }
  });

  test.each([
    ['js:parseInt()', staticVariable("js:parseInt('1')")],
    ['ixsl:eval()', `<xsl:variable name="v" use-when="ixsl:eval (: :) ('true')"/>`],
    ['}eval()', `<xsl:variable _name="v{Q{http://saxonica.com/ns/interactiveXSLT}eval#1('1')}"/>`],
    ['function-lookup()', staticVariable("function-lookup(xs:QName('ixsl:eval'), 1)('1')")],
    ['transform()', staticVariable('transform(map {})')],
    ['_select', `<xsl:variable name="v" static="yes" _select="js:{'parseInt'}('1')"/>`],
    ['_use-when', `<xsl:variable name="v" _use-when="js:{'parseInt'}('1')"/>`],
  ])('%s is refused in a static expression', (construct, top) => {
    const error = thrownBy(() => engine.compile(textSheet('', top)));
    expect(error).toMatchObject({ code: 'REFUSED_CONSTRUCT', message: expect.stringContaining(construct) });
  });

  const request = `<ixsl:schedule-action xsl:extension-element-prefixes="ixsl" document="${remote}">
    <xsl:call-template name="done"/></ixsl:schedule-action>`;

  test.each([
    ['js:parseInt()', `<xsl:value-of _select="js:{'parse'}Int('1')"/>`],
    ['ixsl:eval', "{ixsl:eval#1('1')}"],
    ['ixsl:window', '{ixsl:window()?process}'],
    ['ixsl:schedule-action', request],
    ['xsl:evaluate', '<xsl:evaluate xpath="."/>'],
    ['function-lookup()', '{function-lookup(?, 1)(node-name(*))}'],
    ['transform()', '{transform(map {})?output}'],
    ['host', '{app:handed()}{$Q{urn:xslt-view}host?name}'],
  ])('%s is refused in the compiled form', (construct, body) => {
    const handing = new XsltEngine({ backend: 'saxon', root, functions: { 'urn:app': { handed: () => 1 } } });
    const error = thrownBy(() => handing.compile(textSheet(`\n<a>${body}</a>`, '<xsl:template name="done"/>')));
    expect(error).toMatchObject({ code: 'REFUSED_CONSTRUCT', line: 2, message: expect.stringContaining(construct) });
  });

  test('what use-when leaves out is no reason to refuse', () => {
    const browserOnly = `<xsl:template name="t" use-when="function-available('js:x') and false()">{js:x()}</xsl:template>`;
    expect(engine.compile(sheet(browserOnly)).transform('<a>b</a>')).toMatch(/b$/);
  });
});

test('the server has had no request but the one of this test', async () => {
  await setTimeout(50);
  await fetch(remote.replace('remote.xml', 'control'));
  expect(requests).toEqual(['/control']);
});
