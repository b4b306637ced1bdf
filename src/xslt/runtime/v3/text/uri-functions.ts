// F&O 3.1 §6.
import { raise } from '../../../types/raise.js';
import { BoundedText } from '../../exslt/bounded-text.js';
import { type Atomic, boxUri } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { baseUriAt, type StaticContext } from '../static-context.js';
import { hasScheme, isUriReference, resolveReference } from '../uris.js';
import { madeText } from './made-text.js';

function rejectUri(uri: string, reason: string): never {
  raise('FORG0002', `resolve-uri() is given "${uri.slice(0, 200)}", which ${reason}`);
}

export function resolveUriAgainst(c: Render3, reference: string | undefined, base: string): Atomic<string> | undefined {
  if (reference === undefined) return undefined;
  if (!isUriReference(reference)) rejectUri(reference, 'is no valid URI');
  if (!hasScheme(reference)) {
    if (!isUriReference(base) || !hasScheme(base)) rejectUri(base, 'is no absolute URI, as a base must be');
    if (base.includes('#')) rejectUri(base, 'has a fragment, as a base must not');
  }
  return boxUri(madeText(c, resolveReference(reference, base)));
}

export function resolveUri(c: Render3, context: StaticContext, reference?: string): Atomic<string> | undefined {
  return resolveUriAgainst(c, reference, baseUriAt(c, context).split('#', 1)[0]);
}

function percentEncode(run: string): string {
  const encoded = encodeURIComponent(run.toWellFormed());
  return encoded.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

function escapeRuns(c: Render3, text: string, runs: RegExp): string {
  if (text.length < 1024) return madeText(c, text.replace(runs, percentEncode));
  const result = new BoundedText(c.budget);
  result.addEscaped(text, (part) => part.replace(runs, percentEncode));
  return result.finish();
}

export function encodeForUri(c: Render3, text = ''): string {
  return escapeRuns(c, text, /[^\w.~-]+/g);
}

export function iriToUri(c: Render3, text = ''): string {
  return escapeRuns(c, text, /[^!#-;=?-[\]_a-z~]+/g);
}

export function escapeHtmlUri(c: Render3, text = ''): string {
  return escapeRuns(c, text, /[^ -~]+/g);
}
