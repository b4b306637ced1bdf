import type { Call } from '../../ir/expression.js';
import { type Code, UNDEFINED } from '../code.js';
import { asType } from '../expressions/values.js';
import type { Site } from '../site.js';

export type EmitCall = (call: Call, at: Site) => Code;

/** The arguments, converted to the types of the parameters. Missing ones are `undefined`. */
export function convertedArguments({ callee, args }: Call, at: Site): Code[] {
  return callee.params.map((type, i) => (i < args.length ? asType(type, args[i], at) : UNDEFINED));
}

/** A function whose code is made of its converted arguments. */
export function inline(code: (args: Code[], at: Site, call: Call) => Code): EmitCall {
  return (call, at) => code(convertedArguments(call, at), at, call);
}
