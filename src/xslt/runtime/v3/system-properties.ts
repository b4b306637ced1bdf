/** XSLT 3.0 §20.4.4. */
export const PROPERTIES: Readonly<Record<string, string>> = {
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
