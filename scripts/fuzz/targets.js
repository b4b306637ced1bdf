import fc from 'fast-check';
import { damagedDocumentWithDtd } from '../../test/input/dtd-arbitrary.js';
import { Expressions } from '../differential/expressions.js';
import { attribute } from '../differential/instructions.js';
import { NAMESPACES } from '../differential/sources.js';
import { mutate } from './mutate.js';
import { randomRegexp, randomSubject } from './regexps.js';
import { xslt3Targets } from './xslt3.js';
import { textTargets } from './text-targets.js';

const SOURCE = `<result ${NAMESPACES}><a id="1" n="2">1<b ref="1">x</b></a><!--c--><b>2</b><p:a/><?pi y?></result>`;
const XPATH =
  "( ) [ ] / // | @ :: * , $ $v . .. - = < and or div mod 1 .5 'x' p: {  } text() id('1') key('k1',1) node( child:: namespace:: document('') last() str:split(.) dyn:evaluate(";

const sheet = (declarations, body) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" ${NAMESPACES}
    xmlns:date="http://exslt.org/dates-and-times" xmlns:regexp="http://exslt.org/regular-expressions"
    xmlns:set="http://exslt.org/sets" xmlns:str="http://exslt.org/strings" xmlns:dyn="http://exslt.org/dynamic">
  <xsl:key name="k1" match="*" use="@id"/><xsl:key name="k2" match="*" use="."/><xsl:variable name="v" select="//a"/>
  <xsl:param name="a"/><xsl:param name="b"/><xsl:param name="c"/>${declarations}
  <xsl:template match="/"><out><xsl:for-each select="*">${body}</xsl:for-each></out></xsl:template>
</xsl:stylesheet>`;

const print = (...expressions) => expressions.map((each) => `<xsl:value-of${attribute('select', each)}/>`).join('');
const expressions = (random) => new Expressions(random).with('v', 'nodes').with('a', 'any');

function number(random) {
  const ordinary = () => random.between(-1e6, 1e6) * 10 ** random.between(-8, 3);
  return random.pick(ordinary, random.below(6000), () =>
    random.pick(NaN, Infinity, -0, 5e-324, 1.7e308, 2 ** 53, -1e21),
  );
}

function moment(random) {
  const valid = random.word(
    '2024-02-29T23:59:59.5+02:00 -0001-12-31Z 1999-12 2000 --02-29 ---31 --05-- 10:31:07-06:00',
  );
  return mutate(random, valid, '0 1 9 99 - : T Z + . 99999999');
}

const duration = (random) =>
  mutate(random, random.word('P1Y2M3DT4H5M6.7S -P400D PT0.001S'), 'P T Y M D H S - . 9 99999');

/** By name, a function from a `Random` to one input: a stylesheet, and the source, parameters and files to run it with. */
export const targets = {
  ...xslt3Targets,

  xpath(random) {
    const text = mutate(random, expressions(random).any(2), XPATH);
    const body = random.pick(
      print(text),
      `<u${attribute('t', `{${text}}`)}/>`,
      `<xsl:copy-of${attribute('select', text)}/>`,
    );
    if (random.chance(15)) return { stylesheet: sheet('', print('dyn:evaluate($c)')), params: { c: text } };
    return { stylesheet: sheet('', body) };
  },

  pattern(random) {
    const text = mutate(random, expressions(random).pattern(), XPATH);
    const match = attribute('match', text);
    return {
      stylesheet: random.pick(
        sheet(`<xsl:template${match}>x</xsl:template>`, '<xsl:apply-templates select="*//node() | * | //@*"/>'),
        sheet(`<xsl:key name="k"${match} use="1"/>`, print("count(key('k', 1))")),
        sheet(
          '',
          `<xsl:number level="${random.word('single multiple any')}"${attribute(random.word('count from'), text)}/>`,
        ),
      ),
    };
  },

  dtd(random) {
    const [{ xml, files }] = fc.sample(damagedDocumentWithDtd, { seed: random.below(2 ** 31), numRuns: 1 });
    return { stylesheet: sheet('', `<xsl:copy-of select=". | id('k')"/>`), source: xml, files };
  },

  number(random) {
    const picture = mutate(random, random.word("#,##0.00 0.###% ¤0;(0) '#'0‰ .#"), "# 0 , . ; % ‰ ' - E");
    const format = mutate(random, random.word('1. (a) I.i 001 α ア ١ א'), '1 0 a A i I . - ) ٠ 𝟙');
    const list = `<xsl:number value="$a" format="{$b}" letter-value="${random.word('alphabetic traditional')}" grouping-separator="," grouping-size="{$c}"/>`;
    const [body, b] = random.chance(50) ? [print('format-number($a, $b)'), picture] : [list, format];
    return { stylesheet: sheet('', body), params: { a: number(random), b, c: random.pick(3, number(random)) } };
  },

  date(random) {
    const fields = ['date', 'time', 'week-in-year', 'day-name', 'leap-year', 'seconds'].map(
      (name) => `date:${name}($a)`,
    );
    const pattern = () => mutate(random, "EEEE, d MMM yyyy 'at' h:mm:ss.SSS a z", "G y M d E D F w W H k K Z ' '' q");
    const [calls, a, b] = random.pick(
      () => [[...fields, 'date:difference($a, $b)'], moment(random), moment(random)],
      () => [['date:add($a, $b)'], moment(random), duration(random)],
      () => [
        ['date:add-duration($a, $b)', 'date:seconds($a)', 'date:duration($c)'],
        duration(random),
        duration(random),
      ],
      () => [['date:format-date($a, $b)'], random.pick('2024-02-29T23:59:59Z', moment(random)), pattern()],
    );
    return { stylesheet: sheet('', print(...calls)), params: { a, b, c: number(random) } };
  },

  regexp(random) {
    const b = mutate(random, randomRegexp(random), '( ) [ ] { } * + ? | \\ \\1 \\k<n> (?<n> (? \\p{L} {99999999999} -');
    const body = print("regexp:replace($a, $b, $c, '$1$&')", 'count(regexp:match($a, $b, $c))');
    return { stylesheet: sheet('', body), params: { a: randomSubject(random), b, c: random.pick('', 'g', 'gim') } };
  },

  ...textTargets,
};

export const LIMITS = { timeMs: 1000, outputBytes: 2 ** 22, entityBytes: 2 ** 20 };

/**
 * Runs one input. Gives `result`, or the code of the `XsltViewError`; any other exception is a fault and passes through.
 * The product is a parameter, so that the tests can pass its sources and the script its build.
 */
export function outcomeOf(
  { XsltEngine, XsltViewError },
  { stylesheet, source = SOURCE, params, files = {}, language },
) {
  // The resolver answers every request, so that a damaged address reads no file.
  const resolver = (href) => (Object.hasOwn(files, href) ? files[href] : '<missing/>');
  const engine = new XsltEngine({ backend: 'native', language, limits: LIMITS, resolver, onMessage() {} });
  try {
    engine.compile(stylesheet).transform(source, { params, loadDtd: true });
    return 'result';
  } catch (error) {
    if (error instanceof XsltViewError) return error.code;
    throw error;
  }
}
