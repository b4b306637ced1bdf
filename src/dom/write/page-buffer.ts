import type { Budget } from '../../errors/budget.js';
import { exceed } from '../../errors/limits.js';
import { flattened } from '../flat-text.js';
import { numberToString } from '../number-to-string.js';
import type { Atom } from '../x-node.js';
import { type Escaping, SPECIAL } from './escaping.js';
import { LONGEST_PACKED, type Markup, wordAt } from './markup.js';
import type { Joined } from './output-settings.js';

/** In code units. Once the buffer is this full, its content becomes a string. */
const FULL = 1 << 14;
/** Text up to this length is copied into the buffer. Above it, a search for what to escape is quicker than a loop. */
const SHORT = 96;
/** Room past `FULL` for one piece of markup and one short text, each of whose characters may become twelve. */
const SLACK = LONGEST_PACKED + 4 + 12 * SHORT;
/**
 * The position of a page that does not own the buffer. It is out of range, so the page's next write takes the buffer
 * back.
 */
const PARKED = 1 << 20;
/** The pieces of a longer page are let go, since they would double its memory. */
const LONGEST_IN_PIECES = 1 << 22;
const LINE_SEPARATOR = 0x2028;

const memory = new ArrayBuffer(2 * (FULL + SLACK));
const bytes = globalThis.Buffer?.from(memory);
const [LESS_THAN, GREATER_THAN] = [wordAt('&lt;', 0), wordAt('&gt;', 0)];
let owner: PageBuffer | undefined;

function decode(length: number): string {
  if (bytes !== undefined) return bytes.toString('utf16le', 0, 2 * length);
  return new TextDecoder('utf-16le', { ignoreBOM: true }).decode(new Uint8Array(memory, 0, 2 * length));
}

/**
 * Assembles a page as UTF-16 in a small buffer. That takes half the time of concatenating strings, for which V8 makes
 * an object at each step and walks them all again when the page is sent. A page that is written in the middle of
 * another takes the buffer over, and the first page then takes it back.
 *
 * Strings have more internal layouts than V8 remembers for one property access, so `'' + text` and `charCodeAt.call`
 * tell it that they are strings.
 */
export class PageBuffer {
  /** These are on the prototype, where V8 treats them as constants and leaves out most checks. */
  declare private readonly view: DataView;
  declare private readonly special: Uint8Array;
  static {
    Object.assign(this.prototype, { view: new DataView(memory), special: SPECIAL });
  }

  /** The page consists of these two strings, followed by the content of the buffer. */
  private sealed = '';
  private done = '';
  /** The length of those two. Reading that of a string is slow where strings of many layouts have been. */
  private flushed = 0;
  /** What those two were joined from, unless they have been changed since. */
  private pieces: string[] | undefined = [];
  private at = PARKED;
  /** Set on a finished page that has several pieces. */
  joined: Joined | undefined = undefined;

  constructor(readonly budget: Budget) {}

  markup(markup: Markup): void {
    if (this.at > FULL) this.flush();
    const { words } = markup;
    if (words === undefined) return markup.pack() ? this.markup(markup) : this.raw(markup.text);
    const { view, at } = this;
    for (let i = 0; i < words.length; i++) view.setFloat64(2 * at + 8 * i, words[i], true);
    this.at = at + markup.length;
  }

  /** Writes markup and then a value in one call, since most of a page alternates between the two. */
  put(markup: Markup, value: Atom | undefined, escaping: Escaping): void {
    this.markup(markup);
    if (typeof value !== 'string') return value === undefined ? undefined : this.number(value);
    const text = '' + value;
    const { length } = text;
    if (length > SHORT) return escaping.special.test(text) ? this.putSpecial(text, 0, escaping) : this.flush(text);
    const { view, special, at } = this;
    const { bit, end } = escaping;
    for (let i = 0; i < length; i++) {
      const code = String.prototype.charCodeAt.call(text, i);
      if (code < 160 ? (special[code] & bit) !== 0 : code >= end || code === LINE_SEPARATOR) {
        return this.putSpecial(text, i, escaping);
      }
      view.setUint16(2 * (at + i), code, true);
    }
    this.at = at + length;
  }

  raw(text: string): void {
    text = '' + text;
    if (text.length > SHORT) return this.flush(text);
    if (this.at > FULL) this.flush();
    this.at = this.copy(text, this.at);
  }

  /** The page, once all is written. */
  finish(): string {
    this.flush();
    owner = undefined;
    this.at = PARKED;
    const { pieces } = this;
    const text = this.sealed + this.done;
    if (pieces !== undefined && pieces.length > 2) this.joined = { text, pieces };
    return text;
  }

  /** How much of the page it holds. */
  get length(): number {
    return this.flushed + (owner === this ? this.at : 0);
  }

  /** Gives all that it holds, and goes on without it. */
  protected release(): string {
    const part = this.written();
    this.sealed = this.done = '';
    this.flushed = 0;
    this.pieces = undefined;
    return part;
  }

  protected written(): string {
    this.flush();
    return this.sealed + this.done;
  }

  /** Gives what was written since the last call. That part of the page can be changed now, but not later. */
  protected seal(change?: (part: string) => string): string {
    this.flush();
    const part = change === undefined ? this.done : change(this.done);
    if (part !== this.done) this.pieces = undefined;
    this.flushed += part.length - this.done.length;
    this.sealed += part;
    this.done = '';
    return part;
  }

  /**
   * Empties the buffer into the page that owns it, and makes this page the owner. `then` is appended after the content.
   */
  protected flush(then = ''): void {
    if (owner !== undefined) {
      if (owner.at > 0) owner.append(decode(owner.at));
      owner.at = PARKED;
    }
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- there is one buffer for all pages
    owner = this;
    this.at = 0;
    this.checkSize(this.length + then.length);
    if (then !== '') this.append(flattened(then));
  }

  private append(piece: string): void {
    this.done += piece;
    if ((this.flushed += piece.length) > LONGEST_IN_PIECES) this.pieces = undefined;
    this.pieces?.push(piece);
  }

  protected checkSize(length: number): void {
    if (length > this.budget.limits.outputBytes) exceed('outputBytes', this.budget.limits, 'The output is too large');
  }

  /** Writes a text that may need escapes. Its first `copied` code units are in the buffer, past `at`. */
  protected putSpecial(text: string, copied: number, escaping: Escaping): void {
    this.at += copied;
    for (let start = copied; start < text.length; start += SHORT) {
      if (this.at > FULL) this.flush();
      this.escape(text, start, Math.min(start + SHORT, text.length), escaping);
    }
  }

  protected replacement(text: string, i: number, escaping: Escaping): string {
    return escaping.replacement(text, i);
  }

  private escape(text: string, start: number, end: number, escaping: Escaping): void {
    const { view, special } = this;
    let { at } = this;
    for (let i = start; i < end; i++) {
      const code = String.prototype.charCodeAt.call(text, i);
      if (code < 160 ? (special[code] & escaping.bit) === 0 : code < escaping.end && code !== LINE_SEPARATOR) {
        view.setUint16(2 * at++, code, true);
      } else if (code === 60 || code === 62) {
        view.setFloat64(2 * at, code === 60 ? LESS_THAN : GREATER_THAN, true);
        at += 4;
      } else at = this.copy(this.replacement(text, i, escaping), at);
    }
    this.at = at;
  }

  private copy(text: string, at: number): number {
    const { view } = this;
    text = '' + text;
    for (let i = 0; i < text.length; i++) view.setUint16(2 * (at + i), String.prototype.charCodeAt.call(text, i), true);
    return at + text.length;
  }

  private number(value: number): void {
    let rest = value | 0;
    if (rest !== value || rest < 0) return this.raw(numberToString(value));
    const { view, at } = this;
    let last = at;
    for (let more = rest; more > 9; more = (more / 10) | 0) last++;
    for (let i = last; i >= at; i--) {
      const tens = (rest / 10) | 0;
      view.setUint16(2 * i, 48 + rest - 10 * tens, true);
      rest = tens;
    }
    this.at = last + 1;
  }
}
