import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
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
  platform: 'node',
  target: 'node20',
  plugins: [keepModuleUrls],
};

/** Every entry point and the command share their chunks, so each class exists once in a process. */
function bundleModules() {
  return build({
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
}

/** The command with the packages that every run needs, as one function for src/cli/launcher.cts to call. */
async function bundleScript() {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    entryPoints: ['dist/cli/main.js'],
    format: 'iife',
    globalName: 'command',
    define: { 'import.meta.url': 'scriptUrl' },
    external: Object.keys(manifest.optionalDependencies),
    // A cached script cannot call import().
    supported: { 'dynamic-import': false },
    metafile: true,
    write: false,
  });
  const prologue = `'use strict';const scriptUrl=require('node:url').pathToFileURL(__filename).href;`;
  const script = `(function(require,__filename){${prologue}\n${outputFiles[0].text}return command})`;
  const digest = createHash('sha256').update(script).digest('hex').slice(0, 16);
  writeFileSync(join(BUNDLE, 'command.script'), `${script}\n// ${digest}`);
  writeFileSync(join(BUNDLE, 'LICENSES.txt'), licenceNotices(Object.keys(metafile.inputs)));
}

export async function bundle() {
  await bundleModules();
  await bundleScript();
}
