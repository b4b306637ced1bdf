import { QName } from '../../../../dom/qname.js';
import { XSLT } from '../../../stylesheet-nodes.js';
import { isAtomicName, XS } from '../../../types/atomic-types.js';
import { boxQName, type Sequence } from '../../xdm/items.js';
import { givenName } from '../given-names.js';
import type { StaticContext } from '../static-context.js';
import { PROPERTIES } from '../system-properties.js';

const OTHER_TYPES = ['anyType', 'anySimpleType', 'untyped', 'numeric', 'error', 'NMTOKENS', 'IDREFS', 'ENTITIES'];

export function systemProperty({ namespaces }: StaticContext, name: string): string {
  const { uri, local } = givenName(name, namespaces, 'XTDE1390');
  return uri === XSLT && Object.hasOwn(PROPERTIES, local) ? PROPERTIES[local] : '';
}

export function systemPropertyNames(): Sequence {
  return Object.keys(PROPERTIES).map((local) => boxQName(new QName(local, XSLT, 'xsl')));
}

export function isTypeAvailable({ namespaces, elementNamespace }: StaticContext, name: string): boolean {
  const { uri, local } = givenName(name, namespaces, 'XTDE1428', elementNamespace);
  return uri === XS && (isAtomicName(local) || OTHER_TYPES.includes(local));
}
