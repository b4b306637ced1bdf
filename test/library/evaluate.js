import { expect } from 'vitest';
import { XsltEngine } from '../../src/index.js';

const NAMESPACES = Object.entries({
  xsl: 'http://www.w3.org/1999/XSL/Transform',
  exsl: 'http://exslt.org/common',
  math: 'http://exslt.org/math',
  set: 'http://exslt.org/sets',
  str: 'http://exslt.org/strings',
  date: 'http://exslt.org/dates-and-times',
  regexp: 'http://exslt.org/regular-expressions',
  view: 'urn:xslt-view',
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(' ');

export const SOURCE = '<r><n>3</n><n>1</n><n>3</n><n>2</n><s>a</s><s>ab</s><t>X</t></r>';

/** Runs instructions with the root element as the context, and returns their text. */
export function run(
  body,
  { source = SOURCE, model, declarations = '', params = {}, limits, method = 'text', ...options } = {},
) {
  const declared = Object.keys(params).map((name) => `<xsl:param name="${name}"/>`);
  const stylesheet = new XsltEngine({ limits }).compile(`<xsl:stylesheet version="1.0" ${NAMESPACES}>
    <xsl:output method="${method}"/>${declared.join('')}${declarations}
    <xsl:template match="/*">${body}</xsl:template></xsl:stylesheet>`);
  return model === undefined
    ? stylesheet.transform(source, { params, ...options })
    : stylesheet.render(model, { params, ...options });
}

const select = (expression) => `select="${expression.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}"`;

export const evaluate = (expression, options) => run(`<xsl:value-of ${select(expression)}/>`, options);

/** The string values of a node-set. */
export function values(expression, options) {
  return run(`<xsl:for-each ${select(expression)}><xsl:value-of select="."/>¦</xsl:for-each>`, options)
    .split('¦')
    .slice(0, -1);
}

/** For `toThrow`. */
export function refusal(code, message = /./) {
  return expect.objectContaining({ name: 'XsltViewError', code, message: expect.stringMatching(message) });
}
