import { parseExpression } from './parse-expression.js';
import type { ParseHost, Syntax } from './syntax.js';

/** Returns the alternatives of a pattern, which is an expression of a narrow form (XSLT 1.0 §5.2). */
export function parsePattern(source: string, host: ParseHost): Syntax[] {
  const alternatives = [];
  let rest = parseExpression(source, host);
  for (; rest.type === 'binary' && rest.operator === '|'; rest = rest.left) alternatives.push(rest.right);
  alternatives.push(rest);
  for (let part of alternatives) {
    for (; part.type === 'step'; part = part.base) {
      if (part.axis !== 'child' && part.axis !== 'attribute' && !part.abbreviated) {
        host.syntaxError(`A pattern cannot use the ${part.axis} axis, except in a predicate`, 0);
      }
    }
    if (!canStartPattern(part))
      host.syntaxError('A pattern is a path, which may start with id() or key() of a literal', 0);
  }
  return alternatives.reverse();
}

function canStartPattern(start: Syntax): boolean {
  if (start.type !== 'call') return start.type === 'context' || start.type === 'root';
  const { name, args } = start;
  if (name.lexical === 'id') return args.every(({ type }) => type === 'string');
  return name.lexical === 'key' && args.every(({ type }) => type === 'string' || type === 'variable');
}
