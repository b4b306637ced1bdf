import { fail } from '../../errors/fail.js';
import type { ResolvedLimits } from '../../errors/limits.js';
import { parseJson } from '../../xslt/loader/json.js';
import type { RenderFlags } from '../flags.js';

/** A namespace URI in braces may hold `=` too. */
const ASSIGNMENT = /^((?:\{[^}]*\})?[^={}]+)=([^]*)$/;

/** Rewrites xsltproc's `--stringparam NAME VALUE` and `--param NAME EXPRESSION` as options of one value. */
export function joinParameterPairs(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const [flag, name, value] = args.slice(i, i + 3) as [string, string?, string?];
    if (flag === '--') return [...joined, ...args.slice(i)];
    const isPair = (flag === '--stringparam' || flag === '--param') && name !== undefined && !ASSIGNMENT.test(name);
    if (!isPair || value === undefined) {
      joined.push(flag);
      continue;
    }
    joined.push(flag === '--param' ? `--param-json=${name}=${literalAsJson(name, value)}` : `--param=${name}=${value}`);
    i += 2;
  }
  return joined;
}

function literalAsJson(name: string, expression: string): string {
  const literal = expression.trim();
  if (/^('[^']*'|"[^"]*")$/.test(literal)) return JSON.stringify(literal.slice(1, -1));
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(literal)) return Number(literal).toExponential();
  if (/^(true|false)\(\)$/.test(literal)) return literal.slice(0, -2);
  const forms = 'a number, a quoted string, true() or false()';
  fail('USAGE', `--param NAME VALUE takes ${forms}, and "${expression}" is none. For text, write --param ${name}=TEXT`);
}

export function parseParameters(flags: RenderFlags, limits: ResolvedLimits): Record<string, unknown> {
  const split = (flag: string, assignments: string[] = []): [string, string][] =>
    assignments.map((text) => {
      const [, name, value] = ASSIGNMENT.exec(text) ?? fail('USAGE', `${flag} needs a name and a value: ${text}=VALUE`);
      return [name, value];
    });
  return Object.fromEntries([
    ...split('--param', flags.param),
    ...split('--stringparam', flags.stringparam),
    ...split('--param-json', flags.paramJson).map(([name, json]) => [
      name,
      parseJson(json, { file: `--param-json ${name}`, limits }),
    ]),
  ]);
}
