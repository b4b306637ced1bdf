import { parseExpression } from './parse-expression.js';
import type { ParseHost, Syntax } from './syntax.js';

/** Returns the parts of an attribute value template (XSLT 1.0 §7.6.2). */
export function parseValueTemplate(source: string, host: ParseHost): Syntax[] {
  const parts: Syntax[] = [];
  let value = '';
  for (let i = 0; i < source.length; i++) {
    const character = source[i];
    if (character !== '{' && character !== '}') value += character;
    else if (source[i + 1] === character) value += source[i++];
    else if (character === '}') host.syntaxError('A "}" outside an expression must be written "}}"', i);
    else {
      const end = closingBrace(source, i + 1);
      if (end < 0) host.syntaxError('This "{" is not closed. For the character itself, write "{{"', i);
      if (value !== '') parts.push({ type: 'string', value });
      parts.push(parseExpression(source, host, i + 1, end));
      value = '';
      i = end;
    }
  }
  if (value !== '' || parts.length === 0) parts.push({ type: 'string', value });
  return parts;
}

function closingBrace(source: string, start: number): number {
  let quote = '';
  for (let i = start; i < source.length; i++) {
    if (quote !== '') quote = source[i] === quote ? '' : quote;
    else if (source[i] === '"' || source[i] === "'") quote = source[i];
    else if (source[i] === '}') return i;
  }
  return -1;
}
