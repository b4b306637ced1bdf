// Runs one case on the built package, and prints how it ended and what the engine did next.
import { XsltEngine } from '../../dist/index.js';
import { caches, reports } from './held.js';
import { hugeStrings, SCALED_LIMITS } from './huge-strings.js';
import { runaways, sheet } from './runaways.js';

const name = process.argv[2];
const [, work, limits] = { ...runaways, ...reports, ...caches }[name] ?? [...hugeStrings[name], SCALED_LIMITS];
const engine = new XsltEngine({ limits });
let page, error;
try {
  page = work(engine).slice(0, 100).trim();
} catch (thrown) {
  error = { name: thrown.name, code: thrown.code, message: thrown.message };
}
const next = engine.compile(sheet('<xsl:value-of select="result/a + 1"/>')).render({ a: 1 });
console.log(JSON.stringify({ page, error, next: next.trim() }));
