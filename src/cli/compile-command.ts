import { pathToFileURL } from 'node:url';
import type { XNode } from '../dom/x-node.js';
import { fail } from '../errors/fail.js';
import { compileNative, compileToModule } from '../xslt/compiler/index.js';
import type { XsltEngine } from '../xslt/engine.js';
import { compileSaxonToModule } from '../xslt/saxon/index.js';
import { type Config, loadConfig } from './config.js';
import { createEngine } from './create-engine.js';
import { defaultRoots } from './default-roots.js';
import type { SettingFlags } from './flags.js';
import { readInput } from './io/read-input.js';
import { outputPath, writeOutput } from './io/write-output.js';
import { findStylesheet } from './render/plan.js';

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
  const text = compile(createEngine(config, defaultRoots([path])), path, config.backend);
  const declarations = output?.replace(/\.(m?)js$/, '.d.$1ts');
  const others = declarations === undefined ? [] : [{ path: declarations, chunks: [Buffer.from(DECLARATIONS)] }];
  writeOutput({ text, encoding: 'UTF-8' }, output, others);
}

function compile({ loader, environment }: XsltEngine, path: string, backend: Config['backend'] = 'auto'): string {
  const uri = pathToFileURL(path).href;
  if (backend !== 'saxon') {
    const readModule = (href: string, base: string | undefined): XNode => loader.readModule(href, base);
    const principal = readModule(uri, undefined);
    if (backend === 'native' || compileNative(principal, readModule, { auto: true }) !== undefined) {
      return compileToModule(principal, readModule, (href, base) => environment.readDocument(href, base, {}));
    }
  }
  return compileSaxonToModule(loader.read(uri, undefined), loader, environment);
}
