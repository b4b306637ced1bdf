// Lets one runaway loose on the built package, and prints how it ended and what the engine did next.
import { XsltEngine } from '../../dist/index.js';
import { runaways, sheet } from './runaways.js';

const [, runAway, limits] = runaways[process.argv[2]];
const engine = new XsltEngine({ limits });
let error;
try {
  runAway(engine);
} catch (thrown) {
  error = { name: thrown.name, code: thrown.code, message: thrown.message };
}
const next = engine.compile(sheet('<xsl:value-of select="result/a + 1"/>')).render({ a: 1 });
console.log(JSON.stringify({ error, next: next.trim() }));
