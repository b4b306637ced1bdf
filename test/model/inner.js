import { AdapterFactory, toXml } from '../../src/index.js';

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
