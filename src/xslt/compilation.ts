import type { XNode } from '../dom/x-node.js';
import { XsltViewError } from '../errors/xslt-view-error.js';
import { compileNative } from './compiler/index.js';
import type { Environment } from './environment.js';
import type { Executable } from './executable.js';
import type { Loader, Principal } from './loader/loader.js';
import { isText } from './loader/parse-xml.js';
import type { ReadingList } from './loader/reading-list.js';
import type { EngineOptions } from './options.js';
import { explainExhaustion } from './runtime/exhaustion.js';
import type { Profile } from './runtime/profile.js';
import { compileSaxon, compileSaxonAsync } from './saxon/index.js';
import { createStylesheet, type Stylesheet } from './stylesheet.js';

/** The turning of one stylesheet into code, on whichever back end takes it. */
export class Compilation {
  /** What it has read. */
  readonly list: ReadingList;
  private readonly loader: Loader;
  private readonly principal: XNode;
  private readonly file: string | undefined;

  constructor(
    readPrincipal: (loader: Loader) => Principal,
    private readonly engine: { readonly loader: Loader; readonly environment: Environment },
    private readonly backend: EngineOptions['backend'] = 'auto',
    private readonly profile?: Profile,
  ) {
    ({ loader: this.loader, list: this.list } = engine.loader.recording());
    const { content, uri, file } = readPrincipal(this.loader);
    this.file = file;
    this.principal = isText(content) ? this.placed(() => this.loader.parseModule(content, uri)) : content;
  }

  run(): Stylesheet {
    return this.finish(this.native() ?? compileSaxon(this.principal, this.loader, this.engine.environment));
  }

  async runAsync(): Promise<Stylesheet> {
    return this.finish(
      this.native() ?? (await compileSaxonAsync(this.principal, this.loader, this.engine.environment)),
    );
  }

  private native(): Executable | undefined {
    const { loader, backend, profile } = this;
    if (backend === 'saxon') return undefined;
    const readModule = (href: string, base: string | undefined): XNode => loader.readModule(href, base);
    return this.placed(() => compileNative(this.principal, readModule, { auto: backend === 'auto', profile }));
  }

  /** An error with no place of its own names the principal module. */
  private placed<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (thrown) {
      const error = explainExhaustion(thrown);
      throw error instanceof XsltViewError ? error.locate({ file: this.file }) : error;
    }
  }

  private finish(executable: Executable): Stylesheet {
    this.list.close();
    return createStylesheet(executable, this.engine.environment, this.engine.loader, this.list.realPaths());
  }
}
