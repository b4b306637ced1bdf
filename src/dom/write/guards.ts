import { replaceEach } from '../flat-text.js';

const spaced = (found: string): string => `${found} `;

/** The recovery of XSLT 1.0 §7.4. */
export function safeComment(text: string): string {
  return replaceEach(text, /-(?=-|$)/g, spaced);
}

/** The recovery of XSLT 1.0 §7.3. */
export function safeInstruction(data: string): string {
  return replaceEach(data, /\?(?=>)/g, spaced).replace(/^[ \t\r\n]+/, '');
}
