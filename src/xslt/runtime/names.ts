import type { NamespaceScope } from '../../dom/namespace-scope.js';
import { expandedName, intern, isNcName, QName, splitQName, XML_NAMESPACE, XMLNS_NAMESPACE } from '../../dom/qname.js';
import { trimSpace } from '../../dom/white-space.js';
import { fail } from '../../errors/fail.js';
import type { Render } from './render.js';

/**
 * The name that `xsl:element` or `xsl:attribute` asks for (XSLT 1.0 §7.1.2, §7.1.3), or `undefined` if there can
 * be none such.
 */
export function resultName(
  kind: 'element' | 'attribute',
  text: string,
  namespace: string | undefined,
  scope: NamespaceScope,
): QName | undefined {
  const parts = splitQName(text);
  if (parts === undefined || (kind === 'attribute' && text === 'xmlns')) return undefined;
  const [prefix, local] = parts;
  const uri = namespace ?? (kind === 'attribute' && prefix === '' ? '' : scope.lookup(prefix));
  if (uri === undefined || uri === XMLNS_NAMESPACE) return undefined;
  if (uri === XML_NAMESPACE) return new QName(local, uri, 'xml');
  return new QName(local, uri, uri === '' || prefix === 'xml' || prefix === 'xmlns' ? '' : prefix);
}

/**
 * Caches the names that one instruction computes. There are few distinct ones, and making a `QName` costs more than
 * finding one.
 */
export class ComputedNames {
  private readonly known = new Map<string, QName>();

  constructor(
    private readonly kind: 'element' | 'attribute',
    private readonly scope: NamespaceScope,
  ) {}

  /** Without a proper name the node is left out, which is the recovery of XSLT 1.0 §7.1.2 and §7.1.3. */
  get(render: Render, text: string, namespace?: string): QName | undefined {
    let name = this.known.get(text);
    if (name !== undefined && (namespace === undefined || namespace === name.uri)) return name;
    // A slice would keep its whole document alive.
    text = intern(text);
    name = resultName(this.kind, text, namespace && intern(namespace), this.scope);
    if (name === undefined) {
      render.warn(`An ${this.kind} is left out: "${text}" is no name for one, or its prefix is not declared`);
      return undefined;
    }
    if (this.known.size >= 512) this.known.clear();
    if (name.key.length + name.prefix.length < 512) this.known.set(text, name);
    return name;
  }
}

export function isInstructionTarget(text: string): boolean {
  return isNcName(text) && text.toLowerCase() !== 'xml';
}

/** For the functions that take a name as a string. `defaultUri` is that of a name without a prefix. */
export function expandName(text: string, scope: NamespaceScope, defaultUri = ''): string {
  const [prefix, local] = splitQName(trimSpace(text)) ?? fail('INVALID_NAME', `"${text}" is no XML name`);
  const uri = prefix === '' ? defaultUri : scope.lookup(prefix);
  return expandedName(uri ?? fail('UNKNOWN_PREFIX', `The prefix of "${text}" is not declared`), local);
}
