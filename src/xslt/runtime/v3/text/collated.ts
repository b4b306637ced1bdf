// The functions of F&O 3.1 §5 with a collation. Without a `uri` they use the default one.
import { isSpace, trimSpace } from '../../../../dom/white-space.js';
import { chargeText } from '../../../../errors/long-text.js';
import { findText } from '../../search.js';
import { type Item, textOf } from '../../xdm/items.js';
import { compareStrings } from '../../xdm/collation.js';
import { resolveCollation } from '../collations.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';
import { findPart } from './collated-search.js';
import { tokenizeAtSpace } from './tokenize.js';

export function defaultCollation(context: StaticContext): string {
  return context.collation;
}

export function compareCollated(
  c: Render3,
  context: StaticContext,
  a?: string,
  b?: string,
  uri?: string,
): number | undefined {
  const collation = resolveCollation(uri, context);
  if (a === undefined || b === undefined) return undefined;
  chargeText(a.length);
  return Math.sign(compareStrings(a, b, collation));
}

export function containsCollated(c: Render3, context: StaticContext, text = '', part = '', uri?: string): boolean {
  return findPart(c, text, part, resolveCollation(uri, context)) !== undefined;
}

export function startsWithCollated(c: Render3, context: StaticContext, text = '', part = '', uri?: string): boolean {
  return findPart(c, text, part, resolveCollation(uri, context), 'start') !== undefined;
}

export function endsWithCollated(c: Render3, context: StaticContext, text = '', part = '', uri?: string): boolean {
  return findPart(c, text, part, resolveCollation(uri, context), 'end') !== undefined;
}

export function textBeforeCollated(c: Render3, context: StaticContext, text = '', part = '', uri?: string): string {
  return text.slice(0, findPart(c, text, part, resolveCollation(uri, context))?.[0] ?? 0);
}

export function textAfterCollated(c: Render3, context: StaticContext, text = '', part = '', uri?: string): string {
  return text.slice(findPart(c, text, part, resolveCollation(uri, context))?.[1] ?? text.length);
}

function hasToken(text: string, token: string): boolean {
  for (let at = findText(text, token); at >= 0; at = findText(text, token, at + token.length)) {
    const end = at + token.length;
    if ((at === 0 || isSpace(text.charCodeAt(at - 1))) && (end === text.length || isSpace(text.charCodeAt(end)))) {
      return true;
    }
  }
  return false;
}

export function containsToken(c: Render3, texts: readonly Item[], given: string): boolean {
  const token = trimSpace(given);
  if (token === '') return false;
  for (let i = 0; i < texts.length; i++) {
    const text = textOf(texts[i]);
    c.budget.spend(1 + (text.length >> 6));
    if (hasToken(text, token)) return !/[ \t\r\n]/.test(token);
  }
  return false;
}

export function containsTokenCollated(
  c: Render3,
  context: StaticContext,
  texts: readonly Item[],
  given: string,
  uri?: string,
): boolean {
  const collation = resolveCollation(uri, context);
  const token = trimSpace(given);
  const isToken = (each: string): boolean => {
    c.budget.spend(1);
    return compareStrings(each, token, collation) === 0;
  };
  return token !== '' && texts.some((text) => tokenizeAtSpace(c, textOf(text)).some(isToken));
}
