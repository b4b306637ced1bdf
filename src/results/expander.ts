import { interpolate } from '../xslt/interpolate.js';
import type { ParseOption, ResultContext } from './result.js';

/** Fills in the `${path}` of a result's option. `escape` gets each value, and the text that precedes it. */
export type Expand = (text: string, escape?: (value: string, path: string, before: string) => string) => string;

export function parses({ parse }: ParseOption, context: ResultContext): boolean {
  return parse ?? !context.returned;
}

export function expander(options: ParseOption, model: unknown, context: ResultContext): Expand {
  return parses(options, context) ? (text, escape) => interpolate(text, model, escape) : (text) => text;
}
