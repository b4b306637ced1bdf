import type { Location, PartialMessage, PluginBuild } from 'esbuild';
import { XsltViewError } from '../errors/xslt-view-error.js';
import { fileCompiler, type PluginOptions, STYLESHEET_FILE } from './compile-file.js';

export type { PluginOptions };

/** esbuild draws a frame of its own from the text of the line, and counts columns from 0. */
function locationOf({ file, line, column = 1, frame = '' }: XsltViewError, path: string): Partial<Location> {
  const [text = '', mark] = frame
    .split('\n')
    .slice(-2)
    .map((row) => row.replace(/^ *\d* \| ?/, ''));
  // Our frame leaves out the start of a long line, and then the mark would stand in the wrong place.
  return { file: file ?? path, line, column: column - 1, lineText: mark?.length === column ? text : '' };
}

/**
 * A plugin for esbuild: `import createView from './view.xsl'` gives the precompiled module.
 *
 * @example await build({ entryPoints: ['main.js'], bundle: true, plugins: [xslt()] });
 */
export default function xslt(options: PluginOptions = {}): { name: string; setup(build: object): void } {
  const compile = fileCompiler(options);
  return {
    name: 'xslt-view',
    setup(build: PluginBuild) {
      build.onLoad({ filter: STYLESHEET_FILE, namespace: 'file' }, ({ path }) => {
        const watchFiles = [path];
        const warnings: PartialMessage[] = [];
        try {
          const contents = compile(path, {
            track: (file) => watchFiles.push(file),
            warn: (text) => warnings.push({ text }),
          });
          return { contents, loader: 'js', watchFiles, warnings };
        } catch (error) {
          if (!(error instanceof XsltViewError)) throw error;
          const errors = [{ text: `${error.reason} [${error.code}]`, location: locationOf(error, path) }];
          return { errors, watchFiles, warnings };
        }
      });
    },
  };
}
