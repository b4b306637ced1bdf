import { readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fail } from '../../errors/fail.js';
import { exceed, type ResolvedLimits } from '../../errors/limits.js';

/** File times are coarse, so a file that is younger than this may change again without a new stamp. */
const SETTLED_MS = 2000;

/** Follows links as far as the path exists. */
export function realPathOf(path: string): string {
  const missing = [];
  for (let at = resolve(path); ; at = dirname(at)) {
    try {
      return join(realpathSync.native(at), ...missing);
    } catch {
      if (dirname(at) === at) return resolve(path);
      missing.unshift(basename(at));
    }
  }
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A stamp that changes whenever the file does. A file that changed too recently has none. */
export function stampOf(stats: Stats | undefined): string | undefined {
  if (stats === undefined || Date.now() - stats.ctimeMs < SETTLED_MS) return undefined;
  return stateOf(stats);
}

/** All that an edit, or a new file in its place, changes about a file. */
export function stateOf(stats: Stats): string {
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/** Reads the file at `realPath`, which messages call `file`. */
export function readFile(realPath: string, file: string, limits: ResolvedLimits): { bytes: Buffer; stamp?: string } {
  const stats = attempt(() => statSync(realPath), file);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) fail('UNREADABLE_FILE', `"${file}" is ${stats.isDirectory() ? 'a folder, ' : ''}not a file`);
  if (stats.size > limits.inputBytes) exceed('inputBytes', limits, 'The input is too large', { file });
  return { bytes: attempt(() => readFileSync(realPath), file), stamp: stampOf(stats) };
}

export function attempt<Result>(call: () => Result, file: string): Result {
  try {
    return call();
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException;
    if (/^(ENOENT|ENOTDIR|ENAMETOOLONG)$/.test(code)) fail('FILE_NOT_FOUND', `There is no file "${file}"`);
    fail('UNREADABLE_FILE', `"${file}" cannot be read: ${code === 'EACCES' ? 'permission denied' : code}`, { cause });
  }
}
