import { dirname, resolve, sep } from 'node:path';
import { fail } from '../../errors/fail.js';
import { realPathOf } from './files.js';

/** pnpm and Kubernetes keep ordinary files behind links into folders with these names. */
const LINKED_STORE = /^(\.pnpm|\.\.\d{4}_[\d_.]+)$/;

/** Data can name a path, and the search for its nearest real folder takes a step for each slash. */
const MAX_PATH = 4096;

/** The `\\server\share` that a path on Windows starts with, in lower case. `\\?\C:` is a local drive. */
function shareOf(path: string): string | undefined {
  return sep === '\\'
    ? /^\\\\(?![?.]\\[a-z]:)(?:[?.]\\unc\\)?[^\\]*\\?[^\\]*/i.exec(path)?.[0].toLowerCase()
    : undefined;
}

/** A URL puts the name of a server in lower case, whatever the root calls it. */
function withPlainShare(path: string): string {
  const share = shareOf(path) ?? '';
  return share + path.slice(share.length);
}

function standing(givenPath: string, givenFolder: string): 'open' | 'hidden' | 'outside' {
  const [path, folder] = [withPlainShare(givenPath), withPlainShare(givenFolder)];
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  if (!(path + sep).startsWith(prefix)) return 'outside';
  const isHidden = (name: string): boolean => name.startsWith('.') && !LINKED_STORE.test(name);
  return path.slice(prefix.length).split(sep).some(isHidden) ? 'hidden' : 'open';
}

/** The folders below which files may be read. */
export class Roots {
  /** Absolute, as they were named. */
  readonly folders: readonly string[];
  private real: readonly string[] = [];

  constructor(root: string | readonly string[] | undefined) {
    const named = root === undefined ? [process.cwd()].filter((folder) => dirname(folder) !== folder) : [root].flat();
    if (named.some((folder) => typeof folder !== 'string' || folder === '')) {
      fail('INVALID_ARGUMENT', 'root must be the path of a folder, or an array of them');
    }
    this.folders = named.map((folder) => resolve(folder));
  }

  /** The real path of a file that may be read. The answer does not show whether a refused file exists. */
  admit(path: string): string {
    if (path.length > MAX_PATH) fail('FILE_NOT_FOUND', `No file has a path of ${path.length} characters`);
    // Even to look at a path on another share, Windows would connect to its server and send the user's credentials.
    if (!this.hasShareOf(path)) this.refuse(path, path);
    const real = realPathOf(path);
    if (!this.real.some((folder) => standing(real, folder) === 'open')) {
      // A root may be a link that a deployment has just moved.
      this.real = this.folders.map(realPathOf);
      if (!this.real.some((folder) => standing(real, folder) === 'open')) this.refuse(path, real);
    }
    const named = this.folders.map((folder) => standing(path, folder));
    const isHidden = named.includes('hidden') && !named.includes('open');
    if (isHidden && !this.real.some((folder) => standing(path, folder) === 'open')) this.refuse(path, real);
    return real;
  }

  /** Whether `path` is local, or on the share of a root. A root on a mapped drive has a share as its real path. */
  private hasShareOf(path: string): boolean {
    const share = shareOf(path);
    if (share === undefined) return true;
    return this.folders.some((folder) => shareOf(folder) === share || shareOf(realPathOf(folder)) === share);
  }

  private refuse(path: string, real: string): never {
    if (this.folders.length === 0) {
      fail('OUTSIDE_ROOT', `"${path}" may not be read, since there is no root. Name a folder with the option root`);
    }
    const cause = this.real.every((folder) => standing(real, folder) === 'outside')
      ? `it lies outside root (${this.folders.join(', ')}). Add its folder to root`
      : 'it is a dot file, or lies in a dot folder. Rename it, or name that folder as a root';
    fail('OUTSIDE_ROOT', `"${path}" may not be read: ${cause}`);
  }
}
