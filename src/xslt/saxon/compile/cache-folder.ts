import { isAbsolute, join } from 'node:path';

const MOST_FILES = 500;
const MOST_BYTES = 256 * 2 ** 20;

const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

/** The cache only saves time, so no fault of the disk is an error. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function candidates(): string[] {
  const { XSLT_VIEW_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XSLT_VIEW_CACHE) return [join(XSLT_VIEW_CACHE, 'saxon')];
  const { homedir, tmpdir } = process.getBuiltinModule('node:os');
  const home = XDG_CACHE_HOME || LOCALAPPDATA || join(attempt(homedir) ?? '', '.cache');
  return [join(home, 'xslt-view', 'saxon'), join(tmpdir(), `xslt-view-saxon-${process.getuid?.() ?? 'user'}`)].filter(
    isAbsolute,
  );
}

/** Whoever can write to the cache decides what a stylesheet does. Windows keeps a user's folders private itself. */
function isPrivate({ uid, mode }: { uid: number; mode: number }): boolean {
  return process.getuid === undefined || (uid === process.getuid() && (mode & 0o022) === 0);
}

function isPrivateFolder(folder: string): boolean {
  const status = fs().lstatSync(folder);
  return status.isDirectory() && isPrivate(status);
}

export function readCacheFile(name: string): string | undefined {
  for (const folder of candidates()) {
    const file = join(folder, name);
    const text = attempt(
      () => isPrivateFolder(folder) && isPrivate(fs().lstatSync(file)) && fs().readFileSync(file, 'utf8'),
    );
    if (text) return text;
  }
  return undefined;
}

/** Processes that write the same entry at once each rename a whole file of their own. */
export function writeCacheFile(name: string, text: string): void {
  candidates().some((folder) => {
    const temporary = join(folder, `${name}.${crypto.randomUUID()}`);
    const isWritten = attempt(() => {
      fs().mkdirSync(folder, { recursive: true, mode: 0o700 });
      if (!isPrivateFolder(folder)) return false;
      fs().writeFileSync(temporary, text, { mode: 0o600, flag: 'wx' });
      fs().renameSync(temporary, join(folder, name));
      return true;
    });
    attempt(() => (isWritten ? prune(folder) : fs().rmSync(temporary)));
    return isWritten;
  });
}

function prune(folder: string): void {
  const files = fs()
    .readdirSync(folder)
    .filter((name) => /^[\da-f]{64}/.test(name))
    .map((name) => ({ file: join(folder, name), status: fs().statSync(join(folder, name)) }))
    .sort((a, b) => b.status.mtimeMs - a.status.mtimeMs);
  let bytes = 0;
  files.forEach(({ file, status }, index) => {
    bytes += status.size;
    if (index >= MOST_FILES || (index > 0 && bytes > MOST_BYTES)) fs().rmSync(file, { force: true });
  });
}
