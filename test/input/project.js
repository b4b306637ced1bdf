import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const sheet = (top, attributes = '') =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" ${attributes}>${top}</xsl:stylesheet>`;
export const page = (body, top = '') => sheet(`${top}<xsl:template match="/">${body}</xsl:template>`);
export const textPage = (body, top = '') => page(body, `${top}<xsl:output method="text"/>`);
export const valueOf = (expression) => `<xsl:value-of select="${expression}"/>`;

/** A folder for one test. `root` lies in it, so `../` names a file outside. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'input-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const root = join(folder, 'root');
  mkdirSync(root);
  const write = (name, content) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, write, path: (name) => join(root, name) };
}
