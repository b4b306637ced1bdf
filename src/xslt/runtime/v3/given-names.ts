import { expandedName, isNcName, QName, splitQName } from '../../../dom/qname.js';
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import { trimSpace } from '../../../dom/white-space.js';
import { raise, type W3cCode } from '../../types/raise.js';

/** A name that a stylesheet gives as a string, as `prefix:local` or as `Q{uri}local`. */
export function givenName(given: string, scope: NamespaceScope, code: W3cCode, defaultUri = ''): QName {
  const text = trimSpace(given);
  const braced = /^Q\{([^{}]*)\}(.*)$/.exec(text);
  if (braced !== null && isNcName(braced[2])) return new QName(braced[2], trimSpace(braced[1]));
  const [prefix, local] = splitQName(text) ?? raise(code, `"${text}" is no XML name`);
  const uri = prefix === '' ? defaultUri : scope.lookup(prefix);
  return new QName(local, uri ?? raise(code, `The prefix of "${text}" is not declared`), prefix);
}

/** The same, expanded. */
export function givenKey(given: string, scope: NamespaceScope, code: W3cCode, defaultUri = ''): string {
  const { uri, local } = givenName(given, scope, code, defaultUri);
  return expandedName(uri, local);
}
