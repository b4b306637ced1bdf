import type { Budget } from '../../../errors/budget.js';
import { BoundedText } from '../exslt/bounded-text.js';
import { rejectArgument } from './arguments.js';

/** What makes a spreadsheet run a field as a formula. Some take the full-width signs too. */
const FORMULA = /^[\t\r]|^\s*[-=+@－＝＋＠]/;
const NEGATIVE_NUMBER = /^-\.?\d[\d.,]*(?:[eE][-+]?\d+)?$/;

/** One field by RFC 4180. An apostrophe in front keeps text from being run. */
export function viewCsv(budget: Budget, text: string, separator = ','): string {
  if (!/^[^"\r\n]$/u.test(separator)) rejectArgument('csv', separator, 'one character to part the fields, such as ";"');
  const field = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  budget.spend(field.length >> 6);
  if (!/["\r\n]/.test(field) && !field.includes(separator)) return field;
  const quoted = new BoundedText(budget);
  quoted.addEscaped(field, (part) => part.replaceAll('"', '""'));
  return `"${quoted.finish()}"`;
}
