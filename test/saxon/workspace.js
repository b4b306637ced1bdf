import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, vi } from 'vitest';

export const PROJECT = join(import.meta.dirname, '../..');

/** A program that worked when XSLT 3.0 ran on SaxonJS by default must work on both. */
export const BACKENDS = ['saxon', 'auto'];

const NAMESPACES = Object.entries({
  xsl: 'http://www.w3.org/1999/XSL/Transform',
  xs: 'http://www.w3.org/2001/XMLSchema',
  js: 'http://saxonica.com/ns/globalJS',
  ixsl: 'http://saxonica.com/ns/interactiveXSLT',
  app: 'urn:app',
  view: 'urn:xslt-view',
}).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);

/** The body starts on line 1. */
export const sheet = (body) =>
  `<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" ${NAMESPACES.join(' ')}>${body}</xsl:stylesheet>`;

export const textSheet = (body, top = '') =>
  sheet(`${top}<xsl:output method="text"/><xsl:template match="/">${body}</xsl:template>`);

/** A compile takes a second, so one stylesheet holds many cases, and the parameter `case` picks one. */
export function casesSheet(cases, top = '') {
  const branches = Object.entries(cases).map(([name, body]) => `\n<xsl:if test="$case = '${name}'">${body}</xsl:if>`);
  return textSheet(branches.join(''), `${top}<xsl:param name="case"/><xsl:param name="value"/>`);
}

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'xslt-view-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Keeps the tests of a file out of the user's cache. */
export function useOwnCache() {
  vi.stubEnv('XSLT_VIEW_CACHE', folderWith());
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
