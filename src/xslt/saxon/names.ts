import type { NamespaceScope } from '../../dom/namespace-scope.js';

export const IXSL = 'http://saxonica.com/ns/interactiveXSLT';

/** The release whose undocumented hooks were tried. */
export const SAXON_VERSION = '2.7.0';

export const OWN_NAMESPACE = 'urn:xslt-view';

/** The start of the names that are added to a stylesheet. */
export const OWN = `Q{${OWN_NAMESPACE}}`;

/** The parameter that holds the one JavaScript function that a stylesheet may call. */
export const HOST = `${OWN}host`;

/** The base of the URIs that we make up. Nothing is ever stored under one. */
export const OWN_BASE = 'xslt-view://own/';

/** This is not an XML character, so no data contains it. It marks places in the output, and is removed at the end. */
export const MARK = '\uFFFF';

/** Text that has `MARK` before each of these can start no end tag, comment or processing instruction. */
export const MARKED = ['/', '!', '?'];

/** A name as `Q{uri}local`, which is how a compiled stylesheet has it. `undefined` if the prefix is not bound. */
export function toEqName(name: string, scope: NamespaceScope, defaultUri = ''): string | undefined {
  if (name.startsWith('Q{')) return name;
  const colon = name.indexOf(':');
  const uri = colon < 0 ? defaultUri : scope.lookup(name.slice(0, colon));
  return uri === undefined ? undefined : `Q{${uri}}${name.slice(colon + 1)}`;
}
