import { Random } from '../random.js';
import { Expressions3, TYPES } from './expressions3.js';
import { attribute } from './instructions.js';
import { NAMESPACES, randomDocument, randomModel } from './sources.js';

const FN = 'http://www.w3.org/2005/xpath-functions';
const PREFIXES = `xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="${FN}/map" xmlns:array="${FN}/array" xmlns:f="urn:f" ${NAMESPACES}`;

const select = (expression) => attribute('select', expression);
const anyKind = (random) => random.pick(...Object.keys(TYPES));
const typed = (random, kind) => random.maybe(50, ` as="${TYPES[kind]}"`);
const few = (x) => `(${x.nodes(2)})[position() le 4]`;

/** Instructions that make no attribute outside an element, so that they can stand anywhere. */
function body(x, depth, place) {
  const { random } = x;
  if (!random.chance(30)) return random.text(1, 3, () => instruction(x, depth, place));
  const kind = anyKind(random);
  const [name, inner] = x.bind(kind);
  const value = x[kind](2);
  const variable = random.chance(75)
    ? `<xsl:variable name="${name}"${typed(random, kind)}${select(value)}/>`
    : `<xsl:variable name="${name}" as="${TYPES[kind]}"><xsl:sequence${select(value)}/></xsl:variable>`;
  return variable + body(inner, depth, place);
}

function leaf(x, { mayApply, isRule }) {
  const { random } = x;
  const passed = () =>
    random.maybe(50, () => `<xsl:with-param name="p"${select(x.integer(1))}/>`) +
    random.maybe(50, () => `<xsl:with-param name="t" tunnel="yes"${select(x.strings(1))}/>`);
  return random.pick(
    () => `<xsl:value-of${select(x.items(3))}${random.maybe(40, ' separator="|"')}/>`,
    () => `<xsl:value-of${select(x[random.word('string integer number boolean')](3))}/>`,
    () => `<xsl:sequence${select(x.atoms(2))}/>`,
    () => `<t${attribute('a', `{${x.atoms(2)}}`)} xsl:expand-text="yes">{${x.items(2).replaceAll('<', '&lt;')}}</t>`,
    () => `<xsl:copy-of${select(`${few(x)}[not(self::attribute())]`)}/>`,
    () =>
      mayApply
        ? `<xsl:apply-templates select="*" mode="${random.word('m m copy skip')}">${passed()}</xsl:apply-templates>`
        : 'x',
    () => (isRule ? `<xsl:next-match>${passed()}</xsl:next-match>` : '<e/>'),
  );
}

function instruction(x, depth, place) {
  const { random } = x;
  if (depth === 0 || random.chance(30)) return leaf(x, place);
  const same = (inner = x) => body(inner, depth - 1, place);
  // With another focus there is no current rule, and applying templates might have no end.
  const moved = (inner = x) => body(inner, depth - 1, { mayApply: place.isTop, isTop: place.isTop });
  const sort = () =>
    `<xsl:sort${select(x[random.word('string integer')](1))}${random.maybe(30, ' order="descending"')}/>`;
  const [total, counting] = x.bind('integer');
  const [tree] = x.bind('nodes');
  const grouping = () =>
    random.pick(
      () => attribute('group-by', x.strings(1)),
      () => attribute('group-adjacent', x[random.word('string boolean')](1)),
      () => attribute(random.word('group-starting-with group-ending-with'), random.word('a b *[@id] text()')),
    );
  return random.pick(
    () => `<e><xsl:attribute name="a"${select(x.items(2))}/>${same()}</e>`,
    () => `<xsl:if${attribute('test', x.boolean(3))}>${same()}</xsl:if>`,
    () =>
      `<xsl:choose><xsl:when${attribute('test', x.boolean(2))}>${same()}</xsl:when><xsl:otherwise>${same()}</xsl:otherwise></xsl:choose>`,
    () => `<xsl:for-each${select(few(x))}>${random.text(0, 2, sort)}${moved()}</xsl:for-each>`,
    () => `<xsl:for-each${select(x.atoms(2))}><xsl:sequence select="., position(), last()"/></xsl:for-each>`,
    () =>
      `<xsl:for-each-group${select(few(x))}${grouping()}>${random.maybe(30, sort)}<g n="{current-group() ! name()}">${moved()}</g></xsl:for-each-group>`,
    () =>
      `<xsl:iterate${select(few(x))}><xsl:param name="${total}" select="0"/><xsl:on-completion select="$${total}"/><i>${moved(counting)}</i>` +
      `<xsl:choose><xsl:when${attribute('test', counting.boolean(1))}><xsl:break select="'end'"/></xsl:when><xsl:otherwise><xsl:next-iteration>` +
      `<xsl:with-param name="${total}"${select(counting.integer(1))}/></xsl:next-iteration></xsl:otherwise></xsl:choose></xsl:iterate>`,
    () =>
      `<xsl:analyze-string${select(x.string(2))} regex="(\\d)(x?)"><xsl:matching-substring><m><xsl:value-of select="regex-group(1), position()"/></m>` +
      '</xsl:matching-substring><xsl:non-matching-substring><xsl:sequence select="."/></xsl:non-matching-substring></xsl:analyze-string>',
    () =>
      `<e><xsl:variable name="${tree}t">${same()}</xsl:variable><xsl:for-each select="$${tree}t"><xsl:value-of${select(new Expressions3(random).items(2))}/></xsl:for-each></e>`,
    () =>
      `<e><xsl:variable name="${tree}s" as="item()*">${same()}</xsl:variable><xsl:sequence select="reverse($${tree}s)"/></e>`,
    // After an atomic value, Saxon-HE 12.5 would start the content of <w> with a space.
    () => `<e><xsl:where-populated><w>${same()}</w></xsl:where-populated></e>`,
    () => `<e>${same()}<xsl:on-empty>none</xsl:on-empty></e>`,
    () =>
      `<xsl:try>${same()}<xsl:sequence${select(`if (${x.boolean(0)}) then error() else ()`)}/><xsl:catch>caught</xsl:catch></xsl:try>`,
  );
}

function declaredFunction(x, name) {
  const { random } = x;
  const [kind, params] = [anyKind(random), random.list(0, 2, () => anyKind(random))];
  let declarations = '<xsl:param name="n" as="node()"/>';
  for (const param of params) {
    const [variable, inner] = x.bind(param);
    declarations += `<xsl:param name="${variable}"${typed(random, param)}/>`;
    x = inner;
  }
  const text = `<xsl:function name="${name}"${typed(random, kind)}>${declarations}<xsl:sequence${select(`$n ! ${x[kind](2)}`)}/></xsl:function>`;
  return { name, kind, params, text };
}

function rule(x, priority) {
  const { random } = x;
  const plain = new Expressions3(random);
  const name = () => random.word('a b c item * *:a');
  const pattern = random.pick(
    name,
    () => `${name()}${random.word('/ //')}${name()}`,
    () => `${name()}[${plain.boolean(1)}]`,
    () => `(${name()} | ${name()})[@id]`,
    () => `* except ${name()}`,
  );
  const params = `<xsl:param name="p"${typed(random, 'integer')} select="0"/><xsl:param name="t" tunnel="yes" select="'none'"/>`;
  const inner = x.bind('integer', 'p')[1].bind('strings', 't')[1];
  const content = body(inner, 1, { mayApply: true, isRule: true });
  return `<xsl:template${attribute('match', pattern)} mode="${random.word('m m copy skip #all')}" priority="${priority}">${params}<r>${content}</r></xsl:template>`;
}

/**
 * The XSLT 3.0 case of a seed: a stylesheet, and either a `source` document or a `model`.
 *
 * @returns {{ stylesheet: string, source?: string, model?: object }}
 */
export function generateCase3(seed) {
  const random = new Random(seed);
  let x = new Expressions3(random);
  const globals = random.list(0, 2, (i) => {
    const kind = anyKind(random);
    const declaration = `<xsl:variable name="g${i}"${typed(random, kind)}${select(x[kind](2))}/>`;
    x = x.bind(kind, `g${i}`)[1];
    return declaration;
  });
  const functions = [];
  for (const name of ['f:a', 'f:b', 'f:c']) {
    functions.push(declaredFunction(x, name));
    x = new Expressions3(random, x.variables, [...functions]);
  }
  const main = (depth) => body(x, depth, { mayApply: true, isTop: true });
  const stylesheet = `<xsl:stylesheet version="3.0" ${PREFIXES} exclude-result-prefixes="#all">
<xsl:output method="xml" indent="no"/>
<xsl:mode name="copy" on-no-match="shallow-copy"/><xsl:mode name="skip" on-no-match="shallow-skip"/>
<xsl:key name="k" match="*" use="${random.word('@id name() *')}"/>
${[...globals, ...functions.map(({ text }) => text), ...random.list(1, 4, (i) => rule(x, i))].join('\n')}
<xsl:template match="/"><out><xsl:for-each select="*">${main(2)}</xsl:for-each><xsl:for-each select="(*//*)[position() le 6]"><i>${main(1)}</i></xsl:for-each></out></xsl:template>
</xsl:stylesheet>`;
  return { stylesheet, ...(random.chance(35) ? { model: randomModel(random) } : { source: randomDocument(random) }) };
}
