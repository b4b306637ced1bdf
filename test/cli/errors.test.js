import { describe, expect, test } from 'vitest';
import { printing, sheet, success, workspace } from './workspace.js';

const FILES = {
  'v.xsl': printing('*/a'),
  'in.json': '{"a":1}',
  'in.xml': '<r><a>x</a></r>',
  'empty.xml': '',
  'bad.json': '{\n  "a": 1,\n  "b": oops\n}',
  'bad.xml': '<r>\n  <a></b>\n</r>',
  'syntax.xsl': sheet('\n<xsl:template match="/">\n<xsl:value-of select="a + ]"/></xsl:template>'),
  'stop.xsl': sheet(
    '<xsl:template match="/">half<xsl:call-template name="n"/></xsl:template>\n<xsl:template name="n"><xsl:message terminate="yes">no</xsl:message></xsl:template>',
  ),
  'namespace.xsl': '<xsl:stylesheet version="1.0" xmlns:xsl="https://www.w3.org/1999/XSL/Transform"/>',
};

test.each([
  ['v.xsl gone.json', /^gone\.json: error: Cannot read the file: no such file/],
  ['gone.xsl in.json', /^gone\.xsl: error: Cannot read the file: no such file/],
  ['v.xsl empty.xml', /^empty\.xml: error: The file is empty/],
  ['v.xsl', /^<stdin>: error: Standard input is empty/],
  ['v.xsl bad.json', /^bad\.json:3:8: error: .*\n.*\n {2}3 \| {3}"b": oops\n {4}\| {8}\^\n/],
  ['v.xsl bad.xml', /^bad\.xml:2:\d+: error: /],
  ['syntax.xsl in.xml', /^syntax\.xsl:3:27: error: /],
  ['stop.xsl in.xml', /^stop\.xsl:2:\d+: error: [^]*\n {2}in /m],
  ['namespace.xsl in.xml', /^namespace\.xsl:1:.*http:\/\/www\.w3\.org\/1999\/XSL\/Transform/],
  ['in.xml v.xsl', /swapped.*: xslt-view render v\.xsl in\.xml/],
  ['in.json v.xsl', /swapped/],
  ['in.json', /JSON needs one in front/],
  ['in.xml', /^in\.xml.*xml-stylesheet/],
  ['rendr v.xsl in.xml', /"rendr" is neither a file nor a command/],
  ['v.xsl in.xml --lod-dtd', /Did you mean --load-dtd/],
  ['v.xsl in.xml --dumpextensions', /has no meaning here/],
  ['v.xsl in.xml -p title', /title=VALUE/],
  ['v.xsl in.xml --catalog gone', /gone: error: There is no catalog/],
  ['v.xsl in.xml --limit size=1', /The limits are timeMs, /],
  ['v.xsl in.xml --encoding klingon', /klingon/],
  ['v.xsl in.xml --root gone', /gone/],
  ['xml in.xml', /XML already/],
])('%s fails with one message, and leaves the output as it was', (args, message) => {
  const { run, read, list } = workspace({ ...FILES, 'out/page': 'old' });
  const { status, stdout, stderr } = run(`${args} -o out/page`);
  expect(stderr).toMatch(message);
  expect(stderr.match(/error:/g)).toHaveLength(1);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout, list('out'), read('out/page')]).toEqual([1, '', ['page'], 'old']);
});

test.each([
  ['v.xsl in.xml -o v.xsl', 'OUTPUT_CONFLICT'],
  ['v.xsl in.json -o in.json', 'OUTPUT_CONFLICT'],
  ['xml in.json -o in.json', 'OUTPUT_CONFLICT'],
  ['v.xsl in.xml -o in.json/page', 'UNWRITABLE_OUTPUT'],
])('%s is refused', (args, code) => {
  const { run, read } = workspace(FILES);
  expect(run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(`[${code}]`) });
  expect([read('v.xsl'), read('in.json')]).toEqual([FILES['v.xsl'], FILES['in.json']]);
});

test('XML can be edited in place', () => {
  const { run, read } = workspace({
    ...FILES,
    'v.xsl': sheet('<xsl:template match="/"><xsl:copy-of select="r/a"/></xsl:template>'),
  });
  expect(run('v.xsl in.xml -o in.xml')).toEqual(success(''));
  expect(read('in.xml')).toMatch(/\?>\s*<a>x<\/a>\s*$/);
});

test.each(['<r>', '{'])('an error in %s on standard input says so', (input) => {
  expect(workspace(FILES).run('v.xsl', { input }).stderr).toMatch(/^<stdin>:1:\d+: error: /);
});

test('errors are in colour only where that is asked for or there is a terminal', () => {
  const { run } = workspace(FILES);
  expect(run('v.xsl bad.json').stderr).not.toContain('\x1b');
  expect(run('v.xsl bad.json', { env: { FORCE_COLOR: '1' } }).stderr).toContain('\x1b[31m^\x1b[0m');
});

test.each([
  ['inputBytes', '1k', '1M'],
  ['outputBytes', '100', 'off'],
  ['depth', '20', '200'],
])('--limit lowers and raises %s', (name, low, high) => {
  const { run } = workspace({
    'v.xsl': printing('.'),
    'in.xml': `${'<a>0123456789'.repeat(100)}${'</a>'.repeat(100)}`,
  });
  expect(run(`v.xsl in.xml --limit ${name}=${low}`).stderr).toContain(`add --limit ${name}=VALUE`);
  expect(run(`v.xsl in.xml --limit ${name}=${high}`)).toEqual(success('0123456789'.repeat(100)));
});

describe('a default namespace', () => {
  const feed = '<feed xmlns="http://www.w3.org/2005/Atom"><title>News</title></feed>';

  test('is named when it makes the stylesheet miss its input', () => {
    const { status, stdout, stderr } = workspace({ 'v.xsl': printing('feed/title') }).run('v.xsl', { input: feed });
    expect([status, stdout]).toEqual([0, '']);
    expect(stderr).toMatch(/^warning: .*Add xmlns:n="http:\/\/www.w3.org\/2005\/Atom" .* n:feed/);
  });

  test.each([
    printing('a:feed/a:title', '', 'version="1.0" xmlns:a="http://www.w3.org/2005/Atom"'),
    printing("//*[local-name() = 'title']"),
  ])('is not mentioned when the stylesheet copes', (stylesheet) => {
    expect(workspace({ 'v.xsl': stylesheet }).run('v.xsl', { input: feed })).toEqual(success('News'));
  });
});
