import type { XNode } from '../../dom/x-node.js';
import type { Environment } from '../environment.js';
import type { Executable } from '../executable.js';
import type { Loader } from '../loader/loader.js';
import { compile, compileAsync } from './compile/compile.js';
import { handedFunctions } from './compile/function-names.js';
import { ModuleSet } from './compile/module-set.js';
import { loadSaxon } from './packages.js';
import { SaxonExecutable } from './run/saxon-executable.js';
import type { SefNode } from './sef.js';

export { compileEvents } from './compile/compile.js';
export { compileSaxonToModule } from './compile/to-module.js';

function modulesOf(principal: XNode, loader: Loader, { functions }: Environment): ModuleSet {
  return new ModuleSet(principal, loader, () => handedFunctions(functions));
}

function toExecutable(sef: SefNode, modules: ModuleSet, loader: Loader): Executable {
  return new SaxonExecutable(loadSaxon(), {
    sef,
    place: (line) => modules.place(line),
    open(href, base) {
      const { content, uri, file } = modules.read(href, base);
      return { text: loader.decodeText(content, file), parse: (options) => loader.parse(content, uri, options) };
    },
  });
}

export function compileSaxon(principal: XNode, loader: Loader, environment: Environment): Executable {
  const modules = modulesOf(principal, loader, environment);
  return toExecutable(compile(modules), modules, loader);
}

export async function compileSaxonAsync(
  principal: XNode,
  loader: Loader,
  environment: Environment,
): Promise<Executable> {
  const modules = modulesOf(principal, loader, environment);
  return toExecutable(await compileAsync(modules), modules, loader);
}
