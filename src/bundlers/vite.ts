import { resolve } from 'node:path';
import { XsltViewError } from '../errors/xslt-view-error.js';
import { fileCompiler, type PluginOptions, STYLESHEET_FILE } from './compile-file.js';

export type { PluginOptions };

/** What Vite and Rollup hand to a hook, as far as it is used. Their own types would make them dependencies. */
interface PluginContext {
  addWatchFile(path: string): void;
  warn(text: string): void;
  error(error: object): never;
}

interface HotUpdate {
  file: string;
  server: { ws: { send(message: { type: 'full-reload' }): void } };
}

function placed({ reason, code, file, line, column = 1, frame }: XsltViewError, id: string): object {
  // Rollup counts columns from 0.
  const loc = line === undefined ? undefined : { file: file ?? id, line, column: column - 1 };
  return { message: `${reason} [${code}]`, id: file ?? id, loc, frame };
}

/**
 * A plugin for Vite and Rollup: `import createView from './view.xsl'` gives the precompiled module.
 *
 * @example export default defineConfig({ plugins: [xslt()] });
 */
export default function xslt(options: PluginOptions = {}): { name: string } {
  const compile = fileCompiler(options);
  /** What the stylesheets that failed have read. Vite learns the imports of a module only once it has loaded. */
  const failed = new Map<string, Set<string>>();

  const plugin = {
    name: 'xslt-view',
    enforce: 'pre',
    // Vite does not look into stylesheets for imports, and reloads the page for each package that it finds late.
    config: () => ({ optimizeDeps: { include: ['xslt-view/runtime', 'xslt-view/runtime/v3'] } }),

    load(this: PluginContext, id: string) {
      // Vite itself handles a file with a query, such as `?raw` or `?url`. A NUL marks another plugin's module.
      if (!STYLESHEET_FILE.test(id) || id.startsWith('\0')) return null;
      const files = new Set<string>().add(resolve(id));
      failed.delete(id);
      try {
        const code = compile(id, { track: (path) => files.add(path), warn: (text) => this.warn(text) });
        return { code, map: { mappings: '' } };
      } catch (error) {
        failed.set(id, files);
        if (error instanceof XsltViewError) this.error(placed(error, id));
        throw error;
      } finally {
        for (const file of files) this.addWatchFile(file);
      }
    },

    handleHotUpdate({ file, server }: HotUpdate) {
      if ([...failed.values()].some((files) => files.has(resolve(file)))) server.ws.send({ type: 'full-reload' });
    },
  };
  return plugin;
}
