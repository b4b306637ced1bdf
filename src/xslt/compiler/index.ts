import type { XNode } from '../../dom/x-node.js';
import type { Executable } from '../executable.js';
import { FORMAT_VERSION } from '../runtime/compiled.js';
import { NativeExecutable } from '../runtime/native-executable.js';
import type { Profile } from '../runtime/profile.js';
import * as support from '../runtime/support.js';
import { checkDynamicExpression } from './check/v1/expressions.js';
import { checkProgram } from './check/v1/index.js';
import { Linker, type LinkOptions, type Runtime } from './emit/linker.js';
import { emitModule } from './emit/module.js';
import { linkOnDemand } from './emit/on-demand.js';
import { analyseProgram } from './infer/index.js';
import type { Program } from './ir/program.js';
import { bottomUp } from './ir/rewrite.js';
import { loadModules, moduleElement, type ReadModule } from './load/modules.js';
import { reject } from './load/source.js';
import { lowering } from './lower/v1/index.js';
import { optimiseProgram } from './optimise/index.js';

export interface CompileOptions {
  /** Gives up at the first module of version 2.0 or above. */
  readonly auto?: boolean;
  readonly profile?: Profile;
  /** Leaves the optimizations out, for tests that compare both ways. */
  readonly plain?: boolean;
}

const RUNTIME: Runtime = { support, specifier: 'xslt-view/runtime', format: FORMAT_VERSION };

/** The phases before code is written: load, check, infer, lower, optimise. */
function readProgram(
  principal: XNode,
  read: ReadModule,
  { auto = false, plain = false }: CompileOptions,
): Program | undefined {
  const module = moduleElement(principal);
  const declarations = loadModules(module, read, auto);
  if (declarations === undefined) return undefined;
  const program = checkProgram(module, declarations, plain);
  analyseProgram(program);
  optimiseProgram(program, lowering(program));
  return program;
}

/** An expression that is read at run time may run only once, so it is not optimised. */
function expressionReader(program: Program): LinkOptions['readExpression'] {
  return (text, call) => {
    const expression = checkDynamicExpression(text, call, program);
    return expression && bottomUp(lowering(program)).expression(expression);
  };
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
    const link = { runtime: RUNTIME, readExpression: expressionReader(program), profile: options.profile };
    return new NativeExecutable(linkOnDemand(program, link));
  });
}

/** The text of an ES module that imports only `xslt-view/runtime`. */
export function compileToModule(principal: XNode, read: ReadModule, readDocument: ReadModule): string {
  return guarded(principal, () =>
    emitModule(new Linker(readProgram(principal, read, {})!, { runtime: RUNTIME, bundle: readDocument })),
  );
}
