import { isSpace } from '../../../../dom/white-space.js';
import type { Render3 } from '../render.js';
import { allowItems, maxItems, spendOn } from './cost.js';
import { findRegex, findSeparator } from './regexes.js';

export function matchesPattern(c: Render3, text = '', pattern: string, flags = ''): boolean {
  return findRegex(c, pattern, flags).test(c.budget, text);
}

/** `fn:tokenize` with one argument. */
export function tokenizeAtSpace(c: Render3, text = ''): string[] {
  spendOn(c, text);
  const tokens = [];
  for (let i = 0; i < text.length; i++) {
    const start = i;
    while (i < text.length && !isSpace(text.charCodeAt(i))) i++;
    if (i > start && tokens.push(text.slice(start, i)) > 1024) allowItems(c, tokens.length);
  }
  return tokens;
}

export function tokenizeAt(c: Render3, text = '', pattern: string, flags = ''): string[] {
  const regex = findSeparator(c, pattern, flags);
  if (text === '') return [];
  const separator = regex.literal ?? regex.native(c.budget, text, false);
  if (separator !== null) {
    spendOn(c, text);
    if (text.length < 1024) return text.split(separator);
    const tokens = text.split(separator, maxItems(c) + 1);
    allowItems(c, tokens.length);
    return tokens;
  }
  const matcher = regex.matcher(c.budget, text);
  const tokens = [];
  let start = 0;
  for (; matcher.find(); start = matcher.end) allowItems(c, tokens.push(text.slice(start, matcher.start)));
  tokens.push(text.slice(start));
  return tokens;
}
