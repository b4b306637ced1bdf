// The names that `xsl:element` and `xsl:attribute` compute (XSLT 3.0 §11.2, §11.3).
import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { QName, splitQName, XML_NAMESPACE, XMLNS_NAMESPACE } from '../../../../dom/qname.js';
import { trimSpace } from '../../../../dom/white-space.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import { remember } from '../../format/remember.js';

type Kind = 'element' | 'attribute';

/** The name, or the error that it is. */
export function constructedName(
  kind: Kind,
  given: string,
  namespace: string | undefined,
  scope: NamespaceScope,
): QName | [W3cCode, string] {
  const isElement = kind === 'element';
  const text = trimSpace(given);
  const parts = splitQName(text);
  if (parts === undefined) return [isElement ? 'XTDE0820' : 'XTDE0850', `"${text}" is no name for an ${kind}`];
  const [prefix, local] = parts;
  if (!isElement && text === 'xmlns' && namespace === undefined)
    return ['XTDE0855', 'An attribute cannot be named xmlns. Use xsl:namespace'];
  const uri = namespace ?? (!isElement && prefix === '' ? '' : scope.lookup(prefix));
  if (uri === undefined) return [isElement ? 'XTDE0830' : 'XTDE0860', `The prefix of "${text}" is not declared`];
  if (uri === XMLNS_NAMESPACE)
    return [isElement ? 'XTDE0835' : 'XTDE0865', `An ${kind} cannot be in the namespace ${uri}`];
  if (uri === XML_NAMESPACE) return new QName(local, uri, 'xml');
  return new QName(local, uri, uri === '' || prefix === 'xml' || prefix === 'xmlns' ? '' : prefix);
}

export interface NameMaker {
  readonly kind: Kind;
  readonly scope: NamespaceScope;
  /** Few names differ, and making a `QName` costs more than finding one. */
  readonly known: Map<string, QName>;
}

/** `_hasNamespace` keeps the makers of instructions with and without that attribute apart. */
export function nameMaker(kind: Kind, scope: NamespaceScope, _hasNamespace: boolean): NameMaker {
  return { kind, scope, known: new Map() };
}

export function madeName({ kind, scope, known }: NameMaker, text: string, namespace?: string): QName {
  const found = known.get(text);
  if (found !== undefined && (namespace === undefined || namespace === found.uri)) return found;
  return remember(known, text, (own) => {
    const name = constructedName(kind, own, namespace, scope);
    return Array.isArray(name) ? raise(...name) : name;
  });
}
