import { describe, expect, test } from 'vitest';
import { engineWith, errorOf, root, sheet, TEXT } from '../xslt/sheet.js';

const NAMESPACES = `xmlns:s="xalan://java.lang.String" xmlns:m="java:java.lang.Math" xmlns:java="http://xml.apache.org/xalan/java"
  xmlns:lang="xalan://java.lang" xmlns:ant="xalan://org.apache.tools.ant.util.StringUtils"
  xmlns:date="http://exslt.org/dates-and-times" xmlns:random="http://exslt.org/random"`;

const value = (expression, options) =>
  engineWith({}, options)
    .compile(sheet(TEXT + root(`<xsl:value-of select="${expression}"/>`), NAMESPACES))
    .transform('<a>Text</a>');

// The values are those of the JDK's classes.
test.each([
  [String.raw`s:replaceAll(s:new('a\b'), '\\', '\\\\')`, String.raw`a\\b`],
  [String.raw`s:replaceAll('ab12', '(?i)(\p{Upper})(?&lt;x>B)', '$2\$$0${'$'}{x}')`, 'b$abb12'],
  [String.raw`s:replaceFirst('a.a.', '\Q.\E', '')`, 'aa.'],
  ["s:replace('a.b', '.', '$1')", 'a$1b'],
  ["s:replace('ab', '', '-')", '-a-b-'],
  ["concat(s:matches('ab', 'a|ab'), s:matches('ab', 'a'))", 'truefalse'],
  ["concat(s:substring(a, 1), s:substring(a, 1, 2), s:charAt(a, 0), s:length('😀'))", 'exteT2'],
  ["concat(s:indexOf('abab', 'b', 2), s:lastIndexOf('abab', 'a'), s:indexOf(a, 'z'))", '32-1'],
  ["concat(s:compareTo('a', 'c'), s:compareTo('abc', 'a'), s:equalsIgnoreCase(a, 'TEXT'))", '-22true'],
  ["s:trim(' a b&#10;')", 'a b'],
  ['java:toUpperCase(java:java.lang.String.new(a))', 'TEXT'],
  ['concat(m:max(1, 2), lang:Math.pow(2, 3), java:java.lang.Math.abs(-1), m:rint(2.5), m:round(-2.5))', '2812-2'],
  ["ant:replace('a b', ' ', '_')", 'a_b'],
  ["concat(function-available('s:trim'), function-available('s:intern'))", 'truefalse'],
])('%s', (expression, expected) => expect(value(expression)).toBe(expected));

test('what Java would throw is an error, and no other class is reached', () => {
  expect(errorOf(() => value('s:substring(a, 9)')).code).toBe('FUNCTION_FAILED');
  expect(errorOf(() => value('java:java.lang.System.exit(1)')).code).toBe('UNKNOWN_FUNCTION');
});

test('a function that the application supplies keeps precedence', () => {
  const functions = {
    'xalan://java.lang.String': { trim: () => 'own' },
    'http://exslt.org/dates-and-times': { 'parse-date': () => '!' },
  };
  expect(value("concat(s:trim(a), date:parse-date('1', 'd'))", { functions })).toBe('own!');
});

test.each([
  ['Tue, 5 Mar 2024 14:03:09 +0100', 'EEE, d MMM yyyy HH:mm:ss Z', '2024-03-05T14:03:09+01:00'],
  ['20240305', 'yyyyMMdd', '2024-03-05'],
  ['05MAR99', 'ddMMMyy', '1999-03-05'],
  ['12:30 AM EST', 'h:mm a z', '00:30:00-05:00'],
  ['1.250 at 7', "s.SSS 'at' H", '07:00:01.25'],
  ['June 2024', 'MMMM yyyy', '2024-06'],
  ['29.02.', 'dd.MM.', '--02-29'],
  ['2024/060', 'yyyy/DDD', '2024-02-29'],
  ['2023-02-29', 'yyyy-MM-dd', ''],
  ['2024 x', 'yyyy', ''],
])('date:parse-date of %s', (text, pattern, expected) => {
  expect(value(`date:parse-date('${text}', &quot;${pattern}&quot;)`)).toBe(expected);
});

describe('random:random-sequence', () => {
  test('gives elements with numbers from 0 up to 1, evenly', () => {
    expect(value('concat(count(random:random-sequence()), name(random:random-sequence(2)))')).toBe('1random');
    expect(value('count(random:random-sequence(2000, 1)[. >= 0 and . &lt; 1])')).toBe('2000');
    expect(Number(value('sum(random:random-sequence(2000, 1)) div 2000'))).toBeCloseTo(0.5, 1);
  });

  test('repeats itself only for the same seed, and is bounded', () => {
    const [a, b, c] = [7, 7, 8].map((seed) => value(`random:random-sequence(1, ${seed})`));
    expect([a === b, a === c]).toEqual([true, false]);
    expect(errorOf(() => value('random:random-sequence(1 div 0)', { limits: { nodes: 100 } })).code).toBe(
      'LIMIT_EXCEEDED',
    );
  });
});

describe('redirect', () => {
  const filesOf = (body, output = TEXT) => {
    const files = {};
    engineWith()
      .compile(sheet(output + root(body), 'xmlns:r="org.apache.xalan.lib.Redirect" extension-element-prefixes="r"'))
      .transform('<a>name</a>', { onDocument: (href, text) => (files[href] = text) });
    return files;
  };

  test('writes by xsl:output, to file or to select', () => {
    const body = '<r:write file="{a}.html"><br/></r:write><r:write select="a"><hr/></r:write>';
    expect(filesOf(body, '<xsl:output method="html"/>')).toEqual({ 'name.html': '<br>', name: '<hr>' });
  });

  test("marks a stylesheet as Xalan's, so that it runs by the 1.0 rules though it declares 2.0", () => {
    const files = {};
    const attributes = 'version="2.0" xmlns:r="http://xml.apache.org/xalan/redirect" extension-element-prefixes="r"';
    engineWith({}, { backend: 'auto' })
      .compile(sheet(TEXT + root('<r:write file="a"><xsl:value-of select="a/b"/></r:write>'), attributes))
      .transform('<a><b>1</b><b>2</b></a>', { onDocument: (href, text) => (files[href] = text) });
    expect(files).toEqual({ a: '1' });
  });

  test('a second write replaces the file, unless it appends or the file is open', () => {
    const write = (file, text, more = '') => `<r:write file="${file}" ${more}>${text}</r:write>`;
    const body = `${write('a', 1)}${write('a', 2)}${write('b', 1)}${write('b', 2, 'append="true"')}
      <r:open file="c"/>${write('c', 1)}${write('c', 2)}<r:close file="c"/>`;
    expect(filesOf(body)).toEqual({ a: '2', b: '12', c: '12' });
  });
});
