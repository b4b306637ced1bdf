import type { Budget } from '../../../../errors/budget.js';
import { fail } from '../../../../errors/fail.js';
import { safeText } from '../../../../proxy/xml-safe.js';
import { findText } from '../../search.js';
import { BoundedText } from '../bounded-text.js';
import { regexpReplace, regexpTest } from '../regexp/functions.js';

const POSIX: Record<string, string | undefined> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  XDigit: '0-9a-fA-F',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Blank: ' \\t',
  Space: ' \\t-\\r',
};

/** Java's syntax is JavaScript's, but for leading flags, quoted stretches and the classes of POSIX. */
function translated(pattern: string): [pattern: string, flags: string] {
  const [lead = '', flags = ''] = /^\(\?([imsu]+)\)/.exec(pattern) ?? [];
  let inClass = false;
  const body = pattern
    .slice(lead.length)
    .replace(/\\Q([^]*?)(?:\\E|$)|\\p\{(\w+)\}|\\[^]|[[\]]/g, (token, quoted, name) => {
      if (token.length === 1) inClass = token === '[';
      if (quoted !== undefined) return (quoted as string).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
      const range = Object.hasOwn(POSIX, name) ? POSIX[name] : undefined;
      return range === undefined ? token : inClass ? range : `[${range}]`;
    });
  return [body, flags];
}

function replaceMatches(budget: Budget, text: string, pattern: string, by: string, global: string): string {
  const [body, flags] = translated(pattern);
  const replacement = by.replace(/\\([^])|\$\{(\w+)\}|\$0/g, (_, escaped?: string, name?: string) =>
    escaped === undefined ? (name === undefined ? '$&' : `$<${name}>`) : escaped.replace('$', '$$$$'),
  );
  return regexpReplace(budget, text, body, flags + global, replacement);
}

function replace(budget: Budget, text: string, part: string, by: string): string {
  if (part === '') return regexpReplace(budget, text, '', 'g', by.replaceAll('$', '$$$$'));
  const result = new BoundedText(budget);
  let copied = 0;
  for (let found; (found = findText(text, part, copied)) >= 0; copied = found + part.length) {
    result.add(text.slice(copied, found) + by);
  }
  result.add(text.slice(copied));
  return result.finish();
}

function slice(text: string, start: number, end: number): string {
  if (!(start >= 0 && start <= end && end <= text.length)) {
    fail(
      'FUNCTION_FAILED',
      `The indexes ${start} to ${end} are out of the bounds of a string of length ${text.length}`,
    );
  }
  // Java counts UTF-16 units, and so can cut a character in two.
  return safeText(text.slice(start, end));
}

function lastIndexOf(budget: Budget, text: string, part: string, from: number): number {
  for (let at = Math.min(from, text.length - part.length); at >= 0; at--) {
    budget.spend(1 + (part.length >> 6));
    if (text.startsWith(part, at)) return at;
  }
  return -1;
}

function compare(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i < a.length && i < b.length ? a.charCodeAt(i) - b.charCodeAt(i) : a.length - b.length;
}

/** A method of `java.lang.String`, called on `text`. The compiler has converted the arguments to what it takes. */
export function javaString(
  budget: Budget,
  method: string,
  text = '',
  first?: string | number,
  second?: string | number,
): string | number | boolean {
  const [other, by] = [first as string, second as string];
  const [start, index] = [first, second].map((each) => (typeof each === 'number' ? Math.trunc(each) || 0 : undefined));
  const bounded = (made: string): string => (budget.allowLength(made.length), made);
  switch (method) {
    case 'trim':
      return text.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, '');
    case 'toLowerCase':
    case 'toUpperCase':
      return bounded(text[method]());
    case 'length':
      return text.length;
    case 'isEmpty':
      return text === '';
    case 'charAt':
      return slice(text, start!, start! + 1);
    case 'substring':
      return slice(text, start!, index ?? text.length);
    case 'concat':
      return bounded(text + other);
    case 'indexOf':
      return findText(text, other, Math.max(index ?? 0, 0));
    case 'lastIndexOf':
      return lastIndexOf(budget, text, other, index ?? Infinity);
    case 'contains':
      return findText(text, other) >= 0;
    case 'startsWith':
      return (index ?? 0) >= 0 && text.startsWith(other, index);
    case 'endsWith':
      return text.endsWith(other);
    case 'equals':
      return text === other;
    case 'equalsIgnoreCase':
      return text.toLowerCase() === other.toLowerCase();
    case 'compareTo':
      return compare(text, other);
    case 'compareToIgnoreCase':
      return compare(text.toLowerCase(), other.toLowerCase());
    case 'matches': {
      const [body, flags] = translated(other);
      return regexpTest(budget, text, `(?<![^])(?:${body})(?![^])`, flags);
    }
    case 'replace':
      return replace(budget, text, other, by);
    case 'replaceAll':
    case 'replaceFirst':
      return replaceMatches(budget, text, other, by, method === 'replaceAll' ? 'g' : '');
    default:
      return text;
  }
}
