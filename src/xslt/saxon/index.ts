import type { XNode } from '../../dom/x-node.js';
import type { Environment } from '../environment.js';
import type { Executable } from '../executable.js';
import type { Loader } from '../loader/loader.js';
import { compile, compileAsync } from './compile/compile.js';
import { handedFunctions } from './compile/function-names.js';
import { ModuleSet, readText } from './compile/module-set.js';
import { toModule } from './compile/to-module.js';
import { loadSaxon } from './packages.js';
import { SaxonExecutable } from './run/saxon-executable.js';
import type { SefNode } from './sef.js';

export { compileEvents } from './compile/compile.js';

/** The stylesheet that a compile starts from. */
export interface Principal {
  uri?: string;
  file?: string;
  content: string | Uint8Array | XNode;
}

function parsed({ content, uri }: Principal, loader: Loader): XNode {
  return typeof content === 'string' || ArrayBuffer.isView(content) ? loader.parseModule(content, uri) : content;
}

function modulesOf(principal: Principal, loader: Loader, { functions }: Environment): ModuleSet {
  return new ModuleSet(parsed(principal, loader), loader, () => handedFunctions(functions));
}

function toExecutable(sef: SefNode, modules: ModuleSet, loader: Loader): Executable {
  return new SaxonExecutable(loadSaxon(), {
    sef,
    place: (line) => modules.place(line),
    open(href, base) {
      const { content, uri, file } = modules.read(href, base);
      return { text: readText(content, file, loader), parse: (options) => loader.parse(content, uri, options) };
    },
  });
}

export function compileSaxon(principal: Principal, loader: Loader, environment: Environment): Executable {
  const modules = modulesOf(principal, loader, environment);
  return toExecutable(compile(modules), modules, loader);
}

export async function compileSaxonAsync(
  principal: Principal,
  loader: Loader,
  environment: Environment,
): Promise<Executable> {
  const modules = modulesOf(principal, loader, environment);
  return toExecutable(await compileAsync(modules), modules, loader);
}

/** The text of an ES module that runs the stylesheet with no compile. */
export function compileSaxonToModule(principal: Principal, loader: Loader, environment: Environment): string {
  return toModule(parsed(principal, loader), loader, environment.functions);
}
