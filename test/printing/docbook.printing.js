import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findDocbookXsl } from '../../scripts/docbook/stylesheets.js';
import { workspace } from '../cli/workspace.js';
import { imageWidths, png, textOfPdf, textOfRtf } from './readers.js';

const BOOK = `<book><title>Tea</title><chapter><title>Brewing</title><para>Warm the pot.</para>
  <mediaobject><imageobject><imagedata fileref="images/pot.png"/></imageobject></mediaobject></chapter></book>`;

test("the command makes a PDF and an RTF of DocBook's XSL-FO, with the image that lies beside the book", () => {
  const { run, path } = workspace({ 'book/book.xml': BOOK, 'book/images/pot.png': png(31) });
  function make(format) {
    const stylesheet = join(findDocbookXsl(), 'fo/docbook.xsl');
    const { status, stderr } = run([stylesheet, 'book/book.xml', '--format', format, '-o', 'report'], {
      timeout: 100_000,
    });
    expect(status, stderr).toBe(0);
    return readFileSync(path('report'));
  }
  const pdf = make('pdf');
  expect(textOfPdf(pdf)).toMatch(/Table of Contents.*Chapter 1\. Brewing Warm the pot\./);
  expect(imageWidths(pdf)).toEqual([31]);
  expect(textOfRtf(make('rtf'))).toContain('Warm the pot.');
});
