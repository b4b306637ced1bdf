import { XsltEngine } from '../../src/index.js';

export const VERSIONS = ['1.0', '3.0'];

export const sheet = (version, body, output = 'method="text"') =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output ${output}/>${body}</xsl:stylesheet>`;
export const compile = (text, options) => new XsltEngine(options).compile(text);
export const atRoot = (body) => `<xsl:template match="/">${body}</xsl:template>`;
export const valueOf = (select) => `<xsl:value-of select="${select}"/>`;
export const forEach = (select, body) => `<xsl:for-each select="${select}">${body}</xsl:for-each>`;
export const apply = (select) => `<xsl:apply-templates select="${select}"/>`;
export const rule = (match, body) => `<xsl:template match="${match}">${body}</xsl:template>`;
export const NAMES = atRoot(forEach('result/rows/item', `${valueOf('name')};`));

export const rowAt = (n) => ({ n, name: `Row <${n}> é`, tags: ['a', 'b'] });
export const rowsOf = (count) => Array.from({ length: count }, (_, n) => rowAt(n));

/** An async iterable that tells how far it has been read, and whether it was closed. */
export function cursor(count, { failsAt, row = rowAt } = {}) {
  const rows = {
    read: 0,
    isClosed: false,
    [Symbol.asyncIterator]: () => rows,
    async next() {
      if (rows.read === failsAt) throw new Error('The connection was lost');
      return rows.read < count ? { value: row(rows.read++) } : { done: true };
    },
    async return() {
      rows.isClosed = true;
      return { done: true };
    },
  };
  return rows;
}

export const bytesOf = async (stream) => Buffer.from(await new Response(stream).arrayBuffer());
export const textOf = async (stream) => (await bytesOf(stream)).toString();
