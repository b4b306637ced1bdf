import { dirname, join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from '../../errors/fail.js';
import type { Catalogs } from './catalogs/catalogs.js';
import { realPathOf, statOf } from './files.js';
import type { LoaderSettings } from './loader-settings.js';
import { Roots } from './roots.js';
import { unlessRefused } from '../../errors/unless-refused.js';
import { pathOf } from './uris.js';

/** A file that may be read. It need not exist. */
export interface Found {
  readonly uri: string;
  /** The path as it was named. */
  readonly file: string;
  readonly realPath: string;
}

export interface Reference {
  readonly href: string;
  readonly base: string | undefined;
  /** `href`, made absolute. */
  readonly uri: string;
  readonly kind: 'module' | 'entity' | 'data';
  readonly publicId?: string;
}

const PART_OF_A_DTD = /\.(?:dtd|mod|ent)$/i;

export const isFromTop = (href: string): boolean => /^\/(?!\/)/.test(href);

const isThere = (found: Found | undefined): found is Found => statOf(found?.realPath ?? '')?.isFile() === true;

function admitted(path: string, fence: Roots): Found | undefined {
  const realPath = unlessRefused(() => fence.admit(path));
  return realPath === undefined ? undefined : { uri: pathToFileURL(path).href, file: path, realPath };
}

/** Decides which file a name or a reference stands for, and whether it may be read. */
export class Finder {
  /** For each file that was reached through a catalog, the folder from which it may read its own modules. */
  private readonly homes = new Map<string, Roots>();

  constructor(
    readonly fence: Roots,
    private readonly catalogs: Catalogs | undefined,
    private readonly settings: LoaderSettings,
  ) {}

  /** The file that a path leads to from the first root that has it. */
  named(name: string): Found {
    if (typeof name !== 'string' || name === '' || name.includes('\0')) {
      fail('INVALID_ARGUMENT', 'The first argument must be the path of a file, as a string');
    }
    if (/^\s*<[^]*>/.test(name)) fail('FILE_NOT_FOUND', 'This is markup, not the name of a file. Pass it to compile');
    const { folders } = this.fence;
    const missing = [];
    let refusal: unknown;
    for (const path of new Set(
      (folders.length > 0 ? folders : [sep]).map((root) => resolve(root, pathOf(name) ?? name)),
    )) {
      try {
        const found = { uri: pathToFileURL(path).href, file: path, realPath: this.fence.admit(path) };
        if (isThere(found)) return found;
        missing.push(`"${path}"`);
      } catch (error) {
        refusal ??= error;
      }
    }
    const fromTop = isFromTop(name) ? this.firstOf(folders.map((root) => join(root, name))) : undefined;
    if (fromTop !== undefined) return fromTop;
    if (missing.length === 0) throw refusal;
    fail('FILE_NOT_FOUND', `There is no file ${missing.join(' or ')}`);
  }

  referenced(reference: Reference): Found {
    const { href, uri } = reference;
    const { searchPath = [], prefersLocalFiles } = this.settings;
    const path = pathOf(uri);
    const local = (): Found => {
      if (path !== undefined) return { uri, file: path, realPath: this.fence.admit(path) };
      const cure = 'Keep a copy below root, and name it in a catalog or supply it with the option resolver';
      fail('UNSUPPORTED_URI', `"${uri}" is no local file, and nothing is fetched from the network. ${cure}`);
    };
    if (this.catalogs === undefined && searchPath.length === 0 && !isFromTop(href)) return local();
    const mapped = prefersLocalFiles ? undefined : this.mapped(reference);
    if (mapped !== undefined) return mapped;
    const near = unlessRefused(local) ?? (path === undefined ? undefined : this.catalogued(path, reference));
    if (isThere(near)) return near;
    const last = pathOf(`file:///${uri.split('/').at(-1)}`);
    return (
      (prefersLocalFiles ? this.mapped(reference) : undefined) ??
      this.fromTop(href, this.fence.folders) ??
      // libxslt looks in each folder for the last segment only.
      this.firstOf(last === undefined ? [] : searchPath.map((folder) => join(folder, last))) ??
      near ??
      local()
    );
  }

  /** The file for an `href` of `/path`, in the first of these folders that has one. */
  fromTop(href: string, folders: readonly string[]): Found | undefined {
    if (!isFromTop(href)) return undefined;
    // As on a site, `..` cannot lead above the top.
    const way = `.${new URL(href.replace(/%(?![\da-f]{2})/gi, '%25'), 'file:///').pathname}`;
    return this.firstOf(folders.flatMap((folder) => pathOf(new URL(way, pathToFileURL(join(folder, sep))).href) ?? []));
  }

  /** What the catalogs have for an entity, or the part of a DTD from them that it is. */
  throughCatalogs(reference: Reference): Found | undefined {
    const path = pathOf(reference.uri);
    return this.mapped(reference) ?? (path === undefined ? undefined : this.atHome(path, reference));
  }

  mapped({ href, uri, kind, publicId }: Reference): Found | undefined {
    const mapping = this.catalogs?.resolve([...new Set([href.replace(/#.*/, ''), uri])], kind === 'entity', publicId);
    const path = mapping && pathOf(mapping.uri);
    if (path === undefined) return undefined;
    const found = mapping!.isRewritten
      ? (admitted(path, this.fence) ?? this.belowRewrite(path))
      : { uri: mapping!.uri, file: path, realPath: realPathOf(path) };
    if (isThere(found)) this.homes.set(found.uri, new Roots(dirname(path)));
    return found;
  }

  /** A file outside the roots that a catalog could have led to. */
  private catalogued(path: string, reference: Reference): Found | undefined {
    return this.atHome(path, reference) ?? this.belowRewrite(path);
  }

  private belowRewrite(path: string): Found | undefined {
    const { href } = pathToFileURL(path);
    const entry = this.catalogs?.find(({ action, target }) => action === 'rewrite' && href.startsWith(target));
    const start = entry && pathOf(entry.target);
    return start === undefined ? undefined : admitted(path, new Roots(dirname(`${start}x`)));
  }

  /** A stylesheet or a DTD from a catalog may also read its modules, since it is useless without them. */
  private atHome(path: string, { base = '', kind }: Reference): Found | undefined {
    const home = this.homes.get(base);
    const isPart = kind === 'module' || (kind === 'entity' && PART_OF_A_DTD.test(path));
    const found = home !== undefined && isPart ? admitted(path, home) : undefined;
    if (isThere(found)) this.homes.set(found.uri, home!);
    return found;
  }

  private firstOf(paths: readonly string[]): Found | undefined {
    return paths.map((path) => admitted(path, this.fence)).find(isThere);
  }
}
