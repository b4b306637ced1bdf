import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { printing, sheet, success, workspace } from './workspace.js';

describe('what may be read', () => {
  const files = {
    'site/views/page.xsl': sheet('<xsl:import href="../common/base.xsl"/>'),
    'site/common/base.xsl': printing('document(*/@href)'),
    'data/in.xml': '<r href="beside.xml"/>',
    'data/beside.xml': '<a>beside</a>',
    'data/leaves.xml': '<r href="../private/secret.xml"/>',
    'private/secret.xml': '<a>hidden text</a>',
    'elsewhere/.keep': '',
  };
  const fromElsewhere = (args) => workspace(files).run(`../site/views/page.xsl ${args}`, { cwd: 'elsewhere' });

  test('the tree of the stylesheet and the folder of the input need no flag', () => {
    expect(fromElsewhere('../data/in.xml')).toEqual(success('beside'));
  });

  test('anything else is refused, and not quoted', () => {
    const { status, stdout, stderr } = fromElsewhere('../data/leaves.xml');
    expect([status, stderr]).toEqual([1, expect.stringContaining('add --root')]);
    expect(stdout + stderr).not.toContain('hidden text');
  });

  test('--root takes the place of the defaults', () => {
    expect(fromElsewhere('../data/leaves.xml --root ../site --root ../private')).toEqual(success('hidden text'));
    expect(fromElsewhere('../data/in.xml --root ../site').stderr).toContain('OUTSIDE_ROOT');
  });

  test('a stylesheet deep in a package can import from anywhere in it', () => {
    const { run } = workspace({
      ...files,
      'site/package.json': '{}',
      'site/a/b/c/page.xsl': sheet('<xsl:import href="../../../common/base.xsl"/>'),
    });
    expect(run('../site/a/b/c/page.xsl in.xml', { cwd: 'data' })).toEqual(success('beside'));
  });

  test('a stylesheet is also looked for below --root', () => {
    expect(workspace(files).run('views/page.xsl data/in.xml --root site --root data')).toEqual(success('beside'));
  });
});

describe('further result documents', () => {
  const SPLIT = sheet(
    `<xsl:output method="text"/><xsl:template match="/">index<xsl:for-each select="*/item">
      <exsl:document href="{.}" method="text"><xsl:value-of select="position()"/></exsl:document>
    </xsl:for-each></xsl:template>`,
    'version="1.0" xmlns:exsl="http://exslt.org/common" extension-element-prefixes="exsl"',
  );

  test('are written beside the output', () => {
    const { run, read } = workspace({ 'v.xsl': SPLIT });
    expect(run('v.xsl -o out/index', { input: '["a #1%.txt", "deep/b.txt"]' })).toEqual(success(''));
    expect(['out/index', 'out/a #1%.txt', 'out/deep/b.txt'].map(read)).toEqual(['index', '1', '2']);
  });

  test.each(['../up', '%2e%2e/up', 'link/up', '.env', '.git/config', 'first', 'index'])(
    '"%s" is refused, and nothing is written',
    (href) => {
      const { run, list, path } = workspace({ 'v.xsl': SPLIT });
      mkdirSync(path('out'));
      symlinkSync(path('.'), path('out/link'), 'junction');
      const { status, stderr } = run('v.xsl -o out/index', { input: JSON.stringify(['first', href]) });
      expect([status, stderr]).toEqual([1, expect.stringMatching(/OUTSIDE_OUTPUT_FOLDER|OUTPUT_CONFLICT|twice/)]);
      expect([list(), list('out')]).toEqual([['out', 'v.xsl'], ['link']]);
    },
  );

  test('never replace the stylesheet', () => {
    const { run, read } = workspace({ 'v.xsl': SPLIT });
    expect(run('v.xsl', { input: '["v.xsl"]' }).stderr).toContain('OUTPUT_CONFLICT');
    expect(read('v.xsl')).toBe(SPLIT);
  });
});
