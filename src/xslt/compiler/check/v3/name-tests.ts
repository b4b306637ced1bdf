import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { StyleAttribute } from '../../load/v3/style-element.js';
import { refuse } from '../../load/v3/refuse.js';
import { nameParts, undeclaredPrefix } from '../../load/v3/values.js';

/** `null` stands for any. */
export type NameTest = readonly [uri: string | null, local: string | null];

/** `*`, `*:local`, `prefix:*`, `Q{uri}*` or a name. */
export function parseNameTest(token: string, attribute: StyleAttribute, scope: NamespaceScope, uri = ''): NameTest {
  if (token === '*') return [null, null];
  if (/^\*:[^:{]+$/.test(token)) return [null, nameParts(token.slice(2), attribute, scope)[1]];
  if (token.endsWith('}*')) return [nameParts(`${token.slice(0, -1)}_`, attribute, scope)[0], null];
  if (token.endsWith(':*') && token !== ':*') {
    const prefix = token.slice(0, -2);
    return [
      scope.lookup(prefix) ??
        refuse(attribute, attribute.name === 'names' ? 'XTSE0020' : 'XTSE0280', undeclaredPrefix(prefix)),
      null,
    ];
  }
  return nameParts(token, attribute, scope, uri);
}

/** 2 for a name, 0 for `*`, and 1 between. */
export function precisionOf([uri, local]: NameTest): number {
  return Number(uri !== null) + Number(local !== null);
}
