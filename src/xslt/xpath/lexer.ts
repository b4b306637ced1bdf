import { NCNAME } from '../../dom/qname.js';
import { isSpace } from '../../dom/white-space.js';
import type { ParseHost } from './syntax.js';

export type TokenKind = 'name' | 'variable' | 'string' | 'number' | 'symbol' | 'end';

const NAME = new RegExp(`${NCNAME}(?::(?:${NCNAME}|\\*))?`, 'uy');
/** XPath 1.0 has no exponent, but libxslt takes one and stylesheets rely on it. */
export const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?/y;
const SYMBOL = /\/\/|::|\.\.|[!<>]=|[()[\].@,/|+\-=<>*]/y;

/** Reads one token at a time. Whether a name or `*` is an operator is left to the parser, which knows. */
export class Lexer {
  kind: TokenKind = 'end';
  text = '';
  /** Where the token starts. */
  offset = 0;
  protected position: number;

  constructor(
    protected readonly source: string,
    start: number,
    protected readonly end: number,
    protected readonly host: ParseHost,
  ) {
    this.position = start;
    this.next();
  }

  next(): void {
    const { source } = this;
    const start = (this.offset = this.skipSpace());
    const first = source[start];
    if (start >= this.end) {
      this.kind = 'end';
      this.text = '';
    } else if (first === '"' || first === "'") {
      const close = source.indexOf(first, start + 1);
      if (close < 0 || close >= this.end) this.host.syntaxError(`This string has no closing ${first}`, start);
      this.kind = 'string';
      this.text = source.slice(start + 1, close);
      this.position = close + 1;
    } else if (first === '$') {
      if (!this.match('variable', NAME, start + 1) || this.text.endsWith('*')) {
        this.host.syntaxError('A name must follow "$"', start);
      }
    } else if (
      !this.match('name', NAME, start) &&
      !this.match('number', NUMBER, start) &&
      !this.match('symbol', SYMBOL, start)
    ) {
      this.host.syntaxError(`"${String.fromCodePoint(source.codePointAt(start)!)}" has no meaning in XPath 1.0`, start);
    }
  }

  /** Whether the token after this one starts with the text. */
  isFollowedBy(text: string): boolean {
    return this.source.startsWith(text, this.skipSpace());
  }

  protected skipSpace(): number {
    while (this.position < this.end && isSpace(this.source.charCodeAt(this.position))) this.position++;
    return this.position;
  }

  protected match(kind: TokenKind, pattern: RegExp, start: number): boolean {
    pattern.lastIndex = start;
    if (!pattern.test(this.source)) return false;
    this.kind = kind;
    this.position = pattern.lastIndex;
    this.text = this.source.slice(start, this.position);
    return true;
  }
}
