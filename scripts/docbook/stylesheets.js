import { existsSync } from 'node:fs';
import { idRenamer } from '../canonical.js';

/** What `generate-id()` returns, in libxslt and here. No word of the book looks like it. */
const GENERATED_ID = /\bid[a-z]?\d[a-z\d]*/g;

/** The folder of the DocBook XSL stylesheets. */
export function findDocbookXsl() {
  const folder = process.env.DOCBOOK_XSL ?? '/usr/share/xml/docbook/stylesheet/docbook-xsl';
  if (!existsSync(folder)) throw new Error(`${folder} is missing: install docbook-xsl, or set DOCBOOK_XSL`);
  return folder;
}

/** Options for `difference` that hold for all the files of one run. */
export const apartFromGeneratedIds = () => ({
  renameActual: idRenamer(GENERATED_ID),
  renameExpected: idRenamer(GENERATED_ID),
});
