import { QName } from '../../../../dom/qname.js';
import { XSLT } from '../../../stylesheet-nodes.js';
import { isAtomicName, XS } from '../../../types/atomic-types.js';
import { boxQName, type Sequence } from '../../xdm/items.js';
import { givenName } from '../given-names.js';
import type { StaticContext } from '../static-context.js';

/** XSLT 3.0 §20.4.4. */
const PROPERTIES: Readonly<Record<string, string>> = {
  version: '3.0',
  vendor: 'xslt-view',
  'vendor-url': 'https://www.npmjs.com/package/xslt-view',
  'product-name': 'xslt-view',
  'product-version': '0.1',
  'is-schema-aware': 'no',
  'supports-serialization': 'yes',
  'supports-backwards-compatibility': 'yes',
  'supports-namespace-axis': 'yes',
  'supports-streaming': 'no',
  'supports-dynamic-evaluation': 'yes',
  'supports-higher-order-functions': 'yes',
  'xpath-version': '3.1',
  'xsd-version': '1.1',
};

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

/** Streamable stylesheets run, but nothing is read as a stream. */
export function isStreamAvailable(): boolean {
  return false;
}
