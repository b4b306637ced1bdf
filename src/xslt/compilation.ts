import { loadCompilerV3 } from '#compiler-v3';
import type { XNode } from '../dom/x-node.js';
import { unlessRefused } from '../errors/unless-refused.js';
import { XsltViewError } from '../errors/xslt-view-error.js';
import { compileNative, type CompileOptions, compileToModule } from './compiler/index.js';
import type { ReadModule } from './compiler/load/modules.js';
import type { CompileHost } from './compiler/load/v3/host.js';
import type { Environment } from './environment.js';
import type { Executable } from './executable.js';
import { withLanguageHint } from './language-hint.js';
import { Hints } from './hints/hints.js';
import type { Loader, Principal } from './loader/loader.js';
import { isText } from './loader/is-text.js';
import type { LoaderSettings } from './loader/loader-settings.js';
import type { ReadingList } from './loader/reading-list.js';
import type { EngineOptions } from './options.js';
import { explainExhaustion } from './runtime/exhaustion.js';
import type { Profile } from './runtime/profile.js';
import { compileSaxon, compileSaxonAsync, compileSaxonToModule } from './saxon/index.js';
import { checkEngineForSaxon } from './saxon/refusals.js';
import { createStylesheet, type Stylesheet } from './stylesheet.js';

export interface CompilationOptions {
  readonly profile?: Profile;
  /**
   * The stylesheet is one that a browser would have run. It follows the 1.0 rules unless it needs later ones, and sorts
   * text by collation.
   */
  readonly asBrowser?: boolean;
  /** The folders that may be the top of its site, where an `href` of `/path` starts. The roots come after them. */
  readonly site?: readonly string[];
}

/** Compiles one stylesheet, on whichever back end is chosen for it. */
export class Compilation {
  /** The files that the compilation has read. */
  readonly list: ReadingList;
  private readonly loader: Loader;
  private readonly environment: Environment;
  private readonly principal: XNode;
  private readonly file: string | undefined;
  private readonly hints: Hints | undefined;

  constructor(
    readPrincipal: (loader: Loader) => Principal,
    private readonly engine: {
      readonly loader: Loader;
      readonly environment: Environment;
      readonly settings: LoaderSettings;
    },
    private readonly options: EngineOptions,
    private readonly how: CompilationOptions = {},
  ) {
    this.environment =
      how.site === undefined ? engine.environment : onSite(engine.environment, engine.loader, how.site);
    ({ loader: this.loader, list: this.list } = engine.loader.recording());
    const { content, uri, file } = readPrincipal(this.loader);
    this.file = file;
    this.hints = options.hints ? new Hints(engine.settings.onHint ?? this.environment.onMessage) : undefined;
    this.principal = isText(content) ? this.placed(() => this.loader.parseModule(content, uri)) : content;
    engine.settings.onPrincipal?.(this.principal);
  }

  run(): Stylesheet {
    return this.finish(this.native() ?? compileSaxon(this.principal, this.loader, this.environment));
  }

  async runAsync(): Promise<Stylesheet> {
    return this.finish(this.native() ?? (await compileSaxonAsync(this.principal, this.loader, this.environment)));
  }

  /** The text of an ES module that needs no compiler. */
  toModule(): string {
    const { principal, loader } = this;
    const { environment } = this;
    const readDocument: ReadModule = (href, base) => environment.readDocument(href, base, {});
    const text = this.byLanguage(
      (host, auto) => compileToModule(principal, host.readModule, readDocument, this.dialect(auto)),
      (host) => loadCompilerV3().compileV3ToModule(principal, host, readDocument),
    );
    return text ?? compileSaxonToModule(principal, loader, environment);
  }

  private native(): Executable | undefined {
    const { principal } = this;
    const { profile, asBrowser } = this.how;
    const watcher = this.hints;
    watcher?.add(principal);
    const asV3 = (host: CompileHost): Executable =>
      loadCompilerV3().compileV3(principal, host, { profile, asBrowser, watcher });
    const executable = this.byLanguage(
      (host, auto) => {
        const asV1 = (): Executable | undefined =>
          compileNative(principal, host.readModule, { ...this.dialect(auto), profile, watcher });
        return watcher === undefined ? asV1() : watcher.compiling(asV1, () => asV3(host));
      },
      (host) => this.withHints(host, () => asV3(host)),
    );
    return executable && (watcher?.around(executable) ?? executable);
  }

  /**
   * If the caller did not choose the language, an error under the 3.0 rules also says whether the 1.0 rules would
   * accept the stylesheet.
   */
  private withHints({ readModule }: CompileHost, compile: () => Executable): Executable {
    if (this.options.language === '3.0') return compile();
    let fits: boolean | undefined;
    const fitsVersion1 = (): boolean =>
      (fits ??=
        unlessRefused(() =>
          compileNative(this.principal, readModule, { ...this.dialect(true), isProbe: true, onWarning: undefined }),
        ) !== undefined);
    try {
      return Object.assign(compile(), { explain: (error: unknown) => withLanguageHint(error, false, fitsVersion1) });
    } catch (error) {
      throw withLanguageHint(error, true, fitsVersion1);
    }
  }

  /** Gives `undefined` for a stylesheet that goes to SaxonJS. With `auto`, `asV1` gives up at version 2.0 or above. */
  private byLanguage<Result>(
    asV1: (host: CompileHost, auto: boolean) => Result | undefined,
    asV3: (host: CompileHost) => Result,
  ): Result | undefined {
    const { backend = 'auto', language = backend === 'native' ? '1.0' : 'auto' } = this.options;
    const host = this.host();
    return this.placed(() => {
      if (backend !== 'saxon') return (language === '3.0' ? undefined : asV1(host, language === 'auto')) ?? asV3(host);
      checkEngineForSaxon(this.options);
      return undefined;
    });
  }

  private dialect(auto: boolean): CompileOptions {
    const { functions, onMessage: onWarning } = this.environment;
    const isSupplied = (uri: string, local: string): boolean =>
      Object.hasOwn(functions, uri) && Object.hasOwn(functions[uri], local);
    return { auto, asBrowser: this.how.asBrowser, passed: this.engine.settings.passed, isSupplied, onWarning };
  }

  private host(loader = this.loader): CompileHost {
    const { staticParams = {}, packages = [] } = this.options;
    return {
      readModule: (href, base) => {
        const module = loader.readModule(loader.onSite(href, base, this.how.site ?? []), base);
        this.hints?.add(module);
        return module;
      },
      readPackages: () =>
        packages.map((name) => {
          const { content, uri } = loader.readNamed(name);
          return loader.parseModule(content, uri);
        }),
      staticParams,
      environment: this.environment,
      recording: () => {
        const fresh = loader.recording();
        return { host: this.host(fresh.loader), list: fresh.list };
      },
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
    return createStylesheet(executable, this.environment, this.engine.loader, this.list.realPaths());
  }
}

function onSite(environment: Environment, loader: Loader, site: readonly string[]): Environment {
  return {
    ...environment,
    resolveUri: (href, base) => environment.resolveUri(loader.onSite(href, base, site), base),
    readDocument: (href, base, how) => environment.readDocument(loader.onSite(href, base, site), base, how),
    readResource: (href, base) => environment.readResource(loader.onSite(href, base, site), base),
  };
}
