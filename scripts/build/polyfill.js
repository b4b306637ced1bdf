import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { manifest, ROOT } from '../manifest.js';
import { asAscii } from './ascii.js';

const inDist = (path) => join(ROOT, 'dist', path);

const NO_MODELS = 'browser/polyfill/no-models.js';
const NO_LONG_LISTS = 'browser/polyfill/no-long-lists.js';
const NO_LAYOUTS = 'browser/polyfill/no-layouts.js';
const NO_JAVA = 'browser/polyfill/no-java.js';

/** What the first file has in the place of these modules. The build fails if it lacks one of their names. */
const STAND_INS = new Map(
  Object.entries({
    'browser/version-3.js': 'browser/polyfill/second-file.js',
    'adapters/adapter-factory.js': NO_MODELS,
    'adapters/adapter-node.js': NO_MODELS,
    'adapters/cursors.js': NO_MODELS,
    'adapters/plain-factory.js': NO_MODELS,
    'adapters/record-readers.js': NO_MODELS,
    'adapters/to-json.js': NO_MODELS,
    'proxy/proxy-node.js': NO_MODELS,
    'proxy/to-x-node.js': NO_MODELS,
    'dom/w3c/show-as-dom.js': NO_MODELS,
    'xslt/runtime/declared-parameters.js': NO_MODELS,
    'dom/read/decode.js': 'browser/polyfill/no-bytes.js',
    'xslt/compiler/optimise/sideways.js': NO_LONG_LISTS,
    'xslt/compiler/emit/expressions/sideways.js': NO_LONG_LISTS,
    'xslt/runtime/running-totals.js': NO_LONG_LISTS,
    'xslt/compiler/optimise/indentation.js': NO_LAYOUTS,
    'dom/write/layout.js': NO_LAYOUTS,
    'xslt/compiler/library/v1/java.js': NO_JAVA,
    'xslt/runtime/exslt/java/math.js': NO_JAVA,
    'xslt/runtime/exslt/java/string.js': NO_JAVA,
  }).map((pair) => pair.map(inDist)),
);

const standIns = {
  name: 'stand-ins',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir, importer }) => {
      if (importer === inDist(NO_MODELS) || resolveDir.startsWith(inDist('adapters')) || resolveDir === inDist('proxy'))
        return undefined;
      const standIn = STAND_INS.get(resolve(resolveDir, path));
      return standIn && { path: standIn };
    });
  },
};

async function writeScript(name, entry, options) {
  const { outputFiles } = await build({
    entryPoints: [inDist(entry)],
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    target: 'es2022',
    banner: { js: `/*! ${manifest.name} ${manifest.version}, ${manifest.license} licence */` },
    ...options,
  });
  // A script is read in the encoding of its page, unless the server names one.
  writeFileSync(inDist(name), asAscii(outputFiles[0].text));
}

/** Two classic scripts that share nothing, so that the first has only what XSLT 1.0 needs. */
export async function buildPolyfill() {
  await writeScript('polyfill.js', 'browser/polyfill/main.js', { plugins: [standIns] });
  await writeScript('polyfill-xslt3.js', 'browser/polyfill/main-xslt3.js');
  for (const name of ['polyfill.d.ts', 'polyfill-xslt3.d.ts']) writeFileSync(inDist(name), 'export {};\n');
}
