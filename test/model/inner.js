import { AdapterFactory, toXml, XsltEngine } from '../../src/index.js';

/** The XML of a value without its root element. `adapters` is a factory or the options of one. */
export function inner(value, adapters = {}) {
  if (!(adapters instanceof AdapterFactory)) adapters = new AdapterFactory(adapters);
  return toXml(value, { adapters }).replace(/^<result\/>$|^<result>|<\/result>$/g, '');
}

export function factoryWith(type, adapter, options) {
  const factory = new AdapterFactory(options);
  factory.registerAdapterType(type, adapter);
  return factory;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

export const sheet = (body, top = '') =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${top}` +
  `<xsl:output omit-xml-declaration="yes"/><xsl:template match="/result">${body}</xsl:template></xsl:stylesheet>`;

/** From its second model on, a stylesheet reads through generated functions. A test of a render should try both. */
export const READERS = ['general', 'generated'];

/** A stylesheet whose next render uses that kind of reader. */
export function viewWith(readers, source, options) {
  const view = new XsltEngine(options).compile(source);
  if (readers === 'generated') view.render(null, { rootName: 'nothing' });
  return view;
}

/** The XML that a stylesheet sees for the property `p` of a record. */
export function rendered(readers, p, adapters) {
  const body =
    '<xsl:for-each select="l/item"><xsl:for-each select="p"><xsl:copy-of select="."/></xsl:for-each></xsl:for-each>';
  return viewWith(readers, sheet(body), { adapters }).render({ l: [{ p }] });
}
