import { type Code, js, UNDEFINED } from '../emit/code.js';
import { asType } from '../emit/expressions/values.js';
import type { Site } from '../emit/site.js';
import { type Call, IMPURE } from '../ir/expression.js';
import type { Signature, StaticType } from './signature.js';

/** A function that an expression can call: what the checker must know of it, and the code for a call. */
export interface Callee {
  readonly params: readonly StaticType[];
  /** How many arguments must be given; all, if left out. */
  readonly required?: number;
  readonly variadic?: boolean;
  /** Without an argument, it gets the context node. */
  readonly defaultsToContext?: boolean;
  readonly returns: StaticType;
  /** What the value depends on beside the arguments: see `tree/expression.ts`. */
  readonly uses?: number;
  /** It runs templates or functions of the stylesheet. */
  readonly nests?: boolean;
  emit(call: Call, at: Site): Code;
}

export type Traits = Partial<Omit<Callee, 'params' | 'returns' | 'emit'>>;

export const ON_CONTEXT: Traits = { required: 0, defaultsToContext: true };

/** A function whose code is made of its arguments, once they have been converted. Missing ones are `undefined`. */
export function inline(
  params: readonly StaticType[],
  returns: StaticType,
  code: (args: Code[], at: Site, call: Call) => Code,
  traits?: Traits,
): Callee {
  const convert = (call: Call, at: Site): Code[] =>
    params.map((type, i) => (i < call.args.length ? asType(type, call.args[i], at) : UNDEFINED));
  return { params, returns, ...traits, emit: (call, at) => code(convert(call, at), at, call) };
}

export function fromSignature({ call, params, required, returns, budget, impure }: Signature, traits?: Traits): Callee {
  // A new node has an identity of its own, which a reused result would not have.
  const uses = impure || (budget && (returns === 'node-set' || returns === 'any')) ? IMPURE : 0;
  const code = (args: Code[], { f }: Site): Code => f.call(call, ...(budget ? [js`c.budget`] : []), ...args);
  return inline(params, returns, code, { required, uses, ...traits });
}
