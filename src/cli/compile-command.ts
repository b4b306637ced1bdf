import { fail } from '../errors/fail.js';
import { loadConfig } from './config.js';
import { createEngine } from './create-engine.js';
import { defaultRoots } from './default-roots.js';
import { findStylesheet } from './find-stylesheet.js';
import type { SettingFlags } from './flags.js';
import { readInput } from './io/read-input.js';
import { outputPath, writeOutput } from './io/write-output.js';

const DECLARATIONS = `import type { PrecompiledStylesheet, RuntimeOptions } from 'xslt-view/runtime';

export default function createStylesheet(options?: RuntimeOptions): PrecompiledStylesheet;
`;

export async function compileCommand(name: string, flags: SettingFlags & { output?: string }): Promise<void> {
  const output = outputPath(flags.output);
  if (output !== undefined && !/\.m?js$/.test(output)) {
    fail('USAGE', `The output is an ES module, so its name must end in .js or .mjs, and "${output}" does not`);
  }
  const config = await loadConfig(flags);
  const { path } = readInput(findStylesheet(name, config), config.limits);
  if (path === undefined) fail('USAGE', 'The stylesheet to compile must be a file');
  const text = createEngine(config, defaultRoots([path, ...(flags.package ? config.packages! : [])])).compileToModule(
    path,
  );
  const declarations = output?.replace(/\.(m?)js$/, '.d.$1ts');
  const others = declarations === undefined ? [] : [{ path: declarations, chunks: [Buffer.from(DECLARATIONS)] }];
  writeOutput({ text, encoding: 'UTF-8' }, output, others);
}
