import { Lexer3 } from './lexer3.js';
import { Parser3 } from './parse-expression3.js';
import type { ParseHost3, Syntax3, ValueTemplate } from './syntax3.js';

const NOT_CLOSED = 'This "{" is not closed. For the character itself, write "{{"';

/**
 * Returns the parts of an attribute or text value template (XSLT 3.0 §5.6), of which there is at least one. Only the
 * parser can tell where an expression ends, since maps, strings and comments may hold braces.
 */
export function parseValueTemplate3(source: string, host: ParseHost3): ValueTemplate {
  const parts: (string | Syntax3)[] = [];
  let text = '';
  let from = 0;
  for (let i = 0; i < source.length; i++) {
    const brace = source[i];
    if (brace !== '{' && brace !== '}') continue;
    text += source.slice(from, i);
    if (source[i + 1] === brace) text += source[i++];
    else if (brace === '}') host.reject('XTSE0370', 'A "}" outside an expression must be written "}}"', i);
    else {
      if (!source.includes('}', i)) host.reject('XTSE0350', NOT_CLOSED, i);
      const parser = new Parser3(new Lexer3(source, i + 1, source.length, host), host);
      if (!parser.sees('}') && parser.lexer.kind !== 'end') {
        if (text !== '') parts.push(text);
        text = '';
        parts.push(parser.expression());
      }
      if (parser.lexer.kind === 'end') host.reject('XTSE0350', NOT_CLOSED, i);
      if (!parser.sees('}')) parser.expected('an operator or "}"');
      i = parser.lexer.offset;
    }
    from = i + 1;
  }
  text += source.slice(from);
  if (text !== '' || parts.length === 0) parts.push(text);
  return parts;
}
