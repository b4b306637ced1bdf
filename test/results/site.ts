import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect } from 'vitest';
import type { Reply } from '../../src/index.js';

/** A stylesheet whose one template has `body`. */
export const sheet = (body: string, top = '', version = '1.0') =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${top}` +
  `<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;

export const textSheet = (select: string) => sheet(`<xsl:value-of select="${select}"/>`, '<xsl:output method="text"/>');

/** Writes files into a folder `root` that lasts as long as the test file. A name may start with `../`. */
export function site(files: Record<string, string | Uint8Array>) {
  const parent = mkdtempSync(join(tmpdir(), 'xslt-view-'));
  afterAll(() => rmSync(parent, { recursive: true }));
  const root = join(parent, 'root');
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, write };
}

export const bytesOf = async (reply: Reply) => Buffer.from(await new Response(reply.body).arrayBuffer());

export const coded = (code: string, text = '') =>
  expect.objectContaining({ name: 'XsltViewError', code, message: expect.stringContaining(text) });
