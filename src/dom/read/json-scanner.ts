import type { Place } from '../../errors/xslt-view-error.js';
import { isSpace } from '../white-space.js';
import { LineIndex } from './line-index.js';
import { describeCharacter } from './scanner.js';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const KEYWORD = /(?:true|false|null)\b/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y;

const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const OPEN_ARRAY = 91;
const BACKSLASH = 92;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** Hints for syntax that people often write but JSON does not allow. */
const CURES: readonly (readonly [RegExp, string])[] = [
  [/^\/[/*]|^#/, 'JSON has no comments'],
  [/^['‘’“”]/, 'JSON needs straight double quotes'],
  [/^(NaN|-?Infinity|undefined|None)\b/, 'JSON has no such value: write null'],
  [/^(True|False|TRUE|FALSE|NULL)\b/, 'JSON writes true, false and null in lower case'],
  [/^[-+.\d]/, 'A number reads like 12, -0.5 or 1e3; anything else needs double quotes'],
  [/^[A-Za-z_$]/, 'Names and text need double quotes'],
  [/^```/, 'Remove the Markdown fence around the JSON'],
  [/^</, 'This looks like XML or HTML, not JSON'],
];

/** Reads JSON, tells a subclass what it finds, and gives the place of every fault. */
export abstract class JsonScanner {
  protected pos = 0;
  /** Whether the string that was read last had an escape. */
  private hadEscape = false;

  constructor(
    protected readonly text: string,
    private readonly file: string | undefined,
  ) {}

  protected abstract open(isObject: boolean): void;
  protected abstract close(isObject: boolean): void;
  protected abstract key(text: string, hadEscape: boolean): void;
  protected abstract string(text: string, hadEscape: boolean): void;
  protected abstract number(digits: string): void;
  protected abstract keyword(value: boolean | null): void;
  protected abstract refuse(reason: string, place: Place): never;

  /** Reads a text that is one value. */
  protected readWhole(): void {
    this.readValue();
    if (this.peek() >= 0) this.fail('The JSON value has ended, but the text goes on');
  }

  /** A loop, so that deep nesting needs no stack. */
  protected readValue(): void {
    const closers: number[] = [];
    for (;;) {
      const first = this.peek();
      const isOpened = first === OPEN_ARRAY || first === OPEN_OBJECT;
      if (isOpened) {
        this.pos++;
        this.open(first === OPEN_OBJECT);
        closers.push(first === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY);
      } else this.readScalar(first);
      if (!isOpened || this.peek() === closers[closers.length - 1]) {
        while (closers.length > 0 && !this.takeComma(closers[closers.length - 1])) {
          this.close(closers.pop() === CLOSE_OBJECT);
        }
        if (closers.length === 0) return;
      }
      if (closers[closers.length - 1] === CLOSE_OBJECT) this.readKey();
    }
  }

  /** Passes a comma, or else the closing bracket. */
  private takeComma(closer: number): boolean {
    const next = this.peek();
    if (next !== COMMA && next !== closer) this.expected(`"," or "${String.fromCharCode(closer)}"`, CURES.slice(0, 1));
    const at = this.pos++;
    if (next === closer) return false;
    if (this.peek() === closer) this.fail(`JSON allows no comma before ${String.fromCharCode(closer)}. Remove it`, at);
    return true;
  }

  private readKey(): void {
    if (this.peek() !== QUOTE) this.expected('a name in double quotes', CURES.slice(0, 2));
    const key = this.readString();
    if (this.peek() !== COLON) this.expected('":"', []);
    this.pos++;
    this.key(key, this.hadEscape);
  }

  private readScalar(first: number): void {
    if (first === QUOTE) return this.string(this.readString(), this.hadEscape);
    const token = this.match(first > 57 ? KEYWORD : NUMBER) ?? this.expected('a value', CURES);
    if (first > 57) this.keyword(token === 'null' ? null : token === 'true');
    else this.number(token);
  }

  private readString(): string {
    const { text } = this;
    const start = this.pos;
    let end = start + 1;
    this.hadEscape = false;
    for (let code; (code = text.charCodeAt(end)) !== QUOTE;) {
      if (code === BACKSLASH) {
        this.hadEscape = true;
        this.pos = end;
        if (this.match(ESCAPE) === undefined) this.fail('This is no escape of JSON. For a backslash, write \\\\');
        end = this.pos;
      } else if (code >= 32) end++;
      else if (Number.isNaN(code)) this.fail('This string is never closed. Is the text cut short?', start);
      else this.fail('A string may not hold a line break, a tab or another control character. Write \\n or \\t', end);
    }
    this.pos = end + 1;
    return this.hadEscape ? JSON.parse(text.slice(start, end + 1)) : text.slice(start + 1, end);
  }

  /** The next character that is not white space, or -1. Files that were joined have byte order marks inside. */
  protected peek(): number {
    const { text } = this;
    for (; this.pos < text.length; this.pos++) {
      const code = text.charCodeAt(this.pos);
      if (code > 32 ? code !== 0xfeff : !isSpace(code)) return code;
    }
    return -1;
  }

  private match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.pos);
    return pattern.test(this.text) ? this.text.slice(start, (this.pos = pattern.lastIndex)) : undefined;
  }

  private expected(what: string, cures: typeof CURES): never {
    const rest = this.text.slice(this.pos, this.pos + 20);
    if (rest === '') this.fail(`Expected ${what} in the JSON, but the text ends here. Is it cut short?`);
    const cure = cures.find(([pattern]) => pattern.test(rest))?.[1];
    this.fail(
      `Expected ${what} in the JSON, but found ${describeCharacter(rest.codePointAt(0)!)}${cure ? `. ${cure}` : ''}`,
    );
  }

  protected fail(reason: string, offset = this.pos): never {
    this.refuse(reason, new LineIndex(this.text, this.file).place(offset));
  }
}
