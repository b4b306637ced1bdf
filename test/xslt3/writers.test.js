import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { holdsWithAnyData, OUTPUTS } from '../xslt/unsafe-pages.js';
import { sheet } from '../xslt/sheet.js';
import { CONTENT, SERIALIZED, writerSheet, XHTML } from './writer-cases.js';

const engine = new XsltEngine({ language: '3.0' });
const compile = (output, body) => engine.compile(writerSheet(output, body));

/** The page, or the code of the error. */
function outcome(output, body, options) {
  try {
    return compile(output, body).transform(undefined, options);
  } catch (error) {
    if (error.code === undefined) throw error;
    return error.code;
  }
}

describe.each([
  ['the page', (body) => body],
  ['a tree', (body) => `<xsl:variable name="tree">${body}</xsl:variable><xsl:copy-of select="$tree"/>`],
  ['a sequence', (body) => `<xsl:variable name="all" as="item()*">${body}</xsl:variable><xsl:sequence select="$all"/>`],
])('written to %s', (_, wrap) => {
  test.each(CONTENT)('%s gives %s', (body, expected) => {
    expect(outcome('omit-xml-declaration="yes"', wrap(body))).toBe(expected);
  });
});

test.each(SERIALIZED)('with <xsl:output %s/>, %s gives %j', (output, body, expected) => {
  expect(outcome(output, body)).toBe(expected);
});

test.each([
  ['doctype-system="a" standalone="yes"', '<a/><a/>', '<a/><a/>'],
  ['', '<html/>', '<html></html>'],
  ['html-version="5"', `<html ${XHTML}/>`, `<html ${XHTML}></html>`],
])('a fragment with <xsl:output %s/> has no prolog', (output, body, expected) => {
  expect(outcome(output, body, { fragment: true })).toBe(expected);
});

test.each([
  ['', [0xff, 0xfe, 0x61, 0]],
  ['byte-order-mark="yes"', [0xff, 0xfe, 0x61, 0]],
  ['byte-order-mark="no"', [0, 0x61]],
])('UTF-16 with <xsl:output %s/> has at most one byte order mark', (output, bytes) => {
  expect([...compile(`method="text" encoding="UTF-16" ${output}`, 'a').transformToBytes(undefined)]).toEqual(bytes);
});

test.each([...OUTPUTS, 'method="xhtml" cdata-section-elements="script style p"', 'method="html" version="4.0"'])(
  'with <xsl:output %s/>, no data changes the elements that a browser finds',
  (output) => {
    const barred = output.includes('"html"') ? '>' : '';
    holdsWithAnyData(output, (declarations) => engine.compile(sheet(declarations, 'version="3.0"')), {
      barred,
      numRuns: 50,
    });
  },
);
