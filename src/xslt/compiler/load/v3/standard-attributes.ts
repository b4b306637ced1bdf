// The attributes that any element of a stylesheet may have, and that hold for all inside it (XSLT 3.0 §3.4).
import { entityBaseOf } from '../../../../dom/document-info.js';
import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { XML_NAMESPACE } from '../../../../dom/qname.js';
import { splitAtSpace, trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { isKnownCollation } from '../../../runtime/v3/collations.js';
import { resolveReference } from '../../../runtime/v3/uris.js';
import type { Surroundings } from '../../checked/constructs.js';
import { refuse } from './refuse.js';
import type { Inherited, StyleAttribute } from './style-element.js';
import { booleanIn, DECIMAL, ownName, refuseValue, RESERVED_NAMESPACES, undeclaredPrefix } from './values.js';

const XML_BASE = `@{${XML_NAMESPACE}}base`;

type Reader = (attribute: StyleAttribute, outer: Inherited) => Inherited;

/** `use-when` and `xpath-default-namespace` come before these, since they decide whether the element counts. */
export const STANDARD_ATTRIBUTES = new Map<string, Reader>([
  ['version', readVersion],
  ['expand-text', (attribute, outer) => ({ ...outer, expandsText: booleanIn(attribute) })],
  ['default-collation', readCollation],
  ['default-mode', readMode],
  ['default-validation', readValidation],
  ['exclude-result-prefixes', readExcluded],
  ['extension-element-prefixes', readExtensions],
]);

export function surrounded(outer: Inherited, changes: Partial<Surroundings>): Inherited {
  return { ...outer, surroundings: { ...outer.surroundings, ...changes } };
}

export function resolveAgainst(reference: string, base: string | undefined): string {
  return base === undefined ? reference : resolveReference(reference, base);
}

/** The base URI of a node whose parent has the base URI `outer`. */
export function baseBelow(node: XNode, outer: string | undefined): string | undefined {
  const base = node.documentInfo().entityBases?.get(node) ?? outer;
  const given = node.attributeText(XML_BASE);
  return given === undefined ? base : resolveAgainst(given, base);
}

/** The base URI of what holds the outermost element of a module. The fragment names an embedded module. */
export function baseAround({ parent }: XNode): string | undefined {
  const ancestors = [];
  for (let above = parent; above !== undefined; above = above.parent) ancestors.push(above);
  const base = parent && (entityBaseOf(parent) ?? parent.documentInfo().baseUri);
  return ancestors.reduceRight((outer, node) => baseBelow(node, outer), base?.replace(/#.*/, ''));
}

function readVersion(attribute: StyleAttribute, outer: Inherited): Inherited {
  if (!DECIMAL.test(trimSpace(attribute.value))) refuseValue(attribute, 'a number such as 3.0', 'XTSE0110');
  const version = Number(attribute.value);
  const backwards = version < 2;
  return { ...(backwards === outer.surroundings.backwards ? outer : surrounded(outer, { backwards })), version };
}

function readCollation(attribute: StyleAttribute, outer: Inherited): Inherited {
  const uris = splitAtSpace(attribute.value).map((uri) => resolveAgainst(uri, outer.surroundings.baseUri));
  const collation = uris.find((uri) => isKnownCollation(uri));
  return surrounded(outer, { collation: collation ?? refuseValue(attribute, 'a known collation', 'XTSE0125') });
}

function readMode(attribute: StyleAttribute, outer: Inherited): Inherited {
  const token = trimSpace(attribute.value);
  const defaultMode = token === '#unnamed' ? '' : ownName(token, attribute, outer.surroundings.namespaces);
  return surrounded(outer, { defaultMode });
}

function readValidation(attribute: StyleAttribute, outer: Inherited): Inherited {
  const token = trimSpace(attribute.value);
  if (token === 'preserve' || token === 'strip') return outer;
  refuseValue(attribute, '"preserve" or "strip"', token === 'strict' ? 'XTSE1660' : 'XTSE0020');
}

function readExcluded(attribute: StyleAttribute, outer: Inherited): Inherited {
  const { namespaces } = outer.surroundings;
  const tokens = splitAtSpace(attribute.value);
  if (tokens.length > 1 && tokens.includes('#all')) refuseValue(attribute, 'either "#all" or prefixes');
  const uris = tokens.flatMap((token) =>
    token === '#all'
      ? namespaces.bindings().map(([, uri]) => uri)
      : namespaceOf(token, namespaces, attribute, token === '#default' ? 'XTSE0809' : 'XTSE0808'),
  );
  return { ...outer, excluded: new Set([...outer.excluded, ...uris]) };
}

function readExtensions(attribute: StyleAttribute, outer: Inherited): Inherited {
  const { namespaces } = outer.surroundings;
  const uris = splitAtSpace(attribute.value).map((token) => namespaceOf(token, namespaces, attribute, 'XTSE1430'));
  const reserved = uris.find((uri) => RESERVED_NAMESPACES.includes(uri));
  // The Recommendation calls this error XTSE0085, but the W3C's later tests and other processors have this code.
  if (reserved) refuse(attribute, 'XTSE0800', `The namespace ${reserved} is reserved, and can hold no extensions`);
  const extensions = new Set([...outer.extensions, ...uris]);
  return { ...outer, extensions, excluded: new Set([...outer.excluded, ...uris]) };
}

function namespaceOf(token: string, scope: NamespaceScope, attribute: StyleAttribute, code: `XTSE${string}`): string {
  if (token !== '#default') return scope.lookup(token) ?? refuse(attribute, code, undeclaredPrefix(token));
  return scope.defaultUri || refuse(attribute, code, `${attribute.name} has #default, but no xmlns="…" is in force`);
}
