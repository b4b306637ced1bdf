import { join } from 'node:path';
import { statOf } from '../xslt/loader/files.js';

/** A stylesheet is named from the working directory like any file, and failing that from a root. */
export function findStylesheet(name: string, { root = [] }: { root?: readonly string[] }): string {
  return [name, ...root.map((folder) => join(folder, name))].find((path) => statOf(path) !== undefined) ?? name;
}
