import { replaceEach } from '../flat-text.js';

const spaced = (found: string): string => `${found} `;

/** Makes a text safe inside a comment, as XSLT 1.0 §7.4 allows in place of an error. */
export function safeComment(text: string): string {
  return replaceEach(text, /-(?=-|$)/g, spaced);
}

/** Makes a text safe inside a processing instruction, as XSLT 1.0 §7.3 allows in place of an error. */
export function safeInstruction(data: string): string {
  return replaceEach(data, /\?(?=>)/g, spaced).replace(/^[ \t\r\n]+/, '');
}
