import type { ErrorCode } from '../../errors/catalogue.js';
import { fail } from '../../errors/fail.js';
import type { Place } from '../../errors/xslt-view-error.js';
import { NCNAME } from '../qname.js';
import { isSpace } from '../white-space.js';
import { LineIndex } from './line-index.js';
import type { Origin } from './parse-options.js';

/** Where an internal entity is used. It has no lines of its own, so faults in it are reported there. */
interface EntityUse {
  readonly scanner: Scanner;
  readonly offset: number;
  /** `&name;` or `%name;`. */
  readonly reference: string;
}

const ASCII_NAME = /[A-Za-z_:][\w.:-]*(?![\w.:\x80-\uFFFF-])/y;
let anyName: RegExp | undefined;

export function describeCharacter(code: number): string {
  const isPlain = code > 32 && code < 127;
  return isPlain ? `"${String.fromCharCode(code)}"` : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A cursor in the text of a document or of one entity. */
export class Scanner {
  pos = 0;
  private lines: LineIndex | undefined = undefined;

  constructor(
    readonly text: string,
    readonly origin: Origin,
    readonly use?: EntityUse,
  ) {}

  /** A second cursor at the same place. */
  fork(): Scanner {
    const copy = new Scanner(this.text, this.origin, this.use);
    copy.pos = this.pos;
    return copy;
  }

  atEnd(): boolean {
    return this.pos >= this.text.length;
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.pos);
  }

  take(token: string): boolean {
    if (!this.sees(token)) return false;
    this.pos += token.length;
    return true;
  }

  expect(token: string): void {
    if (!this.take(token)) this.expected(`"${token}"`);
  }

  /** `pattern` is sticky. */
  match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.pos);
    return pattern.test(this.text) ? this.text.slice(start, (this.pos = pattern.lastIndex)) : undefined;
  }

  skipSpace(): boolean {
    const { text, pos } = this;
    while (this.pos < text.length && isSpace(text.charCodeAt(this.pos))) this.pos++;
    return this.pos > pos;
  }

  /** A name in which colons mean nothing. The pattern for all of Unicode is slow to compile, and seldom needed. */
  optionalName(): string | undefined {
    return this.match(ASCII_NAME) ?? this.match((anyName ??= new RegExp(NCNAME.replaceAll('[', '[:'), 'uy')));
  }

  name(what: string): string {
    return this.optionalName() ?? this.expected(what);
  }

  seesQuote(): boolean {
    return this.sees('"') || this.sees("'");
  }

  /** The text between quotes, as it stands. */
  literal(what: string): string {
    if (!this.seesQuote()) this.expected(`${what} in quotes`);
    return this.until(this.text[this.pos++], 'This quote', this.pos - 1);
  }

  /** Passes `end`, and gives the text in front of it. `what` opened at the offset `opening`. */
  until(end: string, what: string, opening: number): string {
    const start = this.pos;
    const found = this.text.indexOf(end, start);
    if (found < 0) this.fail(`${what} is never closed with ${end}`, opening);
    this.pos = found + end.length;
    return this.text.slice(start, found);
  }

  place(offset = this.pos, withFrame = true): Place {
    if (this.use !== undefined) return this.use.scanner.place(this.use.offset, withFrame);
    return (this.lines ??= new LineIndex(this.text, this.origin.file)).place(offset, withFrame);
  }

  expected(what: string, offset = this.pos): never {
    const found = this.text.codePointAt(offset);
    if (found === undefined) this.fail(`Expected ${what}, but the text ends here. Is it cut short?`, offset);
    this.fail(`Expected ${what}, but found ${isSpace(found) ? 'white space' : describeCharacter(found)}`, offset);
  }

  fail(reason: string, offset = this.pos, code: ErrorCode = 'MALFORMED_XML'): never {
    fail(code, this.use === undefined ? reason : `${reason} (in the entity ${this.use.reference})`, this.place(offset));
  }
}
