// Compares the JavaScript that this build generates with that of another, to show that a change to the compiler
// leaves it alone. What differs is written to out/generated-code/theirs and ours, for `diff -r`.
// Usage: node scripts/generated-code.js FOLDER_OF_THE_OTHER_BUILD [WORD...]
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findDocbookXsl } from './docbook/stylesheets.js';
import { ROOT } from './manifest.js';
import { selection } from './selection.js';

const [other, ...words] = process.argv.slice(2);
if (other === undefined) throw new Error('Name the folder of another build of this package');
const OUT = join(ROOT, 'out/generated-code');
const SUITE = resolve(ROOT, process.env.CONFORMANCE ?? '../shared/conformance');

const stylesheetsIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.xsl'))
    .map((name) => join(folder, name));
const cases = readFileSync(join(SUITE, 'cases.jsonl'), 'utf8').trim().split('\n');
const files = new Set([
  ...cases.map((line) => join(SUITE, JSON.parse(line).stylesheet)),
  ...['html/docbook.xsl', 'html/chunk.xsl', 'xhtml5/docbook.xsl', 'fo/docbook.xsl', 'manpages/docbook.xsl'].map(
    (name) => join(findDocbookXsl(), name),
  ),
  ...[join(ROOT, 'benchmarks/views'), join(ROOT, 'benchmarks/native'), join(SUITE, '../xsltmark')].flatMap(
    stylesheetsIn,
  ),
]);

/** The compiler makes its functions with `new Function`, whatever its insides are called in that build. */
let generated = [];
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    generated.push(args.at(-1));
    return new target(...args);
  },
});

function attempt(action) {
  try {
    action();
  } catch (error) {
    generated.push(`${error.code ?? error.stack}`);
  }
}

/** Gives a function from a stylesheet to all its code: as a module, and for a first and a second model. */
async function generatorOf(folder) {
  const load = (path) => import(pathToFileURL(resolve(folder, 'dist', path)).href);
  const [{ XsltEngine }, { compileToModule }] = await Promise.all([load('index.js'), load('xslt/compiler/index.js')]);
  const engine = new XsltEngine({ root: '/', backend: 'native', noCache: true, onMessage() {} });
  const read = (href, base) => engine.loader.readModule(href, base);
  return (file) => {
    generated = [];
    attempt(() => generated.push(compileToModule(read(pathToFileURL(file).href), read, read, { closed: true })));
    attempt(() => {
      const { render } = engine.load(file);
      attempt(() => render({}));
      render({});
    });
    return generated.join('\n\n');
  };
}

const generators = { theirs: await generatorOf(other), ours: await generatorOf(ROOT) };
const chosen = [...files].filter(selection(words));
let differing = 0;
rmSync(OUT, { recursive: true, force: true });
for (const file of chosen) {
  const texts = Object.entries(generators).map(([side, generate]) => [side, generate(file)]);
  if (texts[0][1] === texts[1][1]) continue;
  const name = relative(ROOT, file).replace(/\W+/g, '-').replace(/^-/, '');
  for (const [side, text] of texts) {
    mkdirSync(join(OUT, side), { recursive: true });
    writeFileSync(join(OUT, side, `${name}.js`), text);
  }
  console.log(`differs: ${file}`);
  differing++;
}
console.log(`${chosen.length - differing} of ${chosen.length} stylesheets have the same code.`);
process.exitCode = differing === 0 ? 0 : 1;
