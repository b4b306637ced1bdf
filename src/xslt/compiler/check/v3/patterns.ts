import { operandsOf } from '../../../xpath/operands.js';
import { parseExpression3 } from '../../../xpath/parse-expression3.js';
import { FN, type ParseHost3, type Syntax3 } from '../../../xpath/syntax3.js';

const AXES = ['child', 'descendant', 'attribute', 'self', 'descendant-or-self', 'namespace'];
const OPERATORS = ['|', 'intersect', 'except'];
const FUNCTIONS = ['doc', 'id', 'element-with-id', 'key', 'root'];
const ARGUMENTS = ['variable', 'string', 'integer', 'decimal', 'double'];
const BANNED = new Map<string, `XTSE${string}`>([
  ['current-group', 'XTSE1060'],
  ['current-grouping-key', 'XTSE1070'],
  ['current-merge-group', 'XTSE3470'],
  ['current-merge-key', 'XTSE3500'],
]);

/** A pattern is an expression of a narrow form (XSLT 3.0 §5.5.2). */
export function parsePattern3(text: string, host: ParseHost3): Syntax3 {
  const pattern = parseExpression3(text, host);
  if (withoutPredicates(pattern).type !== 'context') checkUnion(pattern, host);
  if (text.includes('current-')) checkCalls(pattern, host);
  return pattern;
}

function withoutPredicates(syntax: Syntax3): Syntax3 {
  while (syntax.type === 'filter') syntax = syntax.base;
  return syntax;
}

function checkUnion(syntax: Syntax3, host: ParseHost3): void {
  for (; syntax.type === 'binary' && OPERATORS.includes(syntax.operator); syntax = syntax.left) {
    checkUnion(syntax.right, host);
  }
  for (; syntax.type === 'path'; syntax = syntax.left) checkStep(syntax.right, host);
  const start = withoutPredicates(syntax);
  if (start.type === 'call') {
    const { name, args, offset } = start;
    if (name.uri !== FN || !FUNCTIONS.includes(name.local) || (name.local === 'root' && args.length > 0)) {
      host.syntaxError('A pattern may start with doc(…), id(…), element-with-id(…), key(…) or root() only', offset);
    }
    if (!args.every((arg) => arg !== undefined && ARGUMENTS.includes(arg.type))) {
      host.syntaxError(`In a pattern, the arguments of ${name.lexical}() must be literals or variables`, offset);
    }
  } else if (start.type !== 'root' && start.type !== 'variable') checkStep(syntax, host);
}

function checkStep(syntax: Syntax3, host: ParseHost3): void {
  const step = withoutPredicates(syntax);
  if (step.type === 'sequence' && step.items.length === 1) checkUnion(step.items[0], host);
  else if (step.type !== 'step') {
    host.syntaxError(
      'A pattern is made of paths. Put any other test in a predicate, as in item[…] or .[…]',
      step.offset,
    );
  } else if (!AXES.includes(step.axis)) {
    host.syntaxError(`A pattern cannot use the ${step.axis} axis, except in a predicate`, step.offset);
  }
}

function checkCalls(syntax: Syntax3, host: ParseHost3): void {
  const code = syntax.type === 'call' && syntax.name.uri === FN ? BANNED.get(syntax.name.local) : undefined;
  if (code && syntax.type === 'call')
    host.reject(code, `A pattern cannot call ${syntax.name.lexical}()`, syntax.offset);
  for (const operand of operandsOf(syntax)) checkCalls(operand, host);
}
