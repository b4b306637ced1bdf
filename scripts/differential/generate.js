import { Random } from '../random.js';
import { Expressions } from './expressions.js';
import { attribute, Instructions, MODES, NAMED_TEMPLATES } from './instructions.js';
import { NAMESPACES, randomDocument, randomModel } from './sources.js';

function module(declarations, excluded = 'p q') {
  return `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:exsl="http://exslt.org/common" xmlns:set="http://exslt.org/sets" ${NAMESPACES} exclude-result-prefixes="exsl set ${excluded}">
${declarations.join('\n')}
</xsl:stylesheet>`;
}

function template(random, x, head, place) {
  const parameter = `<xsl:param name="p"${random.maybe(60, () => attribute('select', x.any(0)))}/>`;
  x = x.with('p', 'any');
  const second = random.maybe(40, () => `<xsl:param name="r"${attribute('select', x.any(0))}/>`);
  const body = new Instructions(random, place).body(second ? x.with('r', 'any') : x, random.between(0, 2));
  return `<xsl:template${head}>${parameter}${second}${body}</xsl:template>`;
}

function rules(random, x, most, imports) {
  // Priorities differ, or are the defaults: where two rules tie, the last wins.
  return random.list(1, most, (i) => {
    const mode = random.below(MODES.length);
    const priority = random.maybe(30, () => ` priority="${random.word('-1 0 1')}.${i + 1}1"`);
    return template(random, x, attribute('match', x.pattern()) + MODES[mode] + priority, { mode, imports });
  });
}

/** The identity transform, with exceptions. A rule for attributes makes nothing but attributes. */
function copyRules(random, x) {
  const rule = (match, body) => `<xsl:template${attribute('match', match)} mode="copy">${body}</xsl:template>`;
  const inside = `<xsl:apply-templates select="${random.word('@*|node() @*|node() @id|*')}" mode="copy"/>`;
  const changed = `<xsl:attribute name="{local-name()}"><xsl:value-of select="concat(., position(), last())"/></xsl:attribute>`;
  const value = () => `<xsl:value-of${attribute('select', x.any(1))}/>`;
  return [
    rule('*', `<xsl:copy>${inside}</xsl:copy>`),
    rule('@*|text()|comment()', '<xsl:copy/>'),
    ...random.list(0, 2, () => rule(random.word('@id a/@n @*[.=1] @p:* *[b]/@* b//@ref'), random.maybe(60, changed))),
    ...random.list(0, 2, () => rule(x.pattern().replaceAll('node()', '*'), random.pick('', value, `<u>${inside}</u>`))),
  ];
}

function keys(random) {
  const x = new Expressions(random, [], true);
  return ['k1', 'k2', ...random.list(0, 1, () => 'k1')].map((name) => {
    const match = attribute('match', random.pick('*', x.name(), x.pattern()));
    return `<xsl:key name="${name}"${match}${attribute('use', random.pick(x.field(), 'name()', '*', x.string(1)))}/>`;
  });
}

/** Recursion with a counter, as a tail call or not. */
function repeat(random, x) {
  const inner = x.with('p', 'any').with('n', 'number');
  const work = () => new Instructions(random, {}).number(inner) + '<xsl:value-of select="concat($n, $p)"/>';
  const next = attribute('select', random.pick('$n', "concat($p, '_')", inner.any(1)));
  return `<xsl:template name="repeat"><xsl:param name="p"/><xsl:param name="n" select="2"/><xsl:if test="$n > 0">${work()}<xsl:call-template name="repeat"><xsl:with-param name="n" select="$n - 1"/>${random.maybe(80, `<xsl:with-param name="p"${next}/>`)}</xsl:call-template>${random.maybe(40, work)}</xsl:if></xsl:template>`;
}

/**
 * The case of a seed: a stylesheet, the module `imported.xsl` that it may import, and either a `source` document
 * or a `model`. Every case is free of errors and has one right result.
 *
 * @returns {{ stylesheet: string, imported: string, source?: string, model?: object }}
 */
export function generateCase(seed) {
  const random = new Random(seed);
  let x = new Expressions(random);
  const globals = random.list(0, 3, (i) => {
    const type = random.word('nodes nodes string number');
    const declaration = `<xsl:${random.word('variable param')} name="g${i}"${attribute('select', x[type](1))}/>`;
    x = x.with(`g${i}`, type);
    return declaration;
  });
  const imports = random.chance(25);
  const main = new Instructions(random, { mode: 0 }).body(x, 2);
  const each = new Instructions(random, { mode: 0 }).body(x, 1, true);
  const stylesheet = module(
    [
      imports ? '<xsl:import href="imported.xsl"/>' : '',
      `<xsl:output method="${random.word('xml xml xml xml text html')}" indent="no" encoding="UTF-8"/>`,
      random.maybe(20, () => `<xsl:strip-space elements="${random.word('* a item')}"/>`),
      '<xsl:attribute-set name="set"><xsl:attribute name="t"><xsl:value-of select="name()"/></xsl:attribute></xsl:attribute-set>',
      ...keys(random),
      ...globals,
      `<xsl:template match="/"><out><xsl:for-each select="/*">${main}</xsl:for-each><xsl:for-each select="${random.word('//* /*/* /*/*/node()')}"><i>${each}</i></xsl:for-each><xsl:apply-templates select="*/node()"/></out></xsl:template>`,
      ...rules(random, x, 6, imports),
      ...copyRules(random, x),
      ...random.list(NAMED_TEMPLATES, NAMED_TEMPLATES, (named) => template(random, x, ` name="t${named}"`, { named })),
      repeat(random, x),
    ],
    random.pick('p q', 'p q', 'p'),
  );
  const imported = module(imports ? rules(random, x, 3, false) : []);
  const input = random.chance(35) ? { model: randomModel(random) } : { source: randomDocument(random) };
  return { stylesheet, imported, ...input };
}
