// What published stylesheets do, in small.
import { describe, expect, it } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { main, runFiles, stylesheet } from './modules.js';

const sheet = (declarations) => stylesheet(declarations, 'expand-text="yes"');
const run = (body, files, options) => runFiles({ 'main.xsl': sheet(main(body)), ...files }, options);

describe('a grouping key that comes from a node', () => {
  const grouped = (how, select) => {
    const messages = [];
    const body = `<xsl:for-each-group select="doc('d.xml')//a" ${how}>{${select}};</xsl:for-each-group>`;
    const files = { 'd.xml': '<r><a k="9"/><a k="9"/><a k="10"/></r>' };
    return [run(body, files, { onMessage: (text) => messages.push(text) }), messages];
  };
  const WARNED = [expect.stringContaining('current-grouping-key()')];

  it.each(['group-by="@k"', 'group-adjacent="@k"', 'group-by="exactly-one(@k)"', 'group-by="@k" composite="yes"'])(
    'serves as a number under %s, with one warning',
    (how) => {
      expect(grouped(how, 'current-grouping-key() + 1')).toEqual(['10;11;', WARNED]);
      expect(grouped(how, 'current-grouping-key() = 10')).toEqual(['false;true;', WARNED]);
      expect(grouped(how, 'function($n as xs:integer) { -$n }(current-grouping-key())')).toEqual(['-9;-10;', WARNED]);
    },
  );

  it('serves as a string, or is cast, without one', () => {
    const select = `current-grouping-key() ! (. = '9', . gt '5', string-length(.), xs:integer(.))`;
    expect(grouped('group-by="@k"', select)).toEqual(['true true 1 9;false false 2 10;', []]);
  });

  it('stays a string if the stylesheet made it one', () => {
    expect(() => grouped('group-by="string(@k)"', 'current-grouping-key() + 1')).toThrow(/xs:string/);
  });
});

it.each([
  ['a<b/>{1}', 'true a1 1'],
  ['<xsl:attribute name="a">x</xsl:attribute>', 'true x 0'],
])('gives the message %s to xsl:catch as a document', (content, expected) => {
  const body = `<xsl:try xmlns:err="http://www.w3.org/2005/xqt-errors">
    <xsl:message terminate="yes">${content}</xsl:message>
    <xsl:catch>{$err:value ! (. instance of document-node(), string(), count(b))}</xsl:catch></xsl:try>`;
  expect(run(body, {}, { onMessage() {} })).toBe(expected);
});

it.each(['', `, 'initial-mode': xs:QName('m')`])('passes template-params of transform() to a rule%s', (mode) => {
  const files = {
    'inner.xsl': sheet(`<xsl:template match="b" mode="#default m">
      <xsl:param name="p" as="xs:integer*" required="yes"/><xsl:param name="q" select="'usual'"/>{$p, $q}</xsl:template>`),
  };
  const options = `'stylesheet-location': 'inner.xsl', 'source-node': parse-xml('&lt;a>&lt;b/>&lt;/a>'),
    'template-params': map { xs:QName('p'): (1, 2), xs:QName('unknown'): 3 }${mode}`;
  expect(run(`{transform(map { ${options} })?output}`, files)).toBe('1 2 usual');
});

it('takes the fragment in doc() for an ID', () => {
  const body = `{doc('d.xml#x') ! (name(*), string(), . is doc('d.xml#x')), doc-available('d.xml#y'), name(doc('d.xml#')/*)}`;
  expect(run(body, { 'd.xml': '<r>no<a xml:id="x">yes</a></r>' })).toBe('a yes true false r');
});

it.each([
  [`replace('a $one b', '(\\W*)\\$one(\\W*)', '$11$2')`, 'a 1 b'],
  [`replace('a $one b', '(\\W*)\\$two(\\W*)', '$11$2')`, 'a $one b'],
  [
    `matches('xCD', '.cd', 'i'), matches('ef', 'gh|ef'), matches('ik', 'ij?k'), matches('lm', 'l m+', 'x')`,
    'true true true true',
  ],
])('looks first for the text that a pattern must hold: %s', (select, expected) => {
  expect(run(`{${select}}`)).toBe(expected);
});

describe('xsl:try that begins with an attribute', () => {
  const tried = (content) => `<xsl:try xmlns:err="http://www.w3.org/2005/xqt-errors">${content}<i/>
    <xsl:catch errors="err:XTDE0410 err:XTDE0420">{local-name-from-QName($err:code)}</xsl:catch></xsl:try>`;
  const MADE = '<xsl:attribute name="a">1</xsl:attribute>';
  const page = (body) => {
    const messages = [];
    const engine = new XsltEngine({ onMessage: (text) => messages.push(text) });
    const source = stylesheet(
      `<xsl:output omit-xml-declaration="yes"/><xsl:template match="/">${body}</xsl:template>`,
      'expand-text="yes" exclude-result-prefixes="#all"',
    );
    return [
      engine
        .compile(source)
        .transform('<r a="1"/>')
        .replace(/ xmlns:err="[^"]*"/, ''),
      messages.length,
    ];
  };

  it.each([MADE, '<xsl:sequence select="r/@a"/>', '<xsl:copy-of select="r/@a"/>'])('%s', (content) => {
    const inTree = (body) => `<xsl:variable name="v">${body}</xsl:variable><xsl:copy-of select="$v"/>`;
    for (const place of [(body) => body, inTree]) {
      expect(page(place(`<p>${tried(content)}</p>`))).toEqual(['<p a="1"><i/></p>', 0]);
      expect(page(place(`<p><b/>${tried(content)}</p>`))).toEqual(['<p><b/>XTDE0410</p>', 1]);
      expect(page(place(tried(content)))).toEqual(['XTDE0420', 1]);
    }
  });

  it('catches nothing once a part is written', () => {
    expect(() => page(`<p>${tried(`<b/>${MADE}`)}</p>`)).toThrow(/comes after/);
  });
});

it('writes the day of the week with a capital, unless the picture says otherwise', () => {
  expect(run(`{format-date(xs:date('2020-05-08'), '[F] [Fn]', 'en', (), ())}`)).toBe('Friday friday');
});
