import { Lexer3 } from './lexer3.js';
import { PathParser } from './path-parser.js';
import type { Operator3, ParseHost3, Syntax3 } from './syntax3.js';

const COMPARISONS = ['=', '!=', '<', '<=', '>', '>=', 'eq', 'ne', 'lt', 'le', 'gt', 'ge', 'is', '<<', '>>'];
/** From the loosest to the tightest (XPath 3.1 §A.4). */
const LEVELS = [
  ['or'],
  ['and'],
  COMPARISONS,
  ['||'],
  ['to'],
  ['+', '-'],
  ['*', 'div', 'idiv', 'mod'],
  ['|', 'union'],
  ['intersect', 'except'],
];
const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.map((name) => [name, level] as const)));
const BINDERS = ['for', 'let', 'some', 'every'] as const;

export function parseExpression3(source: string, host: ParseHost3): Syntax3 {
  const parser = new Parser3(new Lexer3(source, 0, source.length, host), host);
  const expression = parser.expression();
  parser.expectEnd('an operator');
  return expression;
}

/** The operators of XPath 3.1, and the expressions that start with a keyword. */
export class Parser3 extends PathParser {
  expression(): Syntax3 {
    const { offset } = this.lexer;
    const first = this.single();
    if (!this.sees(',')) return first;
    const items = [first];
    while (this.take(',')) items.push(this.single());
    return { type: 'sequence', offset, items };
  }

  protected single(): Syntax3 {
    this.descend();
    const result = (this.lexer.kind === 'name' && this.keywordExpression()) || this.binary(0);
    this.depth--;
    return result;
  }

  private keywordExpression(): Syntax3 | undefined {
    const { text, offset } = this.lexer;
    if (text === 'if' && this.lexer.isFollowedBy('(')) return this.conditional();
    const binder = BINDERS.find((word) => word === text);
    if (binder === undefined || !this.lexer.isFollowedBy('$')) return undefined;
    this.lexer.next();
    return this.bindings(binder, offset);
  }

  /** A chain of `else if` is a list to its author, so it does not count as nesting. */
  private conditional(): Syntax3 {
    const branches = [];
    for (let { offset } = this.lexer; this.takeOpening('if'); offset = this.lexer.offset) {
      const test = this.expression();
      this.expect(')');
      this.expectWord('then');
      branches.push({ offset, test, then: this.single() });
      if (!this.takeWord('else')) this.expected('"else" (for nothing, write "else ()")');
    }
    return branches.reduceRight<Syntax3>((otherwise, branch) => ({ type: 'if', ...branch, otherwise }), this.single());
  }

  private bindings(type: (typeof BINDERS)[number], start: number): Syntax3 {
    const bindings = [];
    do {
      const offset: number = bindings.length === 0 ? start : this.lexer.offset;
      const name = this.variableName();
      if (type === 'let') this.expect(':=');
      else this.expectWord('in');
      bindings.push({ offset, name, value: this.single() });
    } while (this.take(','));
    this.expectWord(type === 'for' || type === 'let' ? 'return' : 'satisfies');
    return bindings.reduceRight<Syntax3>((body, binding) => ({ type, ...binding, body }), this.single());
  }

  private binary(lowest: number): Syntax3 {
    let left = this.typed();
    for (let previous: number | undefined; ;) {
      const { kind, text, offset } = this.lexer;
      const level = kind === 'symbol' || kind === 'name' ? PRECEDENCE.get(text) : undefined;
      if (level === undefined || level < lowest) return left;
      if (level === previous && (text === 'to' || LEVELS[level] === COMPARISONS)) {
        this.host.syntaxError(`"${text}" cannot follow an operator of its kind without parentheses`, offset);
      }
      previous = level;
      this.lexer.next();
      const operator = (text === 'union' ? '|' : text) as Operator3;
      left = { type: 'binary', offset, operator, left, right: this.binary(level + 1) };
    }
  }

  /** An operand with the arrows and the operators on types that follow it. */
  private typed(): Syntax3 {
    let operand = this.unary();
    while (this.take('=>')) operand = this.arrowCall(operand);
    if (this.lexer.kind !== 'name') return operand;
    for (const type of ['cast', 'castable'] as const) {
      const { offset } = this.lexer;
      if (!this.takeWord(type)) continue;
      this.expectWord('as');
      operand = { type, offset, operand, target: this.castTarget(), optional: this.take('?') };
    }
    for (const word of ['treat', 'instance']) {
      const { offset } = this.lexer;
      if (!this.takeWord(word)) continue;
      this.expectWord(word === 'treat' ? 'as' : 'of');
      operand = { type: word === 'treat' ? word : 'instance-of', offset, operand, as: this.sequenceType() };
    }
    return operand;
  }

  private unary(): Syntax3 {
    const { text, offset } = this.lexer;
    if (this.take('-') || this.take('+')) {
      this.descend();
      const operand = this.unary();
      this.depth--;
      return { type: 'unary', offset, operator: text as '+' | '-', operand };
    }
    let left = this.path();
    while (this.sees('!')) {
      const { offset } = this.lexer;
      this.lexer.next();
      left = { type: 'binary', offset, operator: '!', left, right: this.path() };
    }
    return left;
  }
}
