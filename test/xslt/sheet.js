import { XsltEngine } from '../../src/index.js';

export const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';

export const sheet = (declarations, attributes = '') =>
  `<xsl:stylesheet ${attributes.includes('version=') ? '' : 'version="1.0"'} ${XSL} ${attributes}>${declarations}</xsl:stylesheet>`;

export const root = (body) => `<xsl:template match="/">${body}</xsl:template>`;

export const TEXT = '<xsl:output method="text"/>';
export const BARE_XML = '<xsl:output method="xml" omit-xml-declaration="yes"/>';

/** An engine that finds modules and documents among `files`, by name. */
export const engineWith = (files = {}, options = {}) =>
  new XsltEngine({ backend: 'native', resolver: (href) => files[href], onMessage() {}, ...options });

export const transform = (stylesheet, source = '<a/>', options) =>
  engineWith().compile(stylesheet).transform(source, options);

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
