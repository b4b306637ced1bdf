import { describe, expect, test } from 'vitest';
import { NODE_SETS, SOURCE, VALUES } from './cases/expressions.js';
import { root, sheet, TEXT, transform } from './sheet.js';

const quoted = (expression) => expression.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const run = (body) => transform(sheet(TEXT + root(body), 'xmlns:p="urn:p"'), SOURCE);
const show =
  '<xsl:if test="position() > 1"><xsl:text> </xsl:text></xsl:if><xsl:value-of select="@id | self::node()[not(@id)]"/>';

describe.each(NODE_SETS)('%s', (path, expected) => {
  const nodes = expected.split(' ').filter(Boolean);

  test('selects its nodes in document order', () => {
    expect(run(`<xsl:for-each select="${quoted(path)}">${show}</xsl:for-each>`)).toBe(expected);
  });

  test('gives the same count, truth and first node', () => {
    const summary = `concat(count(${path}), boolean(${path}), string(${path}) = string((${path})[1]))`;
    expect(run(`<xsl:value-of select="${quoted(summary)}"/>`)).toBe(`${nodes.length}${nodes.length > 0}true`);
  });
});

test.each(VALUES)('%s is "%s"', (expression, expected) => {
  expect(run(`<xsl:value-of select="${quoted(expression)}"/>`)).toBe(expected);
});
