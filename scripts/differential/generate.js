import { Random } from '../random.js';
import { Expressions } from './expressions.js';
import { attribute, Instructions, MODES, NAMED_TEMPLATES } from './instructions.js';
import { NAMESPACES, randomDocument, randomModel } from './sources.js';

function module(declarations, excluded = 'exsl p q') {
  return `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:exsl="http://exslt.org/common" ${NAMESPACES} exclude-result-prefixes="${excluded}">
${declarations.join('\n')}
</xsl:stylesheet>`;
}

function template(random, x, head, place) {
  const parameter = `<xsl:param name="p"${random.maybe(60, () => attribute('select', x.any(0)))}/>`;
  const body = new Instructions(random, place).body(x.with('p', 'any'), random.between(0, 2));
  return `<xsl:template${head}>${parameter}${body}</xsl:template>`;
}

function rules(random, x, most, imports) {
  // Priorities differ, or are the defaults: where two rules tie, the last wins.
  return random.list(1, most, (i) => {
    const mode = random.below(MODES.length);
    const priority = random.maybe(30, () => ` priority="${random.word('-1 0 1')}.${i + 1}1"`);
    return template(random, x, attribute('match', x.pattern()) + MODES[mode] + priority, { mode, imports });
  });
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
      `<xsl:output method="${random.word('xml xml xml xml text')}" encoding="UTF-8"/>`,
      random.maybe(20, () => `<xsl:strip-space elements="${random.word('* a item')}"/>`),
      '<xsl:attribute-set name="set"><xsl:attribute name="t"><xsl:value-of select="name()"/></xsl:attribute></xsl:attribute-set>',
      ...keys(random),
      ...globals,
      `<xsl:template match="/"><out><xsl:for-each select="/*">${main}</xsl:for-each><xsl:for-each select="${random.word('//* /*/* /*/*/node()')}"><i>${each}</i></xsl:for-each><xsl:apply-templates select="*/node()"/></out></xsl:template>`,
      ...rules(random, x, 6, imports),
      ...random.list(NAMED_TEMPLATES, NAMED_TEMPLATES, (named) => template(random, x, ` name="t${named}"`, { named })),
      repeat(random, x),
    ],
    random.pick('exsl p q', 'exsl p q', 'exsl p'),
  );
  const imported = module(imports ? rules(random, x, 3, false) : []);
  const input = random.chance(35) ? { model: randomModel(random) } : { source: randomDocument(random) };
  // libxslt's xsl:copy leaves out inherited namespaces, against XSLT 1.0 §7.5, so they are copied by hand.
  const copy = input.source?.includes('xmlns') ? '$&<xsl:copy-of select="namespace::*"/>' : '$&';
  const patched = (text) => text.replaceAll('<xsl:copy>', copy);
  return { stylesheet: patched(stylesheet), imported: patched(imported), ...input };
}
