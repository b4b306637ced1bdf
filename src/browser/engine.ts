import { loadCompilerV3 } from '#compiler-v3';
import { AdapterFactory } from '../adapters/adapter-factory.js';
import type { XNode } from '../dom/x-node.js';
import { fail } from '../errors/fail.js';
import { resolveLimits } from '../errors/limits.js';
import { refuseUnknownOptions } from '../errors/unknown-options.js';
import { compileNative } from '../xslt/compiler/index.js';
import type { CompileHost } from '../xslt/compiler/load/v3/host.js';
import { checkEngineOptions } from '../xslt/engine-options.js';
import type { Environment } from '../xslt/environment.js';
import { askResolver } from '../xslt/loader/ask-resolver.js';
import { isText } from '../xslt/loader/is-text.js';
import type * as Options from '../xslt/options.js';
import type * as OnNode from '../xslt/stylesheet.js';
import { createStylesheet } from '../xslt/stylesheet.js';
import { Reader, resolveUri, type Supply } from './reader.js';
import { treeToDocument } from './result-nodes.js';

/** The options of the Node `XsltEngine` that need no file system. */
export type EngineOptions = Pick<
  Options.EngineOptions,
  'resolver' | 'adapters' | 'functions' | 'limits' | 'onMessage' | 'language' | 'staticParams' | 'packages' | 'noCache'
>;

export interface Stylesheet extends Omit<OnNode.Stylesheet, 'transformToDocument'> {
  /** As `transform`, but the result is an XML document of the browser's. */
  transformToDocument(source: Options.XmlSource | undefined, options?: Options.TransformOptions): Document;
}

const NAMES: readonly (keyof EngineOptions)[] = [
  'resolver',
  'adapters',
  'functions',
  'limits',
  'onMessage',
  'language',
  'staticParams',
  'packages',
  'noCache',
];

const toBaseUri = (baseUri: string | undefined): string | undefined =>
  baseUri === undefined ? undefined : resolveUri(String(baseUri), undefined);

function suppliedBy(resolver: Options.Resolver | undefined): Supply {
  return (href, base, uri) => {
    const content = resolver && askResolver(resolver, href, base);
    if (content !== undefined) return { content, uri };
    fail('FILE_NOT_FOUND', `The option resolver gives nothing for "${href}", and this engine reads in no other way`);
  };
}

/**
 * Compiles stylesheets where there are no files. It reads through `resolver` alone, and never from the network.
 *
 * @example
 * const engine = new XsltEngine({ resolver: (href) => sources[href] });
 * const page = engine.render('orders.xsl', { orders });
 */
export class XsltEngine {
  private readonly options: EngineOptions;
  private readonly reader: Reader;
  private readonly environment: Environment;
  private readonly cache = new Map<string, Stylesheet>();

  constructor(options: EngineOptions = {}) {
    checkEngineOptions(options);
    refuseUnknownOptions('An engine for browsers', options, NAMES);
    this.options = { ...options };
    const { resolver, functions, onMessage = (text) => console.error(text) } = options;
    const limits = resolveLimits(options.limits);
    this.reader = new Reader(suppliedBy(resolver), limits, onMessage);
    this.environment = this.reader.environment(options.adapters ?? new AdapterFactory({ limits }), functions);
  }

  /** The stylesheet that the resolver gives for this name. It is compiled once, unless `noCache` is set. */
  load(name: string): Stylesheet {
    if (typeof name !== 'string') fail('INVALID_ARGUMENT', 'load takes the name of a stylesheet, as a string');
    const stylesheet = this.cache.get(name) ?? this.compileModule(this.reader.readModule(name, undefined));
    if (!this.options.noCache) this.cache.set(name, stylesheet);
    return stylesheet;
  }

  /** Compiles the text of a stylesheet, at every call. Its imports are relative to `baseUri`, or else to the page. */
  compile(text: string | Uint8Array, options: { baseUri?: string } = {}): Stylesheet {
    if (!isText(text)) fail('INVALID_ARGUMENT', 'compile takes a stylesheet as a string or as bytes');
    return this.compileModule(this.reader.parseModule(text, toBaseUri(options?.baseUri)));
  }

  /** Short for `load(name).render(model, options)`. */
  render(name: string, model: unknown, options?: Options.RenderOptions): string {
    return this.load(name).render(model, options);
  }

  private compileModule(principal: XNode): Stylesheet {
    const { reader, environment } = this;
    const { language = 'auto', staticParams = {}, packages = [] } = this.options;
    const host: CompileHost = {
      readModule: (href, base) => reader.readModule(href, base),
      readPackages: () => packages.map((name) => reader.readModule(name, undefined)),
      staticParams,
      environment,
    };
    const asV1 = { auto: language === 'auto', onWarning: environment.onMessage };
    const executable =
      (language === '3.0' ? undefined : compileNative(principal, host.readModule, asV1)) ??
      loadCompilerV3().compileV3(principal, host, {});
    const loader = { parse: reader.parse.bind(reader), toBaseUri, toDocument: treeToDocument as never };
    // The stylesheet types for Node and for browsers differ only in the type of `Document` that they return.
    return createStylesheet(executable, environment, loader, []) as unknown as Stylesheet;
  }
}
