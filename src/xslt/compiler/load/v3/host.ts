import type { XNode } from '../../../../dom/x-node.js';
import type { Budget } from '../../../../errors/budget.js';
import type { Environment } from '../../../environment.js';
import type { ReadModule } from '../modules.js';

/** What the compiler needs from its caller to load a stylesheet by the rules of XSLT 3.0. */
export interface CompileHost {
  readonly readModule: ReadModule;
  /** Parses the files of the option `packages`. It is called only if the stylesheet uses a package. */
  readPackages(): readonly XNode[];
  /** As the user gave them. A name is `local`, `Q{uri}local` or `{uri}local`. */
  readonly staticParams: Readonly<Record<string, unknown>>;
  /** For the expressions that run while the stylesheet loads, and for the names of the user's functions. */
  readonly environment: Environment;
  /** For a precompiled module, which gets its `functions` later: one that is not declared is taken to be among them. */
  readonly assumesFunctions?: boolean;
  /** That of the render for which `transform()` compiles. */
  readonly budget?: Budget;
  /** A host like this one, and the list of what it reads, which tells later whether any of that has changed. */
  recording?(): { host: CompileHost; list: { close(): void; isFresh(): boolean } };
}
