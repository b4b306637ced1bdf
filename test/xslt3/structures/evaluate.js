import { XsltEngine } from '../../../src/index.js';

const FN = 'http://www.w3.org/2005/xpath-functions';

export const stylesheet = (select, top = '') => `
  <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:app="urn:app"
      xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="${FN}/map" xmlns:array="${FN}/array"
      xmlns:err="http://www.w3.org/2005/xqt-errors" xmlns:view="urn:xslt-view">
    <xsl:output method="text"/>${top}
    <xsl:template match="/">
      <xsl:value-of select="${select.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`)}"/>
    </xsl:template>
  </xsl:stylesheet>`;

/** The items of an expression, joined by spaces, or else the code of its error. */
export function evaluate(select, { top, source = '<a/>', params, ...options } = {}) {
  try {
    const view = new XsltEngine({ language: '3.0', ...options }).compile(stylesheet(select, top));
    return view.transform(source, { params });
  } catch (error) {
    if (error.name !== 'XsltViewError') throw error;
    return error.code;
  }
}
