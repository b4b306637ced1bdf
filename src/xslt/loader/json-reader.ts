import { LineIndex } from '../../dom/read/line-index.js';
import { describeCharacter } from '../../dom/read/scanner.js';
import { isSpace } from '../../dom/white-space.js';
import { fail } from '../../errors/fail.js';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const KEYWORD = /(?:true|false|null)\b/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y;

/** Converting digits to a `bigint` and back is not linear, and a string prints the same. */
const MAX_BIGINT_DIGITS = 1000;

/** What people write that JSON does not have. */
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

type Container = unknown[] | Record<string, unknown>;

/** Does what `JSON.parse` cannot: long integers, one value after another, and the place of every fault. */
export class JsonReader {
  private pos = 0;

  constructor(
    private readonly text: string,
    private readonly file: string | undefined,
  ) {}

  /** Each value starts on a line of its own. */
  readAll(): unknown[] {
    const values = [];
    if (this.peek() === undefined) this.fail('The input is empty');
    for (;;) {
      values.push(this.readValue());
      const end = this.pos;
      if (this.peek() === undefined) return values;
      if (!/[\r\n]/.test(this.text.slice(end, this.pos)) || ',]}'.includes(this.text[this.pos])) {
        this.fail('The JSON value has ended, but the text goes on. Put several values in [ ], or one on each line');
      }
    }
  }

  /** A loop, so that deep nesting needs no stack. */
  private readValue(): unknown {
    const open: Container[] = [];
    const keys: string[] = [];
    for (;;) {
      let value: unknown;
      if (this.take('[')) value = [];
      else if (this.take('{')) value = {};
      else value = this.readScalar();
      if (typeof value === 'object' && value !== null && !this.take(closerOf(value as Container))) {
        open.push(value as Container);
      } else {
        for (;;) {
          const container = open.at(-1);
          if (container === undefined) return value;
          if (Array.isArray(container)) container.push(value);
          else setProperty(container, keys.pop()!, value);
          if (this.takeComma(closerOf(container))) break;
          value = open.pop();
        }
      }
      if (!Array.isArray(open.at(-1))) keys.push(this.readKey());
    }
  }

  /** Passes a comma, or else the closing bracket. */
  private takeComma(closer: string): boolean {
    if (this.take(closer)) return false;
    if (!this.take(',')) this.expected(`"," or "${closer}"`, CURES.slice(0, 1));
    const comma = this.pos - 1;
    if (this.peek() === closer) this.fail(`JSON allows no comma before ${closer}. Remove it`, comma);
    return true;
  }

  private readKey(): string {
    if (this.peek() !== '"') this.expected('a name in double quotes', CURES.slice(0, 2));
    const key = this.readString();
    if (!this.take(':')) this.expected('":"', []);
    return key;
  }

  private readScalar(): unknown {
    if (this.peek() === '"') return this.readString();
    const digits = this.match(NUMBER);
    if (digits === undefined) return JSON.parse(this.match(KEYWORD) ?? this.expected('a value', CURES));
    const number = Number(digits);
    // Exports of tables write a whole number as 12.0.
    const whole = Number.isSafeInteger(number) ? undefined : /^(-?\d+)(?:\.0+)?$/.exec(digits)?.[1];
    if (whole === undefined) return number;
    return whole.length > MAX_BIGINT_DIGITS ? whole : BigInt(whole);
  }

  private readString(): string {
    const { text } = this;
    const start = this.pos++;
    let isPlain = true;
    for (let code; (code = text.charCodeAt(this.pos)) !== 34;) {
      if (code === 92) {
        isPlain = false;
        if (this.match(ESCAPE) === undefined) this.fail('This is no escape of JSON. For a backslash, write \\\\');
      } else if (code >= 32) this.pos++;
      else if (Number.isNaN(code)) this.fail('This string is never closed. Is the text cut short?', start);
      else this.fail('A string may not hold a line break, a tab or another control character. Write \\n or \\t');
    }
    this.pos++;
    return isPlain ? text.slice(start + 1, this.pos - 1) : JSON.parse(text.slice(start, this.pos));
  }

  /** The next character that is not white space. Files that were joined have byte order marks inside. */
  private peek(): string | undefined {
    const { text } = this;
    while (isSpace(text.charCodeAt(this.pos)) || text.charCodeAt(this.pos) === 0xfeff) this.pos++;
    return text[this.pos];
  }

  private take(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.pos++;
    return true;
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

  private fail(reason: string, offset = this.pos): never {
    fail('MALFORMED_JSON', reason, new LineIndex(this.text, this.file).place(offset));
  }
}

function closerOf(container: Container): string {
  return Array.isArray(container) ? ']' : '}';
}

function setProperty(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
