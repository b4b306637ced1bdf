import { checkEngineOptions } from '../xslt/engine-options.js';
import { XsltEngine } from '../xslt/engine.js';
import { defaultRoots } from '../xslt/loader/default-roots.js';
import { tracking } from '../xslt/loader/tracking.js';
import type { EngineOptions } from '../xslt/options.js';

/**
 * The options of `XsltEngine` that affect compiling. Without `root`, a stylesheet may read the same files as on the
 * command line.
 */
export type PluginOptions = Omit<EngineOptions, 'adapters' | 'functions' | 'noCache' | 'onMessage'>;

/** @internal */
export const STYLESHEET_FILE = /\.xslt?$/;

/** @internal The callbacks through which a bundler follows a compilation. */
export interface Observer {
  /** Gets each file before it is read, so that the edit that mends an error is noticed too. */
  track(path: string): void;
  warn(text: string): void;
}

/** @internal Gives what turns the stylesheet at an absolute path into the text of a module. */
export function fileCompiler(options: PluginOptions): (path: string, observer: Observer) => string {
  checkEngineOptions(options);
  return (path, { track, warn }) => {
    const { root = defaultRoots([path]), resolver, packages = [] } = options;
    const engine = new XsltEngine({ ...options, root, resolver: tracking(resolver, track), onMessage: warn });
    for (const name of packages) track(engine.loader.locate(name));
    return engine.compileToModule(path);
  };
}
