import type * as runtime from '../../runtime/support.js';

/** What is known of a value before it is computed. `any` is decided at run time. */
export type StaticType = 'string' | 'number' | 'boolean' | 'node-set' | 'fragment' | 'any';

/** A function that is one call into the runtime. The compiler checks the arity and converts the arguments. */
export interface Signature {
  /** The export of `runtime/support.ts` to call. */
  readonly call: keyof typeof runtime;
  readonly params: readonly Exclude<StaticType, 'fragment'>[];
  /** How many arguments must be given; all, if left out. The others arrive as `undefined`. */
  readonly required?: number;
  readonly returns: StaticType;
  /** The render's `Budget` comes first: for functions that make nodes, grow strings or can run long. */
  readonly budget?: boolean;
  /** Two calls with the same arguments can differ, so no result may be reused within a render. */
  readonly impure?: boolean;
}
