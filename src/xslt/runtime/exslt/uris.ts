import type { Budget } from '../../../errors/budget.js';
import { BoundedText } from './bounded-text.js';

function isUtf8(encoding: string | undefined): boolean {
  return encoding === undefined || encoding.toUpperCase() === 'UTF-8';
}

function escapePart(part: string, escapeReserved: boolean): string {
  const text = part.toWellFormed();
  if (escapeReserved) return encodeURIComponent(text);
  // EXSLT leaves the brackets of RFC 2732, and does not count "#" as reserved.
  return encodeURI(text).replaceAll('#', '%23').replaceAll('%5B', '[').replaceAll('%5D', ']');
}

/** EXSLT asks for the empty string where an encoding is not supported. */
export function strEncodeUri(budget: Budget, text: string, escapeReserved: boolean, encoding?: string): string {
  if (!isUtf8(encoding)) return '';
  const result = new BoundedText(budget);
  result.addEscaped(text, (part) => escapePart(part, escapeReserved));
  return result.finish();
}

/** Bytes that are not UTF-8 give the empty string, as in libxslt, and so do characters that XML forbids. */
export function strDecodeUri(budget: Budget, text: string, encoding?: string): string {
  if (!isUtf8(encoding)) return '';
  const result = new BoundedText(budget);
  let start = 0;
  // A "%" that starts no escape stands for itself.
  for (const { index } of text.matchAll(/%(?![\da-f]{2})|$/gi)) {
    const part = decodePart(text.slice(start, index));
    if (part === undefined) return '';
    budget.spend(part.length >> 4);
    result.add(index < text.length ? `${part}%` : part);
    start = index + 1;
  }
  return result.finish();
}

function decodePart(part: string): string | undefined {
  if (/%0[0-8bcef]|%1[\da-f]|%ef%bf%b[ef]/i.test(part)) return undefined;
  try {
    return decodeURIComponent(part);
  } catch {
    return undefined;
  }
}
