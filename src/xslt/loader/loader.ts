import { join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from '../../dom/read/decode.js';
import type { ExternalEntity, ParseOptions } from '../../dom/read/parse-options.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import type { ResolvedLimits } from '../../errors/limits.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import type { Resolver } from '../options.js';
import { askResolver } from './ask-resolver.js';
import { decodeLegacy } from './charsets.js';
import { fragmentOf, keepEmbedded } from './embedded-stylesheet.js';
import { readFile, statOf } from './files.js';
import { filesIn } from './folders.js';
import { toMutableDocument } from './mutable-document.js';
import { parseSource } from './parse-xml.js';
import { ReadingList } from './reading-list.js';
import { Roots } from './roots.js';
import { stylesheetHref } from './stylesheet-instruction.js';
import { absoluteUri, displayName, pathOf, toBaseUri } from './uris.js';

interface LoaderOptions {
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
}

/** The one door to files. Every read asks the resolver first, stays below the roots, and never uses the network. */
export class Loader {
  readonly limits: ResolvedLimits;
  /** Absolute, as they were named. */
  readonly roots: readonly string[];
  /** A stylesheet reaches these through its loader, since a browser has its own. */
  readonly toBaseUri = toBaseUri;
  readonly toDocument = toMutableDocument;

  constructor(
    private readonly options: LoaderOptions,
    private readonly fence = new Roots(options.root),
    private readonly list?: ReadingList,
  ) {
    this.limits = options.limits;
    this.roots = fence.folders;
  }

  /** The same loader, but it notes what it reads until the list is closed. */
  recording(): { loader: Loader; list: ReadingList } {
    const list = new ReadingList(this.options.resolver !== undefined);
    return { loader: new Loader(this.options, this.fence, list), list };
  }

  /** Without a base, `href` is relative to the first root. */
  resolveUri(href: string, base: string | undefined): string {
    return absoluteUri(href, base ?? pathToFileURL(join(this.roots[0] ?? sep, sep)).href);
  }

  /** The real path of the file that `name` leads to from the first root that has it. `name` is a path, not a URI. */
  locate(name: string): string {
    return this.find(name).realPath;
  }

  /** The file that `locate` finds, of any size, without blocking. */
  readBytes(name: string): Promise<Uint8Array> {
    return process.getBuiltinModule('node:fs/promises').readFile(this.locate(name));
  }

  /** Reads what `locate` finds. The resolver is asked only if there is no such file. */
  readNamed(name: string): Resource {
    const read = (): Resource => {
      try {
        const { path, realPath } = this.find(name);
        return this.readAdmitted(pathToFileURL(path).href, path, realPath);
      } catch (error) {
        const isMissing = error instanceof XsltViewError && error.code === 'FILE_NOT_FOUND';
        const supplied = isMissing ? this.supplied(name, undefined) : undefined;
        if (supplied === undefined) throw error;
        return supplied;
      }
    };
    return this.list === undefined ? read() : this.list.track(read);
  }

  read(href: string, base: string | undefined): Resource {
    const read = (): Resource => this.supplied(href, base) ?? this.readUri(this.resolveUri(href, base));
    return this.list === undefined ? read() : this.list.track(read);
  }

  listFolder(uri: string, recurse: boolean, budget: Budget): string[] {
    const path = pathOf(uri) ?? fail('UNSUPPORTED_URI', `"${uri}" is no local folder`);
    return filesIn(path, recurse, this.fence, budget).map((file) => pathToFileURL(file).href);
  }

  /** A stylesheet module. Its base URI identifies it, so that of an embedded one keeps its fragment. */
  readModule(href: string, base: string | undefined): TreeNode {
    const { content, uri } = this.read(href, base);
    return this.parseModule(content, uri, fragmentOf(href));
  }

  parseModule(content: string | Uint8Array, uri: string | undefined, id?: string): TreeNode {
    const baseUri = id === undefined || uri === undefined ? uri : `${uri}#${encodeURIComponent(id)}`;
    const root = this.parse(content, baseUri, { positions: true, loadDtd: true });
    return id === undefined ? root : keepEmbedded(root, id, displayName(uri));
  }

  parse(content: string | Uint8Array, baseUri: string | undefined, options: ReadOptions = {}): TreeNode {
    const { limits, onWarning } = this.options;
    const readExternal = options.loadDtd ? this.readEntity.bind(this) : undefined;
    return parseSource(content, { ...options, limits, onWarning, baseUri, readExternal });
  }

  /** A file that need not be XML, as text. */
  decodeText(content: string | Uint8Array, file: string): string {
    return decode(content, { limits: this.limits, file, decodeLegacy }, 'JSON');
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

  private readEntity(systemId: string, base: string | undefined): ExternalEntity {
    const { content, uri, file } = this.read(systemId, base);
    return { content, baseUri: uri, file };
  }

  private find(name: string): { path: string; realPath: string } {
    if (typeof name !== 'string' || name === '' || name.includes('\0')) {
      fail('INVALID_ARGUMENT', 'The first argument must be the path of a file, as a string');
    }
    if (/^\s*<[^]*>/.test(name)) fail('FILE_NOT_FOUND', 'This is markup, not the name of a file. Pass it to compile');
    const paths = new Set(
      (this.roots.length > 0 ? this.roots : [sep]).map((root) => resolve(root, pathOf(name) ?? name)),
    );
    const missing = [];
    let refusal: unknown;
    for (const path of paths) {
      try {
        const realPath = this.fence.admit(path);
        if (statOf(realPath)?.isFile()) return { path, realPath };
        missing.push(`"${path}"`);
      } catch (error) {
        refusal ??= error;
      }
    }
    if (missing.length === 0) throw refusal;
    fail('FILE_NOT_FOUND', `There is no file ${missing.join(' or ')}`);
  }

  private supplied(href: string, base: string | undefined): Resource | undefined {
    const { resolver } = this.options;
    const content = resolver && askResolver(resolver, href, base);
    if (content === undefined) return undefined;
    const uri = this.resolveUri(href, base);
    return { uri, file: displayName(uri)!, content };
  }

  private readUri(uri: string): Resource {
    const path = pathOf(uri);
    if (path === undefined) {
      const cure = 'Keep a copy below root, or supply it with the option resolver';
      fail('UNSUPPORTED_URI', `"${uri}" is no local file, and nothing is fetched from the network. ${cure}`);
    }
    return this.readAdmitted(uri, path, this.fence.admit(path));
  }

  private readAdmitted(uri: string, file: string, realPath: string): Resource {
    const { bytes, stamp } = readFile(realPath, file, this.limits);
    return { uri, file, content: bytes, realPath, stamp };
  }
}
