import { readdirSync } from 'node:fs';
import { dirname, extname, join, relative, resolve } from 'node:path';
import { fail } from '../../errors/fail.js';
import { statOf } from '../../xslt/loader/files.js';
import { describeFileError } from '../io/file-errors.js';
import { displayPath, pathBelow } from '../io/paths.js';
import { type Input, isStandardInput } from '../io/read-input.js';
import type { Track } from './watch.js';

/** One input to render. */
export interface Task {
  /** Left out where standard input is only implied. */
  name?: string;
  /** Set if it has been read already. */
  content?: Input;
  /** Its path in the output folder, still without an extension. */
  stem?: string;
}

const DATA_FILE = /\.(xml|json|jsonl|ndjson|rss|atom)$/i;

/** A task for each file, and for each data file below each folder. */
export function listInputs(names: readonly string[], outputFolder: string | undefined, track?: Track): Task[] {
  const filesBelow = (folder: string): string[] => {
    track?.(folder);
    try {
      return readdirSync(folder, { withFileTypes: true })
        .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules' && join(folder, name) !== outputFolder)
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap((entry) => {
          const path = join(folder, entry.name);
          return entry.isDirectory() ? filesBelow(path) : DATA_FILE.test(path) ? [path] : [];
        });
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).syscall === undefined) throw cause;
      return fail('UNREADABLE_INPUT', `Cannot read the folder: ${describeFileError(cause)}`, { file: folder, cause });
    }
  };
  const files = names.flatMap((name) => {
    if (!statOf(name)?.isDirectory()) return isStandardInput(name) ? '-' : resolve(name);
    const found = filesBelow(resolve(name));
    return found.length > 0 ? found : fail('UNREADABLE_INPUT', 'The folder has no .xml or .json files', { file: name });
  });
  return [...new Set(files)].map((name) => ({ name }));
}

/** Outputs keep the paths that the inputs have below the deepest folder that holds them all. */
export function nameOutputs(tasks: Task[], inputFolders: readonly string[], outputFolder: string): void {
  if (statOf(outputFolder)?.isDirectory() === false) {
    fail('USAGE', 'This is a file, and several inputs need a folder to be written to', { file: outputFolder });
  }
  let top = inputFolders[0] ?? '';
  for (const folder of inputFolders) {
    while (folder !== top && pathBelow(top, folder) === undefined && dirname(top) !== top) top = dirname(top);
  }
  const taken = new Map<string, string>();
  for (const task of tasks) {
    const { name = '-' } = task;
    // Inputs on different Windows drives have no folder in common.
    const way = name === '-' ? 'stdin' : relative(top, name).replace(/^([a-z]):/i, '$1');
    task.stem = join(outputFolder, way.slice(0, way.length - extname(way).length));
    const other = taken.get(task.stem);
    if (other !== undefined) {
      fail('OUTPUT_CONFLICT', `${displayPath(other)} and ${displayPath(name)} would be written to the same file`);
    }
    taken.set(task.stem, name);
  }
}
