import { Lexer } from './lexer.js';
import type { Name, NodeTest, Operator, ParseHost, Syntax } from './syntax.js';
import { TokenParser } from './token-parser.js';

const PRECEDENCE = new Map(
  [['or'], ['and'], ['=', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', 'div', 'mod']].flatMap((operators, level) =>
    operators.map((operator) => [operator, level] as const),
  ),
);
const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];
const CONTEXT: Syntax = { type: 'context' };
const ROOT: Syntax = { type: 'root' };
const ANY_NODE: NodeTest = { type: 'node' };
const NONE: readonly Syntax[] = [];

/** Parses `source`, or the part of it from `start` to `end`. */
export function parseExpression(source: string, host: ParseHost, start = 0, end = source.length): Syntax {
  const parser = new Parser(new Lexer(source, start, end, host), host);
  const expression = parser.binary(0);
  parser.expectEnd('an operator');
  return expression;
}

class Parser extends TokenParser {
  binary(lowest: number): Syntax {
    let left = this.unary();
    for (;;) {
      const { kind, text } = this.lexer;
      const level = kind === 'symbol' || kind === 'name' ? PRECEDENCE.get(text) : undefined;
      if (level === undefined || level < lowest) return left;
      this.lexer.next();
      left = { type: 'binary', operator: text as Operator, left, right: this.binary(level + 1) };
    }
  }

  private unary(): Syntax {
    this.descend();
    let result: Syntax;
    if (this.take('-')) result = { type: 'negate', operand: this.unary() };
    else {
      result = this.path();
      while (this.take('|')) result = { type: 'binary', operator: '|', left: result, right: this.path() };
    }
    this.depth--;
    return result;
  }

  private path(): Syntax {
    if (this.take('/')) return this.startsStep() ? this.steps(this.step(ROOT)) : ROOT;
    if (this.sees('//')) return this.steps(ROOT);
    const primary = this.primary();
    if (primary === undefined) {
      if (!this.startsStep()) this.expected('an expression');
      return this.steps(this.step(CONTEXT));
    }
    const predicates = this.predicates();
    return this.steps(predicates.length > 0 ? { type: 'filter', base: primary, predicates } : primary);
  }

  private primary(): Syntax | undefined {
    const { kind, text } = this.lexer;
    if (kind === 'variable') return { type: 'variable', name: this.name() };
    if (kind === 'string' || kind === 'number') {
      this.lexer.next();
      return kind === 'string' ? { type: 'string', value: text } : { type: 'number', value: Number(text) };
    }
    if (this.take('(')) {
      const inner = this.binary(0);
      this.expect(')');
      // The wrapper prevents `(a)` from being accepted as a pattern.
      return { type: 'filter', base: inner, predicates: NONE };
    }
    if (kind !== 'name' || !this.lexer.isFollowedBy('(') || NODE_TYPES.includes(text)) return undefined;
    if (text.endsWith('*')) this.expected('the name of a function');
    const name = this.name();
    this.expect('(');
    const args = [];
    if (!this.sees(')')) {
      do args.push(this.binary(0));
      while (this.take(','));
    }
    this.expect(')');
    return { type: 'call', name, args };
  }

  private steps(base: Syntax): Syntax {
    for (;;) {
      if (this.take('//')) {
        base = { type: 'step', base, axis: 'descendant-or-self', test: ANY_NODE, predicates: NONE, abbreviated: true };
      } else if (!this.take('/')) return base;
      base = this.step(base);
    }
  }

  private startsStep(): boolean {
    return this.lexer.kind === 'name' || this.sees('.') || this.sees('..') || this.sees('@') || this.sees('*');
  }

  private step(base: Syntax): Syntax {
    if (this.take('.')) return { type: 'step', base, axis: 'self', test: ANY_NODE, predicates: NONE };
    if (this.take('..')) return { type: 'step', base, axis: 'parent', test: ANY_NODE, predicates: NONE };
    const axis = this.axis() ?? 'child';
    return { type: 'step', base, axis, test: this.nodeTest(), predicates: this.predicates() };
  }

  private nodeTest(): NodeTest {
    if (this.take('*')) return { type: 'wildcard' };
    if (this.lexer.kind !== 'name') this.expected('a name or a node test');
    if (!this.lexer.isFollowedBy('(')) {
      const { uri, local } = this.name();
      return local === '*' ? { type: 'wildcard', uri } : { type: 'name', uri, local };
    }
    if (!NODE_TYPES.includes(this.lexer.text)) this.expected('a node test (a function call is no step in XPath 1.0)');
    const type = this.name().local as 'node' | 'processing-instruction';
    this.expect('(');
    let test: NodeTest = { type };
    if (type === 'processing-instruction' && (this.lexer.kind as string) === 'string') {
      test = { type, target: this.lexer.text };
      this.lexer.next();
    }
    this.expect(')');
    return test;
  }

  private predicates(): readonly Syntax[] {
    if (!this.sees('[')) return NONE;
    const predicates = [];
    while (this.take('[')) {
      predicates.push(this.binary(0));
      this.expect(']');
    }
    return predicates;
  }

  private name(): Name {
    const { text: lexical, offset } = this.lexer;
    const colon = lexical.indexOf(':');
    const uri = colon < 0 ? '' : this.host.resolvePrefix(lexical.slice(0, colon), offset);
    this.lexer.next();
    return { lexical, uri, local: lexical.slice(colon + 1), offset };
  }
}
