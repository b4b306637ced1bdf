import { fail } from '../../errors/fail.js';
import type { ResolvedLimits } from '../../errors/limits.js';
import { parseJson } from '../../xslt/loader/json.js';
import type { RenderFlags } from '../flags.js';

/** A namespace URI in braces may hold `=` too. */
export const ASSIGNMENT = /^((?:Q?\{[^}]*\})?[^={}]+)=([^]*)$/;

export function parseParameters({ assignments }: RenderFlags, limits: ResolvedLimits): Record<string, unknown> {
  return Object.fromEntries(
    assignments.map(({ flag, text }) => {
      const [, name, value] = ASSIGNMENT.exec(text) ?? fail('USAGE', `${flag} needs a name and a value: ${text}=VALUE`);
      return [name, flag === '--param-json' ? parseJson(value, { file: `${flag} ${name}`, limits }) : value];
    }),
  );
}
