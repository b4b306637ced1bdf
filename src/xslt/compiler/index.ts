import type { XNode } from '../../dom/x-node.js';
import type { Executable } from '../executable.js';
import { unlessRefused } from '../../errors/unless-refused.js';
import { type Compiled, FORMAT_VERSION } from '../runtime/compiled.js';
import { NativeExecutable } from '../runtime/native-executable.js';
import type { Profile } from '../runtime/profile.js';
import * as support from '../runtime/support.js';
import { Dialect, type DialectOptions } from './check/v1/dialect.js';
import { checkDynamicExpression } from './check/v1/expressions.js';
import { checkProgram } from './check/v1/index.js';
import { isForXalan } from './check/v1/instructions/redirect.js';
import { Linker, type LinkOptions, type Runtime, type Watcher } from './emit/linker.js';
import { emitModule } from './emit/module.js';
import { linkOnDemand } from './emit/on-demand.js';
import { analyseProgram } from './infer/index.js';
import type { Program } from './ir/program.js';
import { bottomUp } from './ir/rewrite.js';
import { loadModules, moduleElement, type ReadModule, versionOf } from './load/modules.js';
import { reject } from './load/source.js';
import { lowering } from './lower/v1/index.js';
import { optimiseProgram } from './optimise/index.js';

export interface CompileOptions extends DialectOptions {
  /**
   * Gives up at the first module of version 2.0 or above. For a stylesheet of a browser or of Xalan, it does so only if
   * that also uses, unguarded, something that 1.0 lacks.
   */
  readonly auto?: boolean;
  readonly onWarning?: (text: string) => void;
  readonly profile?: Profile;
  readonly watcher?: Watcher;
  /** Whether the caller can pass parameters to the first template rule, as only `transform()` can. */
  readonly takesTemplateParams?: boolean;
  /** Leaves the optimizations out, for tests that compare both ways. */
  readonly plain?: boolean;
  /**
   * Makes a module that can start only in the default mode. It has the code that `XsltEngine` runs, for comparing
   * builds.
   */
  readonly closed?: boolean;
}

const RUNTIME: Runtime = { support, specifier: 'xslt-view/runtime', format: FORMAT_VERSION };

/** Loads the modules, and gives what takes them through the phases up to the emitter: check, infer, lower, optimise. */
function load(principal: XNode, read: ReadModule, options: CompileOptions): ((isOpen: boolean) => Program) | undefined {
  const module = moduleElement(principal);
  const { auto = false, plain = false } = options;
  const prefers1 = options.asBrowser || options.isProbe || isForXalan(module);
  const declarations = loadModules(module, read, auto && !prefers1);
  if (declarations === undefined) return undefined;
  const mayGiveUp = auto && prefers1 && [{ module }, ...declarations].some((each) => versionOf(each.module) >= 2);
  const dialect = new Dialect(options, declarations, mayGiveUp);
  const check = (): Program => checkProgram(module, declarations, plain, dialect);
  let checked = mayGiveUp ? unlessRefused(check) : check();
  if (checked === undefined || dialect.needsLaterVersion) return undefined;
  for (const warning of dialect.warnings) options.onWarning?.(warning);
  return (isOpen) => {
    // The later phases change the program, so a checked program is used only once.
    const program = checked ?? check();
    checked = undefined;
    program.isOpen = isOpen;
    analyseProgram(program);
    optimiseProgram(program, lowering(program));
    return program;
  };
}

/** An expression that is read at run time may run only once, so it is not optimised. */
function expressionReader(program: Program): LinkOptions['readExpression'] {
  return (text, call) => {
    const expression = checkDynamicExpression(text, call, program);
    return expression && bottomUp(lowering(program)).expression(expression);
  };
}

/** The phases recurse as deep as the stylesheet nests. */
export function guarded<Result>(principal: XNode, compile: () => Result): Result {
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
    const programOf = load(principal, read, options);
    if (programOf === undefined) return undefined;
    const link = (program: Program): Compiled =>
      linkOnDemand(program, {
        runtime: RUNTIME,
        readExpression: expressionReader(program),
        profile: options.profile,
        watcher: options.watcher,
      });
    // The compiler knows less about the parameters of an open program, which can start at any template or mode. So one
    // is compiled only for the renders that need it.
    return new NativeExecutable(link(programOf(false)), () => link(programOf(true)));
  });
}

/** The text of an ES module that imports only `xslt-view/runtime`. */
export function compileToModule(
  principal: XNode,
  read: ReadModule,
  readDocument: ReadModule,
  options: CompileOptions = {},
): string | undefined {
  return guarded(principal, () => {
    const program = load(principal, read, options)?.(!options.closed);
    return program && emitModule(new Linker(program, { runtime: RUNTIME, bundle: readDocument }));
  });
}
