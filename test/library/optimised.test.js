import { expect, it } from 'vitest';
import { generateCase } from '../../scripts/differential/generate.js';
import { generateCase3 } from '../../scripts/differential/generate3.js';
import { parseDocument } from '../../src/dom/read/parse-document.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { XsltEngine } from '../../src/index.js';
import { compileNative } from '../../src/xslt/compiler/index.js';
import { compileV3 } from '../../src/xslt/compiler/v3.js';
import { Runner } from '../../src/xslt/runtime/runner.js';

const CASES = Number(process.env.OPTIMISED_CASES ?? 150);
const { environment } = new XsltEngine();

const parse = (text, name) =>
  parseDocument(text, { limits: DEFAULT_LIMITS, baseUri: `file:///${name}`, positions: true });

const compile3 = (principal, readModule, options) =>
  compileV3(principal, { readModule, readPackages: () => [], staticParams: {}, environment }, options);

function run(compile, { stylesheet, imported, source, model }, options) {
  const executable = compile(parse(stylesheet, 'main.xsl'), () => parse(imported, 'imported.xsl'), options);
  const runner = new Runner(executable, environment);
  // A second model is rendered by other code than the first.
  const pages = source ? [runner.transform(parse(source, 'source.xml'))] : [runner.render(model), runner.render(model)];
  return pages.map(({ text }) => text);
}

it.each([
  ['1.0', generateCase, compileNative, CASES],
  ['3.0', generateCase3, compile3, CASES / 3],
])(
  'optimised code writes what plain code writes, for random stylesheets of XSLT %s',
  (_, generate, compile, cases) => {
    for (let seed = 1; seed <= cases; seed++) {
      const testCase = generate(seed);
      expect.soft(run(compile, testCase, {}), `seed ${seed}`).toEqual(run(compile, testCase, { plain: true }));
    }
  },
  CASES * 1000,
);

it(
  'a large stylesheet, whose branches are functions of their own, writes what plain code writes',
  () => {
    const ballast = `<xsl:template name="ballast"><xsl:value-of select="concat(${'1, '.repeat(2600)}1)"/></xsl:template>`;
    for (let seed = 1; seed <= CASES / 2; seed++) {
      const testCase = generateCase(seed);
      const stylesheet = testCase.stylesheet.replace(/<\/xsl:stylesheet>\s*$/, `${ballast}$&`);
      expect(stylesheet).toContain('ballast');
      expect
        .soft(run(compileNative, { ...testCase, stylesheet }, {}), `seed ${seed}`)
        .toEqual(run(compileNative, testCase, { plain: true }));
    }
  },
  CASES * 1000,
);

it.each(['a', 'a/a', '//a', '//a[not(a)]'])('the values of $parents/n come in document order, for %s', (parents) => {
  const stylesheet = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:key name="k" match="n" use="."/>
    <xsl:template match="/*"><xsl:call-template name="t"><xsl:with-param name="parents" select="${parents}"/></xsl:call-template></xsl:template>
    <xsl:template name="t"><xsl:param name="parents"/>
      <xsl:value-of select="concat(sum($parents/n), ' ', $parents/n = 1, ' ', count(key('k', $parents/n)))"/>
    </xsl:template></xsl:stylesheet>`;
  // The sum of these depends on their order.
  const source = '<r><a><n>1e16</n><a><n>1</n></a><a><n>-1e16</n></a><n>1</n></a><a/><a><n>2</n><n>3</n></a></r>';
  expect(run(compileNative, { stylesheet, source }, {})).toEqual(
    run(compileNative, { stylesheet, source }, { plain: true }),
  );
});
