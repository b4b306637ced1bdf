import { expect, it } from 'vitest';
import { generateCase } from '../../scripts/differential/generate.js';
import { parseDocument } from '../../src/dom/read/parse-document.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { XsltEngine } from '../../src/index.js';
import { compileNative } from '../../src/xslt/compiler/index.js';
import { Runner } from '../../src/xslt/runtime/runner.js';

const CASES = Number(process.env.OPTIMISED_CASES ?? 150);
const { environment } = new XsltEngine();

const parse = (text, name) =>
  parseDocument(text, { limits: DEFAULT_LIMITS, baseUri: `file:///${name}`, positions: true });

function run({ stylesheet, imported, source, model }, options) {
  const executable = compileNative(parse(stylesheet, 'main.xsl'), () => parse(imported, 'imported.xsl'), options);
  const runner = new Runner(executable, environment);
  // A second model is rendered by other code than the first.
  const pages = source ? [runner.transform(parse(source, 'source.xml'))] : [runner.render(model), runner.render(model)];
  return pages.map(({ text }) => text);
}

it(
  'optimised code writes what plain code writes, for random stylesheets',
  () => {
    for (let seed = 1; seed <= CASES; seed++) {
      const testCase = generateCase(seed);
      expect.soft(run(testCase, {}), `seed ${seed}`).toEqual(run(testCase, { plain: true }));
    }
  },
  CASES * 200,
);

it(
  'a large stylesheet, whose branches are functions of their own, writes what plain code writes',
  () => {
    const ballast = `<xsl:template name="ballast"><xsl:value-of select="concat(${'1, '.repeat(2600)}1)"/></xsl:template>`;
    for (let seed = 1; seed <= CASES / 2; seed++) {
      const testCase = generateCase(seed);
      const stylesheet = testCase.stylesheet.replace(/<\/xsl:stylesheet>\s*$/, `${ballast}$&`);
      expect(stylesheet).toContain('ballast');
      expect.soft(run({ ...testCase, stylesheet }, {}), `seed ${seed}`).toEqual(run(testCase, { plain: true }));
    }
  },
  CASES * 200,
);
