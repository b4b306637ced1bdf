import { isAbsolute, relative, sep } from 'node:path';

/** The way from `folder` down to `path`, or `undefined` if it does not lie below. */
export function pathBelow(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return way === '' || way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : way;
}

/** A path as messages show it: from the working directory if it lies below. */
export function displayPath(path: string): string {
  return (isAbsolute(path) && pathBelow(process.cwd(), path)) || path;
}
