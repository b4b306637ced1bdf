import { dirname, resolve, sep } from 'node:path';
import { fail } from '../../errors/fail.js';
import { defaultRoots } from '../../xslt/loader/default-roots.js';
import { realPathOf, statOf } from '../../xslt/loader/files.js';
import { pathOf } from '../../xslt/loader/uris.js';
import type { Config } from '../config.js';
import { findStylesheet, isAddress, onSearchPath } from '../find-stylesheet.js';
import type { RenderFlags } from '../flags.js';
import { type Input, isStandardInput, readInput } from '../io/read-input.js';
import { sniff } from '../io/sniff.js';
import { outputPath } from '../io/write-output.js';
import { parameterFolders } from './parameters.js';
import { listInputs, nameOutputs, type Task } from './tasks.js';
import type { Track } from './watch.js';

/** What the arguments of `render` ask for. It is plain data, so it can be handed to a worker thread. */
export interface Plan {
  /** Left out where each input names its own. */
  stylesheet?: Input & { address?: string };
  tasks: Task[];
  /** The output folder, if each task has a file of its own there. */
  folder?: string;
  /** Otherwise the output file; standard output without it. */
  file?: string;
  roots: string[];
}

export function makePlan(names: readonly string[], flags: RenderFlags, config: Config, track?: Track): Plan {
  if (names.length === 0) fail('USAGE', 'Name a stylesheet and an input: xslt-view render page.xsl data.json');
  if (names.filter(isStandardInput).length > 1) fail('USAGE', 'Standard input can be read only once');
  const find = (name: string): string => onSearchPath(pathOf(name) ?? name, config.settings.searchPath);
  const firstName = onSearchPath(findStylesheet(names[0], config), config.settings.searchPath);
  track?.(firstName);
  const first = statOf(firstName)?.isDirectory() ? undefined : readFirst(firstName, names.length, config);
  const stylesheet = first?.address !== undefined || isStylesheet(first, names, config) ? first : undefined;
  const inputs = stylesheet === undefined ? [firstName, ...names.slice(1).map(find)] : names.slice(1).map(find);
  if (flags.input === false && inputs.length > 0) fail('USAGE', '--no-input takes a stylesheet and no other file');
  if (inputs.length === 0 && flags.input !== false && isStandardInput(firstName))
    fail('USAGE', 'Name an input after the stylesheet');

  const output = outputPath(flags.output);
  const isFolder = (name: string): boolean => statOf(name)?.isDirectory() === true;
  const isMany = inputs.length > 1 || inputs.some(isFolder);
  const toFolder = output !== undefined && (isMany || isFolder(output) || output.endsWith('/') || output.endsWith(sep));
  const folder = toFolder ? resolve(output) : undefined;
  const tasks = inputs.length === 0 ? [{}] : listInputs(inputs, folder, track);
  if (stylesheet === undefined && first !== undefined) tasks[0] = { ...tasks[0], content: first };
  const inputFolders = inputs
    .filter((name) => !isStandardInput(name))
    .map((name) => (isFolder(name) ? resolve(name) : dirname(resolve(name))));
  if (folder !== undefined) nameOutputs(tasks, inputFolders, folder);
  if (flags.ext !== undefined && folder === undefined) fail('USAGE', '--ext names files in a folder: add -o FOLDER/');

  const principals = stylesheet === undefined ? tasks.map((task) => task.name) : [stylesheet.path];
  const files = principals.filter((name): name is string => name !== undefined && !isStandardInput(name));
  const file = toFolder ? undefined : output;
  if (flags.watch) checkWatchable(flags.input === false ? [] : tasks, stylesheet, file);
  const trees = [...files, ...(flags.package ? config.packages! : [])];
  return { stylesheet, tasks, folder, file, roots: defaultRoots(trees, [...inputFolders, ...parameterFolders(flags)]) };
}

function readFirst(name: string, count: number, { limits }: Config): Plan['stylesheet'] {
  if (isAddress(name)) return { address: name, bytes: Buffer.alloc(0), path: undefined, file: name };
  // `render` may be left out, so a mistyped command arrives here as a file.
  if (count > 1 && /^[a-z]+$/.test(name) && statOf(name) === undefined) {
    fail('USAGE', `"${name}" is neither a file nor a command. The commands are render, check, xml and compile`);
  }
  return readInput(name, limits);
}

/** A first file that is nothing else counts as the stylesheet, and the compiler says what is wrong with it. */
function isStylesheet(first: Input | undefined, names: readonly string[], { limits }: Config): boolean {
  const kind = first === undefined ? 'styled-xml' : sniff(first.bytes);
  if (kind === 'stylesheet') return true;
  const last = names.at(-1)!;
  if (names.length > 1 && statOf(last)?.isFile() && statOf(last)!.size > 0) {
    if (sniff(readInput(last, limits).bytes) === 'stylesheet') {
      const command = `xslt-view render ${[last, ...names.slice(0, -1)].join(' ')}`;
      fail('SWAPPED_ARGUMENTS', `The arguments are swapped. The stylesheet comes first: ${command}`);
    }
  }
  if (kind === 'json' && !/\.xslt?$/i.test(names[0])) {
    const reason = 'This is not a stylesheet. JSON needs one in front of it: xslt-view render page.xsl data.json';
    fail('USAGE', reason, { file: first!.file });
  }
  return kind !== 'styled-xml' && (names.length > 1 || /\.xslt?$/i.test(names[0]));
}

function checkWatchable(tasks: readonly Task[], stylesheet: Plan['stylesheet'], output: string | undefined): void {
  const isPiped = tasks.some(({ name }) => name === undefined || isStandardInput(name));
  if (isPiped || (stylesheet !== undefined && (stylesheet.path ?? stylesheet.address) === undefined)) {
    fail('USAGE', '--watch needs files, since standard input can be read only once');
  }
  if (output !== undefined && tasks.length > 0 && realPathOf(output) === realPathOf(tasks[0].name!)) {
    fail('USAGE', '--watch cannot write to its input, which would render for ever');
  }
}
