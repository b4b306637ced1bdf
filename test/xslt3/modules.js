import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { XsltEngine } from '../../src/index.js';
import { XSL } from '../xslt/sheet.js';

const PREFIXES = `${XSL} xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:f"`;

const outermost =
  (name) =>
  (declarations, attributes = '') =>
    `<xsl:${name} ${/(^| )version=/.test(attributes) ? '' : 'version="3.0"'} ${PREFIXES} ${attributes}>${declarations}</xsl:${name}>`;

export const stylesheet = outermost('stylesheet');
export const packaged = outermost('package');
export const main = (body) => `<xsl:template name="xsl:initial-template" visibility="public">${body}</xsl:template>`;

/** Runs `main.xsl` among these files, of which those that end in `.pkg` are packages. Gives the text of the result. */
export function runFiles(files, options = {}) {
  const root = mkdtempSync(join(tmpdir(), 'xslt-view-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
    const packages = Object.keys(files).filter((name) => name.endsWith('.pkg'));
    const engine = new XsltEngine({ root, language: '3.0', packages, ...options });
    return engine.load('main.xsl').transform(undefined, { output: { method: 'text' } });
  } finally {
    rmSync(root, { recursive: true });
  }
}
