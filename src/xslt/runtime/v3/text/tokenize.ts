import { isSpace } from '../../../../dom/white-space.js';
import { chargeText } from '../../../../errors/long-text.js';
import type { Render3 } from '../render.js';
import { findRegex, findSeparator } from './regexes.js';

export function matchesPattern(c: Render3, text = '', pattern: string, flags = ''): boolean {
  return findRegex(c, pattern, flags).test(c.budget, text);
}

/** `fn:tokenize` with one argument. */
export function tokenizeAtSpace(c: Render3, text = ''): string[] {
  chargeText(text.length);
  const tokens = [];
  for (let i = 0; i < text.length; i++) {
    const start = i;
    while (i < text.length && !isSpace(text.charCodeAt(i))) i++;
    if (i > start && tokens.push(text.slice(start, i)) > 1024) c.budget.allowItems(tokens.length);
  }
  return tokens;
}

export function tokenizeAt(c: Render3, text = '', pattern: string, flags = ''): string[] {
  const regex = findSeparator(c, pattern, flags);
  if (text === '') return [];
  // The parts of a longer text are counted as they come.
  const separator = text.length > 0xffff ? null : (regex.literal ?? regex.native(c.budget, text, false));
  if (separator !== null) {
    chargeText(text.length);
    return text.split(separator);
  }
  const search = regex.search(c.budget, text, false);
  const tokens = [];
  let start = 0;
  for (; search.find(); start = search.end) c.budget.allowItems(tokens.push(text.slice(start, search.start)));
  tokens.push(text.slice(start));
  return tokens;
}
