// What the HTML and XHTML methods make of names (Serialization 3.1 §6, §7.1).
import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { QName } from '../../../../dom/qname.js';
import { markupOf, VOID_IN_XSLT3, XHTML_NAMESPACE } from '../../../../dom/write/name-markup.js';

const OF_HTML5 = [XHTML_NAMESPACE, 'http://www.w3.org/2000/svg', 'http://www.w3.org/1998/Math/MathML'];

const unprefixedNames = new WeakMap<QName, QName>();
const unprefixedScopes = new WeakMap<NamespaceScope, NamespaceScope>();

function kept<Key extends object>(known: WeakMap<Key, Key>, key: Key, make: (key: Key) => Key): Key {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = make(key)));
  return value;
}

/** A name of XHTML without its namespace, since the rules of HTML go by such names. Any other stays as it is. */
export function plainName(name: QName): QName {
  return name.uri === XHTML_NAMESPACE ? (markupOf(name).plainName ??= new QName(name.local)) : name;
}

/** HTML5 knows the elements of XHTML, SVG and MathML only without a prefix. */
export function unprefixedName(name: QName): QName {
  if (name.prefix === '' || !OF_HTML5.includes(name.uri)) return name;
  return kept(unprefixedNames, name, ({ local, uri }) => new QName(local, uri));
}

/** Without those three namespaces. A name that needs one gets it back from the namespace fix-up. */
export function unprefixedScope(scope: NamespaceScope): NamespaceScope {
  // Temporary trees make scopes by the thousand, and most bind nothing else.
  if (scope.bindings().every(([, uri]) => isOfHtml5(uri))) return NamespaceScope.EMPTY;
  return kept(unprefixedScopes, scope, () => NamespaceScope.of(scope.bindings().filter(([, uri]) => !isOfHtml5(uri))));
}

export function isOfHtml5(uri: string): boolean {
  return OF_HTML5.includes(uri);
}

/** `name` is a plain one. Two elements are void that XSLT 1.0 did not know. */
export function isVoid(name: QName): boolean {
  const markup = markupOf(name);
  return markup.isVoid || (markup.needsEvents && VOID_IN_XSLT3.test(name.local));
}

/** Whether a list of expanded names has this element, by the lax comparison of §7.4.3. */
export function isListed(name: QName, list: readonly string[]): boolean {
  const plain = plainName(name);
  if (plain.uri !== '') return list.includes(name.key);
  const local = plain.local.toLowerCase();
  return list.some((key) => key.replace(`{${XHTML_NAMESPACE}}`, '').toLowerCase() === local);
}
