import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from '../../dom/read/decode.js';
import type { ExternalEntity, ParseOptions } from '../../dom/read/parse-options.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import type { XNode } from '../../dom/x-node.js';
import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import type { ResolvedLimits } from '../../errors/limits.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import type { Resolver } from '../options.js';
import { askResolver } from './ask-resolver.js';
import { Catalogs } from './catalogs/catalogs.js';
import { decodeLegacy } from './charsets.js';
import { fragmentOf, keepEmbedded } from './embedded-stylesheet.js';
import { readFile } from './files.js';
import { Finder, type Found, type Reference } from './finder.js';
import { filesIn } from './folders.js';
import type { LoaderSettings } from './loader-settings.js';
import { toMutableDocument } from './mutable-document.js';
import { parseSource } from './parse-xml.js';
import { putPassedExpressions } from './passed-expressions.js';
import { ReadingList } from './reading-list.js';
import { Roots } from './roots.js';
import { stylesheetHref } from './stylesheet-instruction.js';
import { unlessRefused } from '../../errors/unless-refused.js';
import { absoluteUri, displayName, pathOf, toBaseUri } from './uris.js';
import { hasIncludes, withIncludes } from './xinclude/index.js';
import type { SelectNodes } from './xinclude/pointer.js';

interface LoaderOptions extends LoaderSettings {
  readonly catalogs?: readonly string[];
  /** For the pointers of XInclude. */
  readonly select?: SelectNodes;
  readonly root?: string | readonly string[];
  readonly resolver?: Resolver;
  readonly limits: ResolvedLimits;
  readonly onWarning?: (text: string) => void;
}

/** What a URI led to. */
export interface Resource {
  readonly uri: string;
  /** What messages call it: the path of a file, or else the URI. */
  readonly file: string;
  readonly content: string | Uint8Array;
  /** Left out for an answer of the resolver. */
  readonly realPath?: string;
  readonly stamp?: string;
}

/** The stylesheet that a compile starts from. An embedded one is parsed already. */
export interface Principal {
  readonly uri?: string;
  readonly file?: string;
  readonly content: string | Uint8Array | TreeNode;
}

export interface ReadOptions extends Pick<ParseOptions, 'strip' | 'positions' | 'budget' | 'prologOnly'> {
  readonly loadDtd?: boolean;
  readonly xinclude?: boolean;
}

/**
 * All access to files goes through this class. Every read asks the resolver first, stays below the roots or follows a
 * catalog, and never uses the network.
 */
export class Loader {
  readonly limits: ResolvedLimits;
  /** Absolute, as they were named. */
  readonly roots: readonly string[];
  /** A stylesheet calls these functions through its loader, since the browser's loader has its own versions. */
  readonly toBaseUri = toBaseUri;
  readonly toDocument = toMutableDocument;

  constructor(
    private readonly options: LoaderOptions,
    private readonly finder = finderOf(options),
    private readonly list?: ReadingList,
  ) {
    this.limits = options.limits;
    this.roots = finder.fence.folders;
  }

  /** The same loader, but it notes what it reads until the list is closed. */
  recording(): { loader: Loader; list: ReadingList } {
    const list = new ReadingList(this.options.resolver !== undefined);
    return { loader: new Loader(this.options, this.finder, list), list };
  }

  /** Without a base, `href` is relative to the first root. */
  resolveUri(href: string, base: string | undefined): string {
    return absoluteUri(href, base ?? pathToFileURL(join(this.roots[0] ?? sep, sep)).href);
  }

  /** The real path of the file that `name` leads to from the first root that has it. `name` is a path, not a URI. */
  locate(name: string): string {
    return this.finder.named(name).realPath;
  }

  /** The file that `locate` finds, of any size, without blocking. */
  readBytes(name: string): Promise<Uint8Array> {
    return process.getBuiltinModule('node:fs/promises').readFile(this.locate(name));
  }

  /** Reads what `locate` finds. The resolver and the catalogs are asked only if there is no such file. */
  readNamed(name: string): Resource {
    return this.tracked(() => {
      try {
        return this.readFound(this.finder.named(name));
      } catch (error) {
        if (!(error instanceof XsltViewError && error.code === 'FILE_NOT_FOUND')) throw error;
        const supplied = this.supplied(name, undefined);
        if (supplied !== undefined) return supplied;
        const mapped = unlessRefused(() => this.finder.mapped(this.referenceOf(name, undefined, 'module')));
        if (mapped !== undefined) return this.readFound(mapped);
        if (!/^https?:/.test(name)) throw error;
        fail('FILE_NOT_FOUND', `No catalog has a copy of "${name}", and nothing is fetched from the network`);
      }
    });
  }

  read(href: string, base: string | undefined): Resource {
    return this.readReferenced(this.referenceOf(href, base, 'data'));
  }

  /** An `href` of `/path` as the URI of the file below the first of these folders that has one. Any other stays. */
  onSite(href: string, base: string | undefined, site: readonly string[]): string {
    const found = this.finder.fromTop(href, site);
    if (found === undefined || this.supplied(href, base) !== undefined) return href;
    return found.uri + href.replace(/^[^#]*/, '');
  }

  listFolder(uri: string, recurse: boolean, budget: Budget): string[] {
    const path = pathOf(uri) ?? fail('UNSUPPORTED_URI', `"${uri}" is no local folder`);
    return filesIn(path, recurse, this.finder.fence, budget).map((file) => pathToFileURL(file).href);
  }

  /** A stylesheet module. Its base URI identifies it, so that of an embedded one keeps its fragment. */
  readModule(href: string, base: string | undefined): TreeNode {
    const { content, uri } = this.readReferenced(this.referenceOf(href, base, 'module'));
    return this.parseModule(content, uri, fragmentOf(href));
  }

  parseModule(content: string | Uint8Array, uri: string | undefined, id?: string): TreeNode {
    const { includesInModules: xinclude, passed } = this.options;
    const baseUri = id === undefined || uri === undefined ? uri : `${uri}#${encodeURIComponent(id)}`;
    const root = this.parse(content, baseUri, { positions: true, loadDtd: true, xinclude });
    if (id !== undefined) keepEmbedded(root, id, displayName(uri));
    if (passed?.size) putPassedExpressions(root, passed);
    return root;
  }

  parse(content: string | Uint8Array, baseUri: string | undefined, options: ReadOptions = {}): TreeNode {
    const { limits, onWarning, readsCataloguedDtds } = this.options;
    const { loadDtd, xinclude, strip } = options;
    const readExternal: ParseOptions['readExternal'] =
      loadDtd || readsCataloguedDtds
        ? (systemId, base, publicId) => this.readEntity(this.referenceOf(systemId, base, 'entity', publicId), loadDtd)
        : undefined;
    // White space beside an include is judged with what comes in its place.
    const root = parseSource(content, {
      ...options,
      limits,
      onWarning,
      baseUri,
      readExternal,
      strip: xinclude ? undefined : strip,
    });
    return xinclude ? (this.include(root, options) as TreeNode) : root;
  }

  /** The document with its `xi:include` elements replaced, and stripped. */
  include(root: XNode, options: ReadOptions): XNode {
    if (hasIncludes(root)) return withIncludes(root, this, this.options, options);
    return options.strip === undefined ? root : root.stripped(options.strip);
  }

  /** A file that need not be XML, as text. */
  decodeText(content: string | Uint8Array, file: string, encoding?: string): string {
    return decode(content, { limits: this.limits, file, decodeLegacy, encoding }, 'JSON');
  }

  /**
   * The XML of an HTTP response, with the `href` of the stylesheet that it names. A byte order mark outranks the
   * charset of the header, which outranks the declaration (RFC 7303 §3.2).
   */
  openResponse(bytes: Uint8Array, charset: string | undefined): { source: string | Uint8Array; href?: string } {
    const isMarked = /^(239,187,191|255,254|254,255)/.test(bytes.subarray(0, 3).join());
    const source = (charset === undefined || isMarked ? undefined : decodeLegacy(bytes, charset)) ?? bytes;
    return { source, href: stylesheetHref(source, this.limits) };
  }

  /** The URI of a path below the first root, whether or not there is such a file. */
  uriBelowRoot(path: string): string {
    return pathToFileURL(join(this.roots[0] ?? '', path)).href;
  }

  /** Without `loadDtd`, it reads only what a catalog has. */
  private readEntity(reference: Reference, loadDtd: boolean | undefined): ExternalEntity | undefined {
    const found = loadDtd ? undefined : this.finder.throughCatalogs(reference);
    const resource = loadDtd ? this.readReferenced(reference) : found && this.tracked(() => this.readFound(found));
    return resource && { content: resource.content, baseUri: resource.uri, file: resource.file };
  }

  private referenceOf(href: string, base: string | undefined, kind: Reference['kind'], publicId?: string): Reference {
    return { href, base, uri: this.resolveUri(href, base), kind, publicId };
  }

  private readReferenced(reference: Reference): Resource {
    const { href, base, uri } = reference;
    // If the URI cannot name a file, the resolver is asked again with it, since some resolvers know only absolute URIs.
    const byUri = (): Resource | undefined =>
      URL.canParse(href) || pathOf(uri) !== undefined ? undefined : this.supplied(uri, base);
    return this.tracked(
      () => this.supplied(href, base) ?? byUri() ?? this.readFound(this.finder.referenced(reference)),
    );
  }

  private tracked(read: () => Resource): Resource {
    return this.list === undefined ? read() : this.list.track(read);
  }

  private supplied(href: string, base: string | undefined): Resource | undefined {
    const { resolver } = this.options;
    const content = resolver && askResolver(resolver, href, base);
    if (content === undefined) return undefined;
    const uri = this.resolveUri(href, base);
    return { uri, file: displayName(uri)!, content };
  }

  private readFound(found: Found): Resource {
    const { bytes, stamp } = readFile(found.realPath, found.file, this.limits);
    this.options.onRead?.(found.file);
    return { ...found, content: bytes, stamp };
  }
}

function finderOf(options: LoaderOptions): Finder {
  const { root, catalogs = [], limits, onWarning } = options;
  const uris = catalogs.map((name) => toBaseUri(name)!);
  return new Finder(new Roots(root), uris.length > 0 ? new Catalogs(uris, limits, onWarning) : undefined, options);
}
