import type { XNode } from '../../dom/x-node.js';
import type { Executable } from '../executable.js';
import { NativeExecutable } from '../runtime/native-executable.js';
import type { Profile } from '../runtime/profile.js';
import { analyseProgram } from './infer/index.js';
import { checkProgram } from './check/v1/index.js';
import { Linker } from './emit/linker.js';
import { emitModule } from './emit/module.js';
import { linkOnDemand } from './emit/on-demand.js';
import { loadModules, moduleElement, type ReadModule } from './load/modules.js';
import { reject } from './load/source.js';
import type { Program } from './ir/program.js';

export interface CompileOptions {
  /** Gives up at the first module of version 2.0 or above. */
  readonly auto?: boolean;
  readonly profile?: Profile;
  /** Leaves the optimizations out, for tests that compare both ways. */
  readonly plain?: boolean;
}

/** The phases before code is written: load, check, analyse. */
function readProgram(
  principal: XNode,
  read: ReadModule,
  { auto = false, plain = false }: CompileOptions,
): Program | undefined {
  const module = moduleElement(principal);
  const declarations = loadModules(module, read, auto);
  const program = declarations && checkProgram(module, declarations, plain);
  if (program !== undefined) analyseProgram(program);
  return program;
}

/** The phases recurse as deep as the stylesheet nests. */
function guarded<Result>(principal: XNode, compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    reject(
      moduleElement(principal),
      'LIMIT_EXCEEDED',
      'The stylesheet nests too deep to compile, before limits.depth is reached',
    );
  }
}

export function compileNative(
  principal: XNode,
  read: ReadModule,
  options: CompileOptions = {},
): Executable | undefined {
  return guarded(principal, () => {
    const program = readProgram(principal, read, options);
    if (program === undefined) return undefined;
    return new NativeExecutable(linkOnDemand(program, options.profile));
  });
}

/** The text of an ES module that imports only `xslt-view/runtime`. */
export function compileToModule(principal: XNode, read: ReadModule, readDocument: ReadModule): string {
  return guarded(principal, () => emitModule(new Linker(readProgram(principal, read, {})!, { bundle: readDocument })));
}
