import { type Escape, fillIn } from './interpolate.js';
import type { ParseOption, ResultContext } from './result.js';

/** Fills in the `${path}` of a result's option. */
export type Expand = (text: string, escape?: Escape) => string;

export function parses({ parse }: ParseOption, context: ResultContext): boolean {
  return parse ?? !context.returned;
}

export function expander(options: ParseOption, model: unknown, context: ResultContext): Expand {
  return parses(options, context)
    ? (text, escape) => fillIn(text, model, escape, context.engine?.adapters)
    : (text) => text;
}
