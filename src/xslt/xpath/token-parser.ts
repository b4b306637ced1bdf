import type { Lexer } from './lexer.js';
import { AXES, type Axis, type ParseHost } from './syntax.js';

/** This is far deeper than people write, and far below what would overflow the stack in this phase or a later one. */
const DEEPEST = 200;

/** What the parsers of all levels of XPath have in common. */
export class TokenParser<Tokens extends Lexer = Lexer, Host extends ParseHost = ParseHost> {
  protected depth = 0;

  constructor(
    readonly lexer: Tokens,
    protected readonly host: Host,
  ) {}

  expected(what: string): never {
    const { kind, text, offset } = this.lexer;
    const found = kind === 'end' ? 'the expression ends' : `found "${kind === 'variable' ? '$' : ''}${text}"`;
    this.host.syntaxError(`Expected ${what}, but ${found}`, offset);
  }

  /** `what` is what could go on from here. */
  expectEnd(what: string): void {
    if (this.lexer.kind !== 'end') this.expected(what);
  }

  sees(symbol: string): boolean {
    return this.lexer.kind === 'symbol' && this.lexer.text === symbol;
  }

  protected take(symbol: string): boolean {
    const seen = this.sees(symbol);
    if (seen) this.lexer.next();
    return seen;
  }

  protected expect(symbol: string): void {
    if (!this.take(symbol)) this.expected(`"${symbol}"`);
  }

  /** The caller takes one off `depth` when it is done. */
  protected descend(): void {
    if (++this.depth > DEEPEST) this.host.syntaxError(`An expression may nest ${DEEPEST} deep`, this.lexer.offset);
  }

  /** The axis of a step, if it is written. */
  protected axis(): Axis | undefined {
    if (this.take('@')) return 'attribute';
    if (this.lexer.kind !== 'name' || !this.lexer.isFollowedBy('::')) return undefined;
    const axis = AXES.find((name) => name === this.lexer.text) ?? this.expected('the name of an axis');
    this.lexer.next();
    this.lexer.next();
    return axis;
  }
}
