import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { entryPoints, manifest, ROOT } from '../manifest.js';
import { licenceNotices } from './licence-notices.js';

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
  plugins: [keepModuleUrls],
};

/** esbuild calls a class that mentions itself `_Name`, which users would see. Its `keepNames` slows every closure. */
function withClassNames(code) {
  const names = new Set([...code.matchAll(/^var (\w+) = class _\1\b/gm)].map((match) => match[1]));
  return code.replace(/\b_([A-Z]\w+)/g, (alias, name) => (names.has(name) ? name : alias));
}

/** esbuild makes each top-level `const` a `var`, which the engine must then read anew at each use. */
const withConstants = (code) => code.replace(/^var (?=[A-Z]\w* = )/gm, 'const ');

/** Every entry point and the command share their chunks, so each class exists once in a process. */
async function bundleModules() {
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: [
      ...entryPoints.map((entry) => ({ in: entry.default, out: basename(entry.node, '.js') })),
      { in: 'dist/cli/bin.js', out: 'bin' },
      { in: join(BATCH, 'worker.js'), out: 'worker' },
    ],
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

/** The command with the packages that every run needs, as one function for src/cli/launcher.cts to call. */
async function bundleScript() {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    entryPoints: ['dist/cli/main.js'],
    format: 'iife',
    globalName: 'command',
    define: { 'import.meta.url': 'scriptUrl', 'performance.now': 'uptimeMs' },
    external: Object.keys(manifest.optionalDependencies),
    // A cached script cannot call import().
    supported: { 'dynamic-import': false },
    // Less to read at every start. Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
  });
  // The launcher reads one byte a character. esbuild escapes all but regular expressions, where this means the same.
  const code = outputFiles[0].text.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const script = `(function (require, __filename) {${PROLOGUE}${code}return command;\n})`;
  const digest = createHash('sha256').update(script).digest('hex').slice(0, 16);
  writeFileSync(join(BUNDLE, 'command.script'), `${script}\n// ${digest}`);
  writeFileSync(join(BUNDLE, 'LICENSES.txt'), licenceNotices(Object.keys(metafile.inputs)));
}

export async function bundle() {
  mkdirSync(BUNDLE, { recursive: true });
  await bundleModules();
  await bundleScript();
}
