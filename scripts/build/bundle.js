import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { entryPoints, manifest, ROOT } from '../manifest.js';
import { asAscii } from './ascii.js';
import { COMPILER_V3, loadingCompilerV3 } from './compiler-v3.js';
import { importDomTypes } from './dom-types.js';
import { licenceNotices } from './licence-notices.js';
import { buildPolyfill } from './polyfill.js';
import { addXslTypes } from './xsl-types.js';

const DIST = join(ROOT, 'dist');
const BUNDLE = join(DIST, 'bundle');
const BATCH = join(DIST, 'cli', 'batch');

/** A module goes on finding files from its own place in dist/. Only a batch takes its worker from the bundle. */
const keepModuleUrls = {
  name: 'keep-module-urls',
  setup({ onLoad }) {
    onLoad({ filter: /\.js$/ }, ({ path }) => {
      if (!path.startsWith(DIST + sep) || dirname(path) === BATCH) return undefined;
      const way = JSON.stringify(relative(BUNDLE, path).replaceAll(sep, '/'));
      return {
        contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', `new URL(${way}, import.meta.url).href`),
      };
    });
  },
};

const COMMON = {
  // Without `module`, so that `imports` resolve as they do in Node.
  conditions: [],
  absWorkingDir: ROOT,
  bundle: true,
  write: false,
  platform: 'node',
  target: 'node20',
};

/** esbuild calls a class that mentions itself `_Name`, which users would see. Its `keepNames` slows every closure. */
function withClassNames(code) {
  const names = new Set([...code.matchAll(/^var (\w+) = class _\1\b/gm)].map((match) => match[1]));
  return code.replace(/\b_([A-Z]\w+)/g, (alias, name) => (names.has(name) ? name : alias));
}

/** esbuild makes each top-level `const` a `var`, which V8 must then read again at each use. */
const withConstants = (code) => code.replace(/^var (?=[A-Z]\w* = )/gm, 'const ');

/** Every entry point and the command share their chunks, so each class exists once in a process. */
async function bundleModules() {
  const require = `process.getBuiltinModule('node:module').createRequire(import.meta.url)`;
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: [
      ...entryPoints.map((entry) => ({ in: entry.default, out: basename(entry.node, '.js') })),
      { in: 'dist/cli/bin.js', out: 'bin' },
      { in: join(BATCH, 'worker.js'), out: 'worker' },
      COMPILER_V3,
    ],
    plugins: [loadingCompilerV3(`${require}('./compiler-v3.js')`), keepModuleUrls],
    outdir: BUNDLE,
    format: 'esm',
    splitting: true,
    packages: 'external',
  });
  for (const { path, text } of outputFiles) writeFileSync(path, withConstants(withClassNames(text)));
}

/** The first use of `performance` loads a dozen of Node's modules. */
const PROLOGUE = `'use strict';
const scriptUrl = require('node:url').pathToFileURL(__filename).href;
const uptimeMs = () => process.uptime() * 1000;
`;

/** Writes modules with the packages that they need as one function, for src/cli/launcher.cts to call. */
async function writeScript(name, contents, resolveDir) {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    stdin: { contents, resolveDir },
    format: 'iife',
    globalName: 'exported',
    define: { 'import.meta.url': 'scriptUrl', 'performance.now': 'uptimeMs' },
    // Every start would have to read the libraries of reports.
    external: [...Object.keys(manifest.optionalDependencies), 'parse5', 'write-excel-file'],
    // A cached script cannot call import().
    supported: { 'dynamic-import': false },
    // Less to read at every start. Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
  });
  // The launcher reads one byte a character.
  const code = asAscii(outputFiles[0].text);
  const script = `(function (require, __filename, fromLauncher) {${PROLOGUE}${code}return exported;\n})`;
  const digest = createHash('sha256').update(script).digest('hex').slice(0, 16);
  writeFileSync(join(BUNDLE, name), `${script}\n// ${digest}`);
  return Object.keys(metafile.inputs);
}

const SHARED_IMPORT = /^import (?:\{[^}]*\} from )?"\.\/shared-\w+\.js";$/gm;

/**
 * The command is one script, and the compiler of XSLT 3.0 another. What both use is in the first, which hands it to
 * the second, so that each class exists once.
 */
async function bundleScripts() {
  const parts = join(BUNDLE, 'parts');
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: [{ in: 'dist/cli/main.js', out: 'main' }, COMPILER_V3],
    plugins: [loadingCompilerV3('fromLauncher.loadCompilerV3()'), keepModuleUrls],
    outdir: parts,
    chunkNames: 'shared-[hash]',
    format: 'esm',
    splitting: true,
    packages: 'external',
  });
  mkdirSync(parts, { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, text);
  const compiler = readFileSync(join(parts, 'compiler-v3.js'), 'utf8');
  const imports = compiler.match(SHARED_IMPORT);
  const names = imports.flatMap((statement) => statement.match(/[\w$]+(?=\s*[,}])/g) ?? []).join();
  const command = `export * from './main.js';\n${imports.join('\n')}\nexport const shared = () => ({${names}});`;
  const rest = `const {${names}} = fromLauncher;\n${compiler.replace(SHARED_IMPORT, '')}`;
  const inputs = [
    ...(await writeScript('command.script', command, parts)),
    ...(await writeScript('compiler-v3.script', rest, parts)),
  ];
  writeFileSync(join(BUNDLE, 'LICENSES.txt'), licenceNotices(inputs));
  rmSync(parts, { recursive: true });
}

export async function bundle() {
  mkdirSync(BUNDLE, { recursive: true });
  importDomTypes(DIST);
  addXslTypes(DIST);
  await bundleModules();
  await bundleScripts();
  await buildPolyfill();
}
