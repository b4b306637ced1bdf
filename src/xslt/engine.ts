import { AdapterFactory } from '../adapters/adapter-factory.js';
import { fail } from '../errors/fail.js';
import { type ResolvedLimits, resolveLimits } from '../errors/limits.js';
import { Compilation, type CompilationOptions } from './compilation.js';
import { checkEngineOptions } from './engine-options.js';
import type { Environment } from './environment.js';
import { BoundedCache } from './loader/bounded-cache.js';
import { decodeLegacy, findCharset } from './loader/charsets.js';
import { DocumentCache } from './loader/document-cache.js';
import type { LoaderSettings } from './loader/loader-settings.js';
import { Loader, type Principal } from './loader/loader.js';
import { isText } from './loader/is-text.js';
import type { ReadingList } from './loader/reading-list.js';
import { readLinked, requireLink, siteOf } from './loader/stylesheet-instruction.js';
import { displayName, toBaseUri } from './loader/uris.js';
import type { EngineOptions, PrintingOptions, RenderOptions } from './options.js';
import { nodeSelector } from './select-nodes.js';
import type { Stylesheet } from './stylesheet.js';

/**
 * The capacity in bytes of XSLT. Each entry also counts a fixed amount, which limits the cache to about 1,000
 * stylesheets.
 */
const CACHE_CAPACITY = 64 * 2 ** 20;
const ENTRY_WEIGHT = 2 ** 16;

/** @internal */
interface LoadOptions extends CompilationOptions {
  /** Neither reads nor fills the cache. */
  noCache?: boolean;
}

/** NUL separates the parts of the key, since no file name can contain it. */
const keyOf = (name: string, options: LoadOptions | undefined): string => (options?.asBrowser ? `\0\0${name}` : name);

/**
 * Loads, compiles and caches stylesheets. Make one, and keep it.
 *
 * @example
 * const engine = new XsltEngine({ root: 'views' });
 * const page = engine.render('orders.xsl', { orders });
 */
export class XsltEngine {
  /** @internal */
  readonly loader: Loader;
  /** @internal */
  readonly environment: Environment;
  /** @internal */
  readonly adapters: AdapterFactory;
  /** @internal */
  readonly limits: ResolvedLimits;
  /** @internal */
  readonly settings: LoaderSettings;
  /** @internal */
  readonly printing: PrintingOptions;
  private readonly options: EngineOptions;
  private readonly cache = new BoundedCache<{ stylesheet: Stylesheet; list: ReadingList }>(CACHE_CAPACITY);
  private readonly pending = new Map<string, Promise<Stylesheet>>();
  private readonly checksFiles = process.env.NODE_ENV !== 'production';

  constructor(options?: EngineOptions);
  /** @internal */
  constructor(options: EngineOptions, settings: LoaderSettings);
  constructor(options: EngineOptions = {}, settings: LoaderSettings = {}) {
    checkEngineOptions(options);
    this.options = { ...options };
    this.printing = { ...options.printing };
    this.settings = settings;
    const { root, catalogs, resolver, functions = {}, onMessage = (text) => console.error(text) } = options;
    const limits = (this.limits = resolveLimits(options.limits));
    const adapters = (this.adapters = options.adapters ?? new AdapterFactory({ limits }));
    const select = nodeSelector(() => this.environment);
    const loader = (this.loader = new Loader({
      ...settings,
      select,
      catalogs,
      root,
      resolver,
      limits,
      onWarning: onMessage,
    }));
    const documents = new DocumentCache(loader);
    this.environment = {
      adapters,
      functions,
      limits,
      onMessage,
      findCharset,
      resolveUri: (href, base) => loader.resolveUri(href, base),
      readDocument: (href, base, how) => documents.read(href, base, how),
      readResource: (href, base) => loader.read(href, base),
      listFolder: (uri, recurse, budget) => loader.listFolder(uri, recurse, budget),
      decodeLegacy,
    };
  }

  /**
   * The stylesheet at a path relative to `root`, or at an absolute path below it. It is compiled once. Unless
   * `NODE_ENV` is `production`, it is compiled again when it or a module of it has changed.
   */
  load<Model = unknown>(name: string): Stylesheet<Model>;
  /** @internal */
  load(name: string, options: LoadOptions): Stylesheet;
  load(name: string, options?: LoadOptions): Stylesheet {
    const key = keyOf(name, options);
    return this.cached(key, options) ?? this.compileAndKeep(key, (loader) => loader.readNamed(name), options);
  }

  /** As `load`, but the process goes on while SaxonJS compiles. */
  loadAsync<Model = unknown>(name: string): Promise<Stylesheet<Model>>;
  /** @internal */
  loadAsync(name: string, options: LoadOptions): Promise<Stylesheet>;
  async loadAsync(name: string, options?: LoadOptions): Promise<Stylesheet> {
    const key = keyOf(name, options);
    const known = this.cached(key, options) ?? (this.usesCache(options) ? this.pending.get(key) : undefined);
    if (known !== undefined) return known;
    const compilation = new Compilation((loader) => loader.readNamed(name), this, this.options, options);
    if (!this.usesCache(options)) return compilation.runAsync();
    const loading = compilation
      .runAsync()
      .then((stylesheet) => this.keep(key, stylesheet, compilation.list))
      .finally(() => this.pending.delete(key));
    this.pending.set(key, loading);
    return loading;
  }

  /** Compiles the text of a stylesheet, at every call. Its imports are relative to `baseUri`, or else to `root`. */
  compile<Model = unknown>(text: string | Uint8Array, options: { baseUri?: string } = {}): Stylesheet<Model> {
    if (!isText(text)) fail('INVALID_ARGUMENT', 'compile takes a stylesheet as a string or as bytes');
    const uri = toBaseUri(options?.baseUri);
    return new Compilation(() => ({ content: text, uri, file: displayName(uri) }), this, this.options).run();
  }

  /** Short for `load(name).render(model, options)`. */
  render(name: string, model: unknown, options?: RenderOptions): string {
    return this.load(name).render(model, options);
  }

  /** @internal The stylesheet that the `xml-stylesheet` instruction of a document names. `site` is guessed if not given. */
  loadFor(source: string | Uint8Array, baseUri: string, given?: readonly string[]): Stylesheet {
    const href = requireLink(source, baseUri, this.loader);
    const site = given ?? siteOf(href, baseUri, this.loader);
    const read = (loader: Loader): Principal => readLinked(href, source, baseUri, loader, site);
    const how = { asBrowser: true, site };
    if (href.startsWith('#')) return this.compileAndKeep('', read, { ...how, noCache: true });
    const key = `\0${this.loader.resolveUri('.', baseUri)}\0${href}`;
    return this.cached(key) ?? this.compileAndKeep(key, read, how);
  }

  /**
   * @internal Gives this engine if it was given a root, and otherwise an engine with the same options and these
   * `roots`.
   */
  withDefaultRoot(roots: string | string[]): XsltEngine {
    return this.options.root === undefined ? new XsltEngine({ ...this.options, root: roots }) : this;
  }

  /** @internal The text of an ES module that runs the stylesheet in this file. */
  compileToModule(path: string): string {
    return new Compilation((loader) => loader.readNamed(path), this, this.options).toModule();
  }

  private usesCache(options: LoadOptions | undefined): boolean {
    return !this.options.noCache && !options?.noCache && options?.profile === undefined;
  }

  private cached(key: string, options?: LoadOptions): Stylesheet | undefined {
    const entry = this.usesCache(options) ? this.cache.get(key) : undefined;
    return entry !== undefined && (!this.checksFiles || entry.list.isFresh()) ? entry.stylesheet : undefined;
  }

  private compileAndKeep(key: string, read: (loader: Loader) => Principal, options?: LoadOptions): Stylesheet {
    const compilation = new Compilation(read, this, this.options, options);
    const stylesheet = compilation.run();
    return this.usesCache(options) ? this.keep(key, stylesheet, compilation.list) : stylesheet;
  }

  private keep(key: string, stylesheet: Stylesheet, list: ReadingList): Stylesheet {
    this.cache.set(key, { stylesheet, list }, list.size() + key.length + ENTRY_WEIGHT);
    return stylesheet;
  }
}
