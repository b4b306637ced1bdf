import { stylesheet } from './modules.js';

const PREFIXES = Object.entries({
  map: 'http://www.w3.org/2005/xpath-functions/map',
  array: 'http://www.w3.org/2005/xpath-functions/array',
  err: 'http://www.w3.org/2005/xqt-errors',
  exsl: 'http://exslt.org/common',
  str: 'http://exslt.org/strings',
  set: 'http://exslt.org/sets',
  math: 'http://exslt.org/math',
  view: 'urn:xslt-view',
  app: 'urn:app',
}).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);

/** A stylesheet that writes text, with `body` as its rule for the root. `top` starts on line 1. */
export const view = (body, top = '') =>
  stylesheet(
    `${top}<xsl:output method="text"/><xsl:template match="/">${body}</xsl:template>`,
    `expand-text="yes" ${PREFIXES.join(' ')}`,
  );

/** An `xsl:function` with the parameters of these names. */
export const declared = (name, params, body, attributes = '') =>
  `<xsl:function name="${name}" ${attributes}>${params.map((param) => `<xsl:param name="${param}"/>`).join('')}${body}</xsl:function>`;

export const giving = (select) => `<xsl:sequence select="${select}"/>`;
