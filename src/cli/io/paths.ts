import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** The absolute path with every symbolic link resolved, as far as it exists. */
export function realPathOf(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPathOf(parent), basename(absolute));
  }
}

/** The way from `folder` down to `path`, or `undefined` if it does not lie below. */
export function pathBelow(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return way === '' || way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : way;
}

/** A path as messages show it: from the working directory if it lies below. */
export function displayPath(path: string): string {
  return (isAbsolute(path) && pathBelow(process.cwd(), path)) || path;
}
