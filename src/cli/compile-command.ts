import { dirname, resolve, sep } from 'node:path';
import { fail } from '../errors/fail.js';
import { defaultRoots } from '../xslt/loader/default-roots.js';
import { statOf } from '../xslt/loader/files.js';
import { tracking } from '../xslt/loader/tracking.js';
import { type Config, loadConfig } from './config.js';
import { createEngine } from './create-engine.js';
import { findStylesheet } from './find-stylesheet.js';
import type { SettingFlags } from './flags.js';
import { readInput } from './io/read-input.js';
import { report } from './io/report.js';
import { outputPath, writeOutput } from './io/write-output.js';
import { nameOutputs, type Task } from './render/tasks.js';
import { type Track, watch } from './render/watch.js';

interface CompileFlags extends SettingFlags {
  output?: string;
  ext?: 'js' | 'mjs';
  watch?: boolean;
}

const DECLARATIONS = `import type { PrecompiledStylesheet, RuntimeOptions } from 'xslt-view/runtime';

export default function createStylesheet<Model = unknown>(options?: RuntimeOptions): PrecompiledStylesheet<Model>;
`;

export async function compileCommand(names: string[], flags: CompileFlags): Promise<void> {
  if (names.includes('-')) fail('USAGE', 'The stylesheet to compile must be a file');
  await (flags.watch ? watch((track) => compileAll(names, flags, track), 'Compiled') : compileAll(names, flags));
}

/** A stylesheet that fails is reported, and keeps its old module. The others are still compiled. */
async function compileAll(names: readonly string[], flags: CompileFlags, track?: Track): Promise<void> {
  if (flags.config !== undefined) track?.(flags.config);
  const config = await loadConfig(flags);
  const files = [...new Set(names.map((name) => resolve(findStylesheet(name, config))))];
  const outputs = outputsFor(files, flags);
  const resolver = track === undefined ? config.resolver : tracking(config.resolver, track);
  for (const file of [...files, ...(config.packages ?? [])]) track?.(file);
  files.forEach((file, i) => {
    try {
      compileOne(file, outputs[i], { ...config, resolver }, flags);
    } catch (error) {
      if (files.length === 1) throw error;
      report(error);
    }
  });
}

/** `undefined` stands for standard output. */
function outputsFor(files: readonly string[], flags: CompileFlags): (string | undefined)[] {
  const output = outputPath(flags.output);
  const isFolder =
    output !== undefined && (/\/$/.test(output) || output.endsWith(sep) || statOf(output)?.isDirectory());
  const isModule = output !== undefined && !isFolder && /\.m?js$/.test(output);
  if (files.length === 1 && !isFolder) {
    if (flags.ext !== undefined) fail('USAGE', '--ext names modules in a folder: add -o FOLDER/');
    if (output === undefined || isModule) return [output];
    fail('USAGE', `The output is an ES module, so its name must end in .js or .mjs, and "${output}" does not`);
  }
  if (output === undefined || isModule)
    fail('USAGE', 'Several stylesheets need a folder for their modules: -o FOLDER/');
  const tasks: Task[] = files.map((name) => ({ name }));
  nameOutputs(tasks, files.map(dirname), resolve(output));
  return tasks.map(({ stem }) => `${stem}.${flags.ext ?? 'js'}`);
}

function compileOne(file: string, output: string | undefined, config: Config, flags: CompileFlags): void {
  const { path } = readInput(file, config.limits);
  if (path === undefined) fail('USAGE', 'The stylesheet to compile must be a file');
  const roots = defaultRoots([path, ...(flags.package ? config.packages! : [])]);
  const text = createEngine(config, roots).compileToModule(path);
  const declarations = output?.replace(/\.(m?)js$/, '.d.$1ts');
  const others = declarations === undefined ? [] : [{ path: declarations, chunks: [Buffer.from(DECLARATIONS)] }];
  writeOutput({ text, encoding: 'UTF-8' }, output, others);
}
