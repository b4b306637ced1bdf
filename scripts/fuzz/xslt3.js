// Damaged input for the parsers and the checks of XSLT 3.0.
import { attribute } from '../differential/instructions.js';
import { mutate } from './mutate.js';

const PIECES =
  "( ) [ ] { } / // | || ! ? @ :: : := => # * *: , $ $v . .. - = << (: :) 1 1.5 1e3 'x' Q{u} xs: to eq if else for in let return map array function as item() element(";

const atomic = (random) => `xs:${random.word('string integer double decimal date QName numeric untypedAtomic')}`;

function type(random, depth) {
  const inner = () => type(random, depth - 1);
  const leaves = [
    () => atomic(random),
    () => random.word('item() node() element(a) attribute(*) map(*) document-node(element())'),
  ];
  const nested = [
    () => `map(${atomic(random)}, ${inner()})`,
    () => `array(${inner()})`,
    () => `(function(${inner()}) as ${inner()})`,
  ];
  return random.pick(...leaves, ...(depth > 0 ? nested : [])) + random.pick('', '?', '*', '+');
}

function expression(random, depth) {
  if (depth === 0) return random.word("1 2.5 1e0 'a' () . $v a @id //b *:a text() true() [] map{} count#1 1 2");
  const e = () => `(${expression(random, random.below(depth))})`;
  return random.pick(
    () => `${e()} ${random.word(', + - * div idiv mod = < eq lt is || to | except and or ! /')} ${e()}`,
    () => random.pick(`for $v in ${e()} return`, `let $v := ${e()} return`, `some $v in ${e()} satisfies`) + e(),
    () => `if ${e()} then ${e()} else ${e()}`,
    () => `${e()} ${random.pick('instance of', 'treat as')} ${type(random, 1)}`,
    () => `${e()} ${random.word('cast castable')} as ${atomic(random)}?`,
    () => random.pick(`${e()}[${e()}]`, `${e()}?${e()}`, `${e()}?*`, `${e()}${e()}`),
    () => random.pick(`map{${e()}:${e()}}`, `[${e()}, ${e()}]`, `array{${e()}}`, `function($v){${e()}}`),
    () => `${e()} => ${random.word('count() reverse() data() string-join() concat(?) for-each(string#1) sum()')}`,
  );
}

function pattern(random) {
  const step = () =>
    random.word('a b * @id node() (a|b) descendant::b self::* text()') +
    random.maybe(40, () => `[${expression(random, 1)}]`);
  const path = () =>
    random.pick('', '', '/', '//', '$v/', "id('1')//") + random.list(1, 3, step).join(random.word('/ //'));
  return random.chance(10)
    ? `.[${expression(random, 1)}]`
    : random.list(1, 2, path).join(` ${random.word('| except intersect')} `);
}

/** Elements that are right by themselves, with `…` where children go. Random nesting puts many in the wrong place. */
const INSTRUCTIONS = [
  '<o n="{1}">…</o>',
  '<xsl:if test="a">…</xsl:if>',
  '<xsl:variable name="w" as="item()*">…</xsl:variable>',
  '<xsl:for-each select="*"><xsl:sort select="."/>…</xsl:for-each>',
  '<xsl:for-each-group select="*" group-by="name()">…</xsl:for-each-group>',
  '<xsl:iterate select="*"><xsl:param name="w" select="1"/>…</xsl:iterate>',
  '<xsl:try>…<xsl:catch errors="*">…</xsl:catch></xsl:try>',
  '<xsl:choose><xsl:when test="@id">…</xsl:when><xsl:otherwise>…</xsl:otherwise></xsl:choose>',
  '<xsl:where-populated>…</xsl:where-populated>',
  '<xsl:copy>…</xsl:copy>',
  '<xsl:attribute name="c">…</xsl:attribute>',
  '<xsl:value-of _select="{1}" use-when="true()"/>',
  '<xsl:apply-templates select="*" mode="m"/>',
  '<xsl:on-empty>…</xsl:on-empty>',
  '<xsl:fallback>…</xsl:fallback>',
  '<xsl:break/>',
  'text',
];
const ATTRIBUTES = 'name select mode as static version default-mode expand-text _name use-when visibility tunnel match';
const VALUES = 'yes 1.0 4.0 #all #current xs:a Q{u}a {1} * abstract __proto__ constructor xsl:original';

function elements(random, depth) {
  return random.text(0, depth > 0 ? 2 : 0, () => {
    const element = random.pick(...INSTRUCTIONS);
    const extra = random.maybe(8, () =>
      attribute(random.word(ATTRIBUTES), mutate(random, random.word(VALUES), PIECES)),
    );
    return element.replace(/\/?>/, (end) => extra + end).replaceAll('…', () => elements(random, depth - 1));
  });
}

const input = (body, declarations = '') => ({
  language: '3.0',
  stylesheet: `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"><xsl:variable name="v" select="//a"/>${declarations}
  <xsl:template match="/"><out><xsl:for-each select="*">${body}</xsl:for-each></out></xsl:template></xsl:stylesheet>`,
});

export const xslt3Targets = {
  xpath3(random) {
    const text = mutate(random, expression(random, 3), PIECES);
    return input(
      random.pick(
        `<xsl:sequence${attribute('select', text)}/>`,
        `<u${attribute('t', `a{${text}}}}`)}/>`,
        `<u${attribute('xsl:use-when', text)}/>`,
      ),
    );
  },

  type3: (random) =>
    input(
      `<xsl:variable name="w" select="()"${attribute('as', mutate(random, type(random, 2), PIECES))}/><xsl:sequence select="$w"/>`,
    ),

  pattern3(random) {
    const match = attribute('match', mutate(random, pattern(random), PIECES));
    return input(
      '<xsl:apply-templates select="//node(), //@*, 1" mode="m"/>',
      `<xsl:template mode="m"${match}>x</xsl:template>`,
    );
  },

  stylesheet3: (random) =>
    input(
      elements(random, 3),
      random.maybe(10, () => elements(random, 1)),
    ),
};
