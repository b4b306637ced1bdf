import type { Callee, Intrinsic, RuntimeName, StaticType, Traits } from '../../ir/callee.js';
import { IMPURE } from '../../ir/expression.js';

/** A function that is one call into the runtime. The compiler checks the arity and converts the arguments. */
export interface Signature {
  /** The export of `runtime/support.ts` to call. */
  readonly call: RuntimeName;
  readonly params: readonly Exclude<StaticType, 'fragment'>[];
  /** How many arguments must be given; all, if left out. The others arrive as `undefined`. */
  readonly required?: number;
  readonly returns: StaticType;
  /** The render's `Budget` comes first: for functions that make nodes, grow strings or can run long. */
  readonly budget?: boolean;
  /** The `Render` comes first: for functions that follow its options. */
  readonly render?: boolean;
  /** Two calls with the same arguments can differ, so no result may be reused within a render. */
  readonly impure?: boolean;
}

export const ON_CONTEXT: Traits = { required: 0, defaultsToContext: true };

export function fromSignature({ impure, ...signature }: Signature, traits?: Traits): Callee {
  const { budget, returns } = signature;
  // A new node has an identity of its own, which a reused result would not have.
  const uses = impure || (budget && (returns === 'node-set' || returns === 'any')) ? IMPURE : 0;
  return { kind: 'runtime', ...signature, uses, ...traits };
}

export function intrinsic(
  name: Intrinsic,
  params: readonly StaticType[],
  returns: StaticType,
  traits?: Traits,
): Callee {
  return { kind: 'intrinsic', intrinsic: name, params, returns, ...traits };
}
