import { describe, expect, it } from 'vitest';
import { AdapterFactory } from '../../src/index.js';
import {
  apply,
  atRoot,
  compile,
  cursor,
  forEach,
  NAMES,
  rule,
  sheet,
  valueOf,
  VERSIONS,
} from '../streaming/support.js';

function hinted(text, options) {
  const said = [];
  return { said, view: compile(text, { hints: true, onMessage: (hint) => said.push(hint), ...options }) };
}

const when = (test) => `<xsl:if test="${test}">yes</xsl:if>`;
const MODEL = { user: { name: 'A', admin: false, nick: undefined, nicks: [], line1: 'x' }, rows: [{ total: 1 }, {}] };
const FEED = '<feed xmlns="urn:atom"><entry label="a"/></feed>';

describe.each(VERSIONS)('hints in XSLT %s', (version) => {
  function hintsFor(body, input = MODEL, options) {
    const { said, view } = hinted(sheet(version, `\n${body}`), options);
    const run = (each) => (typeof input === 'string' ? each.transform(input) : each.render(input));
    for (let i = 0; i < 2; i++) expect(run(view)).toBe(run(compile(sheet(version, `\n${body}`), options)));
    return said;
  }

  it.each([
    [atRoot(valueOf('result/usr/name') + valueOf('result/user/name')), /"usr" never matched. Did you mean "user"/],
    [atRoot(forEach('result/rows/item', '<a b="{totl}"/>')), /"totl".*"total"/],
    [atRoot(valueOf('count(//Name)')), /"Name".*"name"/],
    [atRoot(forEach('result/rows/items', '')), /"items".*"item"/],
    [rule('usre', ''), /"usre".*"user"/],
    [atRoot(when('result/user/admin')), /"admin" is true although its value is false. Write admin = 'true'/],
    [atRoot(forEach('result/user[not(admin)]', '')), /"admin" is true/],
    [rule('user[admin]', ''), /"admin" is true/],
    [atRoot(valueOf('feed/entry')), /"feed" matches only elements in no namespace.*urn:atom/, FEED],
    [rule('feed', '') + rule('entry', ''), /in no namespace.*urn:atom/, FEED],
    [atRoot(valueOf('*/*/@lable')), /"@lable".*"@label"/, FEED],
  ])('are given once, with the line, for %s', (body, hint, input) => {
    const said = hintsFor(body, input);
    expect(said).toEqual([expect.stringMatching(hint)]);
    expect(said[0]).toMatch(/^<stylesheet>:2: hint: /);
  });

  it.each([
    atRoot(valueOf('result/error') + valueOf('result/user/nick') + valueOf('result/user/line2')),
    atRoot(forEach('result/rows/item', valueOf('total'))),
    atRoot(when("result/user/admin = 'true'") + when('result/user') + when('result/rows/item')),
    rule('user', apply('*')) + rule('users', ''),
  ])('are not given for %s', (body) => expect(hintsFor(body)).toEqual([]));

  it('run no getter, and name nothing that is hidden', () => {
    const adapters = new AdapterFactory({ excludeProperties: ['secret'] });
    const model = Object.defineProperty({ secret: 1 }, 'other', { enumerable: true, get: () => expect.unreachable() });
    expect(hintsFor(atRoot(valueOf('result/secrets')), model, { adapters })).toEqual([]);
  });

  it('say why a cursor is held, and nothing if it is not', async () => {
    const held = hinted(sheet(version, atRoot(`\n${forEach('result/rows/item', '<xsl:sort/>')}`)));
    const streamed = hinted(sheet(version, NAMES), { limits: { nodes: 100 } });
    for (const { view } of [held, streamed]) await view.renderAsync({ rows: cursor(200) });
    expect(held.said).toEqual(['<stylesheet>:2: hint: rows is held in memory as a whole, since it is sorted']);
    expect(streamed.said).toEqual([]);
  });
});

describe('the syntax of XSLT 3.0', () => {
  it.each([
    ['<p>{result/name}</p>', /writes \{result\/name\} as it is/],
    ['<xsl:value-of select="*" separator=","/>', /ignores separator on xsl:value-of/],
    ['<a><xsl:attribute name="b" select="1"/></a>', /ignores select on xsl:attribute/],
    ['<p xsl:expand-text="yes"/>', /ignores xsl:expand-text/],
  ])('gets a hint in 1.0 alone: %s', (body, hint) => {
    expect(hinted(sheet('1.0', atRoot(body))).said).toEqual([expect.stringMatching(hint)]);
    expect(hinted(sheet('3.0', atRoot(body))).said).toEqual([]);
  });

  it('is not seen in scripts, styles or the templates of other engines', () => {
    expect(hinted(sheet('1.0', atRoot('<script>a({b})</script><p>{{name}} ${x}</p>'))).said).toEqual([]);
  });

  it.each([
    ['a || b', 1],
    ['a |', 0],
  ])('explains an error in %s, if 3.0 would have none', (select, count) => {
    const said = [];
    const options = { hints: true, onMessage: (hint) => said.push(hint) };
    expect(() => compile(sheet('1.0', atRoot(valueOf(select))), options)).toThrow();
    expect(said).toEqual(Array(count).fill(expect.stringMatching(/:1: hint: This needs XSLT 3.0/)));
  });
});
