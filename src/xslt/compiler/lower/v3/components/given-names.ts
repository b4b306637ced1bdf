import { XsltViewError } from '../../../../../errors/xslt-view-error.js';
import { givenKey } from '../../../../runtime/v3/given-names.js';
import type { W3cCode } from '../../../../types/raise.js';
import { binary, literal } from '../../../ir/build.js';
import { block, conditional, declare, invoke, scopeConstant } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE, literalText } from '../../../ir/expression.js';
import type { Scope } from '../scope.js';
import { toText } from '../values/forms.js';
import type { Typed } from '../values/typed.js';

/** The expanded form of a name that is given as a string, if that is a proper literal. */
export function literalKey(name: Expression, { surroundings }: Scope, defaultUri = ''): string | undefined {
  const text = literalText(name);
  try {
    return text === undefined ? undefined : givenKey(text, surroundings.namespaces, 'XTDE', defaultUri);
  } catch (error) {
    if (error instanceof XsltViewError) return undefined;
    throw error;
  }
}

/** The code for the declaration of a name that is given as a string, chosen now or at run time. */
export function byGivenName<Thing>(
  name: Typed,
  things: ReadonlyMap<string, Thing>,
  what: string,
  code: W3cCode,
  scope: Scope,
  codeOf: (thing: Thing) => Expression,
): Expression {
  const text = toText(name);
  const known = literalKey(text, scope);
  if (known !== undefined && things.has(known)) return codeOf(things.get(known)!);
  const [declaration, key] = declare(
    'name',
    scope.source,
    invoke('givenKey', 'string', [text, scopeConstant(scope.surroundings.namespaces), code]),
  );
  let chosen = invoke('failOnName', 'item', [code, what, key], IMPURE);
  if (known === undefined) {
    for (const [each, thing] of things)
      chosen = conditional(binary('=', key, literal(each)), codeOf(thing), chosen, 'item');
  }
  return block([declaration], chosen);
}
