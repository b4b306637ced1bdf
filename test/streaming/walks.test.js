// Whether a list is held shows in the limit on nodes. Either way the page must be the one that an array gives.
import { describe, expect, it } from 'vitest';
import { apply, atRoot, compile, cursor, forEach, NAMES, rowsOf, rule, sheet, textOf, valueOf } from './support.js';
import { VERSIONS } from './support.js';

const ROWS = 'result/rows/item';
const NAME = valueOf('name');
const IDENTITY = rule('@*|node()', `<xsl:copy>${apply('@*|node()')}</xsl:copy>`);
const each = (body) => atRoot(`<r>${forEach(ROWS, body)}</r>`);
const variable = (name, select) => `<xsl:variable name="${name}" select="${select}"/>`;

const STREAMED = {
  'a loop': NAMES,
  'the built-in templates': '',
  'an identity transform': IDENTITY + rule('n', `<m>${valueOf('. * 2')}</m>`),
  'rules for the list and its items':
    rule('rows', `<t><xsl:apply-templates/></t>`) + rule('rows/item', `<i>${NAME}</i>`),
  'a rule for the root element': rule('/result', `<t>${valueOf('title')}${apply('rows/*')}</t>`) + rule('item', NAME),
  positions: each(`<i n="{position()}"/>`),
  'predicates and a further step': atRoot(forEach(`${ROWS}[n mod 2 = 0][position() > 3]/name`, valueOf('.'))),
  'one item by its number': atRoot(forEach(`${ROWS}[7]`, NAME)),
  'other properties': each(valueOf('concat(/result/title, ../../title, count(tags/item))')),
  'a loop and a sort inside an item': each(forEach('tags/item', `<xsl:sort order="descending"/>${valueOf('last()')}`)),
  'copies of the items': each('<xsl:copy-of select="."/>'),
  'a test for no items': atRoot(`<xsl:if test="not(${ROWS})">none</xsl:if>${forEach(ROWS, NAME)}`),
  'a heading from the first item': atRoot(forEach(`${ROWS}[1]/*`, valueOf('name()')) + forEach(ROWS, NAME)),
  'one loop of two': atRoot(
    `<xsl:choose><xsl:when test="result/x">${forEach(ROWS, 'x')}</xsl:when><xsl:otherwise>${forEach(ROWS, NAME)}</xsl:otherwise></xsl:choose>`,
  ),
  'a variable for the list': variable('all', '/result/rows') + atRoot(forEach('$all/item', NAME)),
  'a named template with a parameter':
    atRoot('<xsl:call-template name="t"><xsl:with-param name="list" select="result/rows"/></xsl:call-template>!') +
    `<xsl:template name="t"><xsl:param name="list"/>${forEach('$list/item', NAME)}</xsl:template>`,
};

const HELD = {
  'a count': atRoot(forEach(ROWS, NAME) + valueOf(`count(${ROWS})`)),
  'last()': each(`${NAME}<xsl:if test="position() != last()">,</xsl:if>`),
  'last() in a predicate': atRoot(forEach(`${ROWS}[position() = last() - 1]`, NAME)),
  'a sort': each(`<xsl:sort select="name"/>${NAME}`),
  'two loops': atRoot(forEach(ROWS, NAME) + forEach(ROWS, valueOf('n'))),
  'a loop in a loop': atRoot(forEach('result/sides/item', forEach(`/${ROWS}`, NAME))),
  'a template that is called twice':
    atRoot('<xsl:call-template name="t"/>'.repeat(2)) + `<xsl:template name="t">${forEach(ROWS, NAME)}</xsl:template>`,
  recursion: `<xsl:template match="/" name="t"><xsl:param name="n" select="1"/>${forEach(ROWS, NAME)}<xsl:if test="$n"><xsl:call-template name="t"><xsl:with-param name="n" select="0"/></xsl:call-template></xsl:if></xsl:template>`,
  siblings: each(valueOf('preceding-sibling::item[1]/n')),
  'siblings through a variable': each(variable('me', 'name') + valueOf('$me/../following-sibling::*[1]/n')),
  'the parent': each(valueOf('string-length(..)')),
  descendants: atRoot(forEach('//name', valueOf('.'))),
  'a copy of the model': atRoot('<xsl:copy-of select="result"/>'),
  'a key': `<xsl:key name="k" match="item" use="n"/>${each(valueOf("key('k', n + 1)/name"))}`,
  'xsl:number': each('<xsl:number/>'),
  'a position in a pattern': rule('rows/item[2]', '!'),
  'a total in a top-level variable': variable('sum', `sum(/${ROWS}/n)`) + each(valueOf('$sum')),
  'a loop in a variable': atRoot(`<xsl:variable name="v">${forEach(ROWS, NAME)}</xsl:variable>${valueOf('$v')}`),
  'a union': atRoot(forEach(`${ROWS} | result/title`, valueOf('.'))),
};

const F = 'xmlns:f="urn:f"';
const STREAMED_3 = {
  'xsl:iterate': atRoot(
    `<xsl:iterate select="${ROWS}"><xsl:param name="sum" select="0"/><xsl:on-completion select="$sum"/>${valueOf('$sum')}<xsl:next-iteration><xsl:with-param name="sum" select="$sum + n"/></xsl:next-iteration></xsl:iterate>`,
  ),
  'xsl:break': atRoot(`<xsl:iterate select="${ROWS}">${NAME}<xsl:if test="n = 5"><xsl:break/></xsl:if></xsl:iterate>.`),
  'a mode that copies': `<xsl:mode on-no-match="shallow-copy"/>${rule('tags', '')}`,
  'atomic values': each('<xsl:sequence select="number(n)"/>'),
  functions: `<xsl:function ${F} name="f:f"><xsl:param name="row"/><xsl:sequence select="string-join($row/* ! upper-case(.), ',')"/></xsl:function>${each(`<xsl:value-of ${F} select="f:f(.), sort(tags/*, (), function($t) { string($t) })"/>`)}`,
  'exists()': atRoot(`<xsl:if test="exists(${ROWS})">${forEach(ROWS, NAME)}</xsl:if>`),
};

const HELD_3 = {
  groups: atRoot(`<xsl:for-each-group select="${ROWS}" group-by="n mod 2">${NAME}</xsl:for-each-group>`),
  'xsl:try': atRoot(`<xsl:try>${forEach(ROWS, NAME)}<xsl:catch/></xsl:try>`),
  'xsl:next-match': rule('rows', '<t><xsl:next-match/></t>'),
  'path()': each(valueOf('path()')),
  'root()': each(valueOf('count(root()//n)')),
  'a function item': each(valueOf('function($row) { $row/following-sibling::*[1]/n }(.)')),
  'a map': each(valueOf("map { 'row': . }?row/preceding-sibling::*[1]/n")),
  'a list that a sequence has twice': atRoot(forEach('result/rows, result/rows', forEach('item', NAME))),
  'a tunnel parameter':
    atRoot(
      `<xsl:apply-templates select="${ROWS}"><xsl:with-param name="all" select="result/rows" tunnel="yes"/></xsl:apply-templates>`,
    ) + rule('item', `<xsl:param name="all" tunnel="yes"/>${valueOf('count($all/*)')}`),
};

describe.each(VERSIONS)('XSLT %s', (version) => {
  const modelOf = (rows) => ({ title: 'T', rows, sides: [1, 2] });
  const textFor = (body) => sheet(version, body, 'method="xml"');
  const tight = (body) => compile(textFor(body), { limits: { nodes: 100 } });

  it.each(Object.entries({ ...STREAMED, ...(version === '3.0' && STREAMED_3) }))('streams %s', async (_, body) => {
    const [plain, stylesheet] = [compile(textFor(body)), tight(body)];
    for (const count of [0, 1, 3000]) {
      expect(await textOf(stylesheet.renderToStream(modelOf(cursor(count))))).toBe(
        plain.render(modelOf(rowsOf(count))),
      );
    }
    expect(await stylesheet.renderAsync(modelOf(rowsOf(200).values()))).toBe(plain.render(modelOf(rowsOf(200))));
  });

  it.each(Object.entries({ ...HELD, ...(version === '3.0' && HELD_3) }))('holds the list for %s', async (_, body) => {
    const stylesheet = compile(textFor(body));
    expect(await textOf(stylesheet.renderToStream(modelOf(cursor(5))))).toBe(stylesheet.render(modelOf(rowsOf(5))));
    const rows = cursor(Infinity);
    await expect(tight(body).renderAsync(modelOf(rows))).rejects.toThrow(/too many nodes at rows/);
    expect(rows.isClosed).toBe(true);
  });

  it('streams a model that is the list, under any root name', async () => {
    const page = await tight(atRoot(forEach('all/item', valueOf('n')))).renderAsync(cursor(200), { rootName: 'all' });
    expect(page).toContain(Array.from(Array(200).keys()).join(''));
  });

  it('streams one list after another, and holds one that it needs for each item', async () => {
    const body = atRoot(forEach('result/a/item', valueOf('count(/result/c/item)')) + forEach('result/b/item', 'b'));
    const page = await tight(body).renderAsync({ b: cursor(200), a: cursor(300), c: cursor(2) }, { fragment: true });
    expect(page.trim()).toBe('2'.repeat(300) + 'b'.repeat(200));
  });

  it('looks only at what the chosen template or mode can reach', async () => {
    const loop = forEach(ROWS, '.');
    const body = `${HELD['a count']}<xsl:template name="t">${loop}</xsl:template><xsl:template match="/" mode="m">${loop}</xsl:template>`;
    for (const start of [{ template: 't' }, { mode: 'm' }]) {
      const page = await tight(body).renderAsync({ rows: cursor(200) }, { ...start, fragment: true });
      expect(page.trim()).toBe('.'.repeat(200));
    }
  });
});
