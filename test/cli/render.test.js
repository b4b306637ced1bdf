import { once } from 'node:events';
import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { manifest } from '../../scripts/manifest.js';
import { printing, sheet, success, workspace } from './workspace.js';

const FILES = { 'v.xsl': printing('*/a'), 'in.json': '{"a":"é"}', 'in.xml': '<r><a>x</a></r>' };

describe('input', () => {
  test.each([
    ['JSON', 'render v.xsl in.json', '', 'é'],
    ['XML', 'render v.xsl in.xml', '', 'x'],
    ['with the command left out', 'v.xsl in.xml', '', 'x'],
    ['standard input, named', 'render v.xsl -', '{"a":1}', '1'],
    ['standard input, implied', 'render v.xsl', '<r><a>2</a></r>', '2'],
    ['a stylesheet on standard input', 'render - in.xml', printing('name(*)'), 'r'],
  ])('%s', (_name, args, input, expected) => {
    expect(workspace(FILES).run(args, { input })).toEqual(success(expected));
  });

  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  test.each([
    ['bom.json', '\uFEFF{"a":\r\n"é"}', 'é'],
    ['utf-16.json', utf16('{"a":"é"}'), 'é'],
    ['utf-16be.xml', utf16('<r><a>é</a></r>').swap16(), 'é'],
    ['latin.xml', Buffer.from('\n\n<?xml version="1.0" encoding="windows-1252"?><r><a>\x80</a></r>', 'latin1'), '€'],
    ['no extension', '{"a":"é"}', 'é'],
    ['XML.JSON', '<r><a>é</a></r>', 'é'],
    ['100% #1 café/a?.json', '{"a":9007199254740993}', '9007199254740993'],
    ['lines.jsonl', '{"a":1}\n{"a":2}\n', '1'],
  ])('the content of "%s" says what it is', (name, content, expected) => {
    const { run } = workspace({ 'my #1 view%20.XSL': utf16(printing('//a')), [name]: content });
    expect(run(['render', 'my #1 view%20.XSL', name])).toEqual(success(expected));
  });

  test('XML can name its own stylesheet', () => {
    const instructions =
      '<?xml-stylesheet type="text/css" href="a.css"?><?xml-stylesheet type="text/xsl" href="../v.xsl"?>';
    const { run } = workspace({ ...FILES, 'feeds/feed.xml': `${instructions}<r><a>x</a></r>` });
    expect(run('render feed.xml', { cwd: 'feeds' })).toEqual(success('x'));
  });

  test('--load-dtd reads the external subset, and is suggested where it would help', () => {
    const source = '<!DOCTYPE r SYSTEM "r.dtd"><r><a>&e;</a></r>';
    const { run } = workspace({ ...FILES, 'in.xml': source, 'r.dtd': '<!ENTITY e "declared">' });
    expect(run('v.xsl in.xml').stderr).toContain('--load-dtd');
    expect(run('v.xsl in.xml --load-dtd')).toEqual(success('declared'));
  });

  test('--root-name names the root element', () => {
    expect(workspace({ ...FILES, 'v.xsl': printing('name(*)') }).run('v.xsl in.json --root-name page')).toEqual(
      success('page'),
    );
  });
});

describe('parameters', () => {
  // A string that is not empty is true, which tells "0" from 0.
  const files = { ...FILES, 'v.xsl': printing("concat($p, '|', boolean($p))", '<xsl:param name="p"/>') };
  test.each([
    [['--param', 'p=0'], '0|true'],
    [['-p', 'p=a=b c'], 'a=b c|true'],
    [['--param-json', 'p=0'], '0|false'],
    [['--param-json', 'p={"a":[1,2]}'], '12|true'],
    [['--nonet', '--novalid', '--stringparam', 'p', `-"it's"`], `-"it's"|true`],
    [['--stringparam', 'p', ''], '|false'],
    [['--param', 'p', "'0'"], '0|true'],
    [['--param', 'p', '-.5'], '-0.5|true'],
    [['--param', 'p', 'false()'], 'false|false'],
  ])('%j', (args, expected) => {
    expect(workspace(files).run([...args, 'v.xsl', 'in.xml'])).toEqual(success(expected));
  });

  test('the last value wins, whichever option gives it', () => {
    expect(workspace(files).run('v.xsl in.xml --param p 1 --stringparam p last')).toEqual(success('last|true'));
  });
});

describe('output', () => {
  test('-o makes the folder, and leaves nothing else there', () => {
    const { run, read, list } = workspace(FILES);
    expect(run('v.xsl in.json -o site/page.txt')).toEqual(success(''));
    expect([list('site'), read('site/page.txt')]).toEqual([['page.txt'], 'é']);
  });

  test('-o replaces the file behind a link as a whole, and keeps its mode', () => {
    const { run, read, path } = workspace({ ...FILES, 'page.txt': 'old' });
    chmodSync(path('page.txt'), 0o600);
    symlinkSync('page.txt', path('link'));
    const before = statSync(path('page.txt'));
    run('v.xsl in.json --output link');
    expect([read('page.txt'), lstatSync(path('link')).isSymbolicLink()]).toEqual(['é', true]);
    expect(statSync(path('page.txt')).mode).toBe(before.mode);
    expect(statSync(path('page.txt')).ino).not.toBe(before.ino);
  });

  test('bytes are in the declared encoding, unless --encoding names another', () => {
    const { run } = workspace({ ...FILES, 'v.xsl': printing('*/a', '<xsl:output encoding="ISO-8859-1"/>') });
    expect(run('v.xsl in.json', { encoding: 'hex' }).stdout).toBe('e9');
    expect(run('v.xsl in.json --encoding utf-8', { encoding: 'hex' }).stdout).toBe('c3a9');
  });

  const long = `x${'😀'.repeat(1 << 20)}`;
  test('a long page comes through a pipe whole', () => {
    expect(workspace(FILES).run('v.xsl', { input: JSON.stringify({ a: long }) }).stdout === long).toBe(true);
  });

  test('a closed pipe ends quietly', async () => {
    const child = workspace({ ...FILES, 'in.json': JSON.stringify({ a: long }) }).start('v.xsl in.json');
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], child.log]).toEqual([0, '']);
  });

  test('xsl:message goes to standard error', () => {
    const body =
      '<xsl:output method="text"/><xsl:template match="/"><xsl:message>note</xsl:message>page</xsl:template>';
    expect(workspace({ ...FILES, 'v.xsl': sheet(body) }).run('v.xsl in.xml')).toEqual({
      status: 0,
      stdout: 'page',
      stderr: 'note\n',
    });
  });
});

test.each(['1.0', '3.0'])('--profile counts the calls of each template in XSLT %s', (language) => {
  const rules =
    '<xsl:template match="/"><xsl:apply-templates select="//item"/></xsl:template>\n<xsl:template match="item">i</xsl:template>';
  const { run } = workspace({ 'v.xsl': sheet(`<xsl:output method="text"/>${rules}`) });
  const { stdout, stderr } = run(`v.xsl --profile --language ${language}`, { input: '[1,2,3]' });
  expect(stdout).toBe('iii');
  expect(stderr).toMatch(/^self ms +self % +total ms +calls +template\n/);
  expect(stderr).toMatch(/\d\.\d\d +3 .*item.* v\.xsl:2$/m);
});

test('--backend chooses the processor, and every version runs natively without it', () => {
  const vendor = "contains(system-property('xsl:vendor'), 'Saxon')";
  const { run } = workspace({
    ...FILES,
    'v.xsl': printing(vendor),
    '3.xsl': printing(`upper-case(*/a), ${vendor}`, '', 'version="3.0"'),
  });
  expect(run('v.xsl in.xml')).toEqual(success('false'));
  expect(run('v.xsl in.xml --backend saxon')).toEqual(success('true'));
  expect(run('3.xsl in.json')).toEqual(success('É false'));
  expect(run('3.xsl in.json --backend saxon')).toEqual(success('É true'));
});

describe('xml', () => {
  test('prints what a stylesheet would see', () => {
    const expected = '<result><a><item>1</item><item nil="true"/></a></result>\n';
    expect(workspace().run('xml', { input: '{"a":[1,null]}' })).toEqual(success(expected));
  });

  test('takes --indent, --root-name and -o', () => {
    const { run, read } = workspace(FILES);
    run('xml in.json --indent --root-name r -o out.xml');
    expect(read('out.xml')).toBe('<r>\n  <a>é</a>\n</r>\n');
  });
});

test('--version prints the version of the package', () => {
  expect(workspace().run('--version')).toEqual(success(`${manifest.version}\n`));
});

test.each(['render', 'xml', 'compile'])('the help of %s has examples', (command) => {
  expect(workspace().run([command, '--help']).stdout).toContain(`Examples:\n  xslt-view ${command} `);
});

test('--param sets a static parameter too, and an error about one names the flag', () => {
  const declaration =
    '<xsl:param name="s" static="yes" required="yes" as="Q{http://www.w3.org/2001/XMLSchema}boolean"/>';
  const { run } = workspace({ 'v.xsl': printing('not($s)', declaration, 'version="3.0"'), 'in.xml': '<a/>' });
  expect(run('-p s=true v.xsl in.xml')).toEqual(success('false'));
  expect(run('--param-json s=false v.xsl in.xml')).toEqual(success('true'));
  expect(run('--static-param s=false -p s=true v.xsl in.xml')).toEqual(success('true'));
  expect(run('v.xsl in.xml').stderr).toContain('--static-param');
});
