import { loadCompilerV3 } from '#compiler-v3';
import type { XNode } from '../dom/x-node.js';
import { XsltViewError } from '../errors/xslt-view-error.js';
import { compileNative, compileToModule } from './compiler/index.js';
import type { ReadModule } from './compiler/load/modules.js';
import type { CompileHost } from './compiler/load/v3/host.js';
import type { Environment } from './environment.js';
import type { Executable } from './executable.js';
import type { Loader, Principal } from './loader/loader.js';
import { isText } from './loader/is-text.js';
import type { ReadingList } from './loader/reading-list.js';
import type { EngineOptions } from './options.js';
import { explainExhaustion } from './runtime/exhaustion.js';
import type { Profile } from './runtime/profile.js';
import { compileSaxon, compileSaxonAsync, compileSaxonToModule } from './saxon/index.js';
import { checkEngineForSaxon } from './saxon/refusals.js';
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
    private readonly options: EngineOptions,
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

  /** The text of an ES module that needs no compiler. */
  toModule(): string {
    const { principal, loader } = this;
    const { environment } = this.engine;
    const readDocument: ReadModule = (href, base) => environment.readDocument(href, base, {});
    const text = this.byLanguage(
      (host, auto) => compileToModule(principal, host.readModule, readDocument, { auto }),
      (host) => loadCompilerV3().compileV3ToModule(principal, host, readDocument),
    );
    return text ?? compileSaxonToModule(principal, loader, environment);
  }

  private native(): Executable | undefined {
    const { principal, profile } = this;
    return this.byLanguage(
      (host, auto) => compileNative(principal, host.readModule, { auto, profile }),
      (host) => loadCompilerV3().compileV3(principal, host, { profile }),
    );
  }

  /** Gives `undefined` for a stylesheet that goes to SaxonJS. With `auto`, `asV1` gives up at version 2.0 or above. */
  private byLanguage<Result>(
    asV1: (host: CompileHost, auto: boolean) => Result | undefined,
    asV3: (host: CompileHost) => Result,
  ): Result | undefined {
    const { backend = 'auto', language = backend === 'native' ? '1.0' : 'auto' } = this.options;
    const host = this.host();
    return this.placed(() => {
      const result = backend === 'saxon' || language === '3.0' ? undefined : asV1(host, language === 'auto');
      if (result !== undefined) return result;
      const goesToSaxon = backend === 'saxon' || this.options.language === undefined;
      if (!goesToSaxon) return asV3(host);
      checkEngineForSaxon(this.options);
      return undefined;
    });
  }

  private host(): CompileHost {
    const { loader } = this;
    const { staticParams = {}, packages = [] } = this.options;
    return {
      readModule: (href, base) => loader.readModule(href, base),
      readPackages: () =>
        packages.map((name) => {
          const { content, uri } = loader.readNamed(name);
          return loader.parseModule(content, uri);
        }),
      staticParams,
      environment: this.engine.environment,
    };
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
