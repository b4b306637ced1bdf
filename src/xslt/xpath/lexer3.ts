import { NCNAME } from '../../dom/qname.js';
import { Lexer, NUMBER } from './lexer.js';

const BRACED_URI = 'Q\\{[^{}]*\\}';
const NAME = new RegExp(`(?:${BRACED_URI}|${NCNAME}:)(?:${NCNAME}|\\*)|(?:\\*:)?${NCNAME}`, 'uy');
const NAME_START = new RegExp(NCNAME, 'uy');
const SYMBOL = /\/\/|::|:=|\.\.|[!<>]=|=>|<<|>>|\|\||[()[\]{}.@,/|+\-=<>*!?:#]/y;
const COMMENT_MARK = /\(:|:\)/g;

/** The tokens of XPath 3.1 (§A.2). A name may be `Q{uri}local`, and either part of it may be `*`. */
export class Lexer3 extends Lexer {
  override next(): void {
    const { source } = this;
    const start = (this.offset = this.skipSpace());
    const first = source[start];
    if (start >= this.end) {
      this.kind = 'end';
      this.text = '';
    } else if (first === '"' || first === "'") this.string(first, start);
    else if (first === '$') {
      this.position++;
      if (!this.match('variable', NAME, this.skipSpace()) || this.isWildcard()) {
        this.host.syntaxError('A name must follow "$"', start);
      }
    } else if (first <= '9' && this.match('number', NUMBER, start)) {
      NAME_START.lastIndex = this.position;
      if (NAME_START.test(source)) this.host.syntaxError('Put a space between a number and a name', this.position);
    } else if (!this.match('name', NAME, start) && !this.match('symbol', SYMBOL, start)) {
      this.host.syntaxError(`"${String.fromCodePoint(source.codePointAt(start)!)}" has no meaning in XPath`, start);
    }
  }

  /** Whether a part of this name is `*`. */
  isWildcard(): boolean {
    return this.text.startsWith('*') || this.text.endsWith('*');
  }

  /** Ends this name before its colon, where the grammar allows no prefix, as in `map { $m?a:b }`. */
  cutAtColon(): void {
    const colon = this.text.indexOf(':');
    if (this.kind !== 'name' || colon < 0 || this.text.startsWith('Q{')) return;
    this.text = this.text.slice(0, colon);
    this.position = this.offset + colon;
    if (this.text === '*') this.kind = 'symbol';
  }

  protected override skipSpace(): number {
    while (this.source.startsWith('(:', super.skipSpace())) {
      COMMENT_MARK.lastIndex = this.position + 2;
      for (let open = 1; open > 0;) {
        const mark = COMMENT_MARK.exec(this.source) ?? this.host.syntaxError('This comment has no ":)"', this.position);
        open += mark[0] === '(:' ? 1 : -1;
      }
      this.position = COMMENT_MARK.lastIndex;
    }
    return this.position;
  }

  private string(quote: string, start: number): void {
    let close = start - 1;
    do {
      close = this.source.indexOf(quote, close + 2);
      if (close < 0) this.host.syntaxError(`This string has no closing ${quote}`, start);
    } while (this.source[close + 1] === quote);
    this.kind = 'string';
    this.text = this.source.slice(start + 1, close).replaceAll(quote + quote, quote);
    this.position = close + 1;
  }
}
