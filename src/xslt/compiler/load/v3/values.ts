// The simple values of attributes in a stylesheet.
import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { expandedName, isNcName, splitQName, XML_NAMESPACE, XMLNS_NAMESPACE } from '../../../../dom/qname.js';
import { trimSpace } from '../../../../dom/white-space.js';
import { XSLT } from '../../../stylesheet-nodes.js';
import { XS } from '../../../types/atomic-types.js';
import type { W3cCode } from '../../../types/raise.js';
import { FN } from '../../../xpath/syntax3.js';
import { refuse } from './refuse.js';
import type { StyleAttribute } from './style-element.js';

export const ERRORS = 'http://www.w3.org/2005/xqt-errors';
/** XSLT 3.0 §5.1.3. */
export const RESERVED_NAMESPACES = [
  ...[XSLT, XML_NAMESPACE, XMLNS_NAMESPACE, ERRORS, XS, `${XS}-instance`],
  ...[FN, `${FN}/math`, `${FN}/map`, `${FN}/array`],
];
export const YES = ['yes', 'true', '1'];
export const BOOLEANS = [...YES, 'no', 'false', '0'];
export const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)$/;

export function refuseValue(attribute: StyleAttribute, permitted: string, code: W3cCode = 'XTSE0020'): never {
  refuse(attribute, code, `${attribute.name} must be ${permitted}, not "${attribute.value}"`);
}

export function booleanIn(attribute: StyleAttribute): boolean {
  const text = trimSpace(attribute.value);
  return BOOLEANS.includes(text) ? YES.includes(text) : refuseValue(attribute, '"yes" or "no"');
}

export function undeclaredPrefix(prefix: string): string {
  return `The prefix "${prefix}" is not declared with xmlns:${prefix}`;
}

/** The parts of an EQName, which is all or part of the attribute. `code` is for a token that is none. */
export function nameParts(
  token: string,
  attribute: StyleAttribute,
  namespaces: NamespaceScope,
  defaultUri = '',
  code: W3cCode = 'XTSE0020',
): [uri: string, local: string] {
  const braced = token.startsWith('Q{') ? /^Q\{([^{}]*)\}(.*)$/.exec(token) : null;
  if (braced !== null && isNcName(braced[2])) return [trimSpace(braced[1]), braced[2]];
  const [prefix, local] = splitQName(token) ?? refuse(attribute, code, `"${token}" in ${attribute.name} is not a name`);
  if (prefix === '') return [defaultUri, local];
  return [namespaces.lookup(prefix) ?? refuse(attribute, 'XTSE0280', undeclaredPrefix(prefix)), local];
}

/** The expanded name of something that a stylesheet defines, which cannot be in a reserved namespace. */
export function ownName(token: string, attribute: StyleAttribute, namespaces: NamespaceScope, code?: W3cCode): string {
  const [uri, local] = nameParts(token, attribute, namespaces, '', code);
  if (uri !== '' && RESERVED_NAMESPACES.includes(uri)) {
    refuse(attribute, 'XTSE0080', `The name "${token}" is in the reserved namespace ${uri}`);
  }
  return expandedName(uri, local);
}

/** The reverse of `expandedName`. */
export function splitKey(key: string): [uri: string, local: string] {
  const end = key.lastIndexOf('}');
  return [end < 0 ? '' : key.slice(1, end), key.slice(end + 1)];
}
