import { type Escape, fillIn, pathSegment } from './interpolate.js';
import type { ParseOption, ResultContext } from './result.js';

/** Fills in the `${path}` and the `{1}` of a result's option. */
export type Expand = (text: string, escape?: Escape) => string;

export function parses({ parse }: ParseOption, context: ResultContext): boolean {
  return parse ?? !context.returned;
}

/**
 * What a wildcard matched comes from the URL, so it is escaped as a value of the model is, and is never searched for
 * placeholders. Only the slashes that `**` matched stay as they are.
 */
function escapeMatch(match: string, placeholder: string, before: string, escape: Escape): string {
  if (match === '' && escape === pathSegment) return '';
  return match.split('/').reduce((made, segment, i) => {
    const lead = i === 0 ? made : `${made}/`;
    return lead + escape(segment, placeholder, before + lead);
  }, '');
}

export function expander(options: ParseOption, model: unknown, context: ResultContext): Expand {
  const { engine, returned } = context;
  const wildcards = returned ? undefined : context.wildcards;
  const fromModel: Expand = parses(options, context)
    ? (text, escape) => fillIn(text, model, escape, engine?.adapters)
    : (text) => text;
  if (wildcards === undefined) return fromModel;
  return (text, escape = String) =>
    text.split(/(?<!\$)(\{\d\})/).reduce((made, part, i) => {
      if (i % 2 === 0) return made + fromModel(part, (value, path, before) => escape(value, path, made + before));
      const match = wildcards[Number(part[1])];
      return made + (match === undefined ? part : escapeMatch(match, part, made, escape));
    }, '');
}
