import { basename, join } from 'node:path';
import { statOf } from '../xslt/loader/files.js';
import { SCHEME } from '../xslt/loader/hrefs.js';
import { pathOf } from '../xslt/loader/uris.js';
import { isStandardInput } from './io/read-input.js';

/** A stylesheet is named from the working directory like any file, and failing that from a root. */
export function findStylesheet(name: string, { root = [] }: { root?: readonly string[] }): string {
  return (
    [pathOf(name) ?? name, ...root.map((folder) => join(folder, name))].find((path) => statOf(path) !== undefined) ??
    name
  );
}

/** Whether a stylesheet is named by a URL or a URN, which only a catalog or a resolver can lead to a file. */
export const isAddress = (name: string): boolean => SCHEME.test(name) && statOf(name) === undefined;

/** As in xsltproc, a file of the command line that does not exist is looked for in each folder, by its base name. */
export function onSearchPath(name: string, folders: readonly string[] = []): string {
  if (folders.length === 0 || isStandardInput(name) || isAddress(name) || statOf(name) !== undefined) return name;
  return folders.map((folder) => join(folder, basename(name))).find((path) => statOf(path)?.isFile()) ?? name;
}
