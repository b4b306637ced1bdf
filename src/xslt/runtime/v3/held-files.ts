// The files that a precompiled module holds, in place of a file system.
import type { StripTest, XNode } from '../../../dom/x-node.js';
import { raise, type W3cCode } from '../../types/raise.js';
import type { HeldFile } from '../compiled.js';
import type { Render3 } from './render.js';

/** A file is read as XML, or as text. */
export type HeldKind = 'document' | { readonly encoding: string | undefined };

/** Stored modules have these keys, so their form cannot change. */
export function heldKey(kind: HeldKind, href: string, base: string | undefined): string {
  return `${kind === 'document' ? kind : `text:${kind.encoding ?? ''}`} ${base ?? ''} ${href}`;
}

function heldFile(
  c: Render3,
  kind: HeldKind,
  href: string,
  base: string | undefined,
  code: W3cCode,
): HeldFile | undefined {
  const file = c.compiled.held?.get(heldKey(kind, href, base));
  if (file === undefined || file.text !== undefined || file.build !== undefined) return file;
  raise(code, `"${href}" could not be read when the stylesheet was precompiled`);
}

export function heldText(c: Render3, href: string, base: string | undefined, encoding?: string): string | undefined {
  return heldFile(c, { encoding }, href, base, 'FOUT1170')?.text;
}

/** Two names of one file give one node, if they are read with the same `strip`, for which `rules` stands. */
export function heldDocument(
  c: Render3,
  href: string,
  base: string | undefined,
  rules: string,
  strip: () => StripTest | undefined,
): XNode | undefined {
  const { build, uri } = heldFile(c, 'document', href, base, 'FODC0002') ?? {};
  if (build === undefined) return undefined;
  const known = c.table<object, XNode>(`held documents${rules}`);
  if (!known.has(build)) {
    const [root, test] = [build(c), strip()];
    root.documentInfo().baseUri ??= uri;
    known.set(build, test ? root.stripped(test) : root);
  }
  return known.get(build);
}
