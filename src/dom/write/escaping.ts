import { replaceEach } from '../flat-text.js';

const REFERENCES: (string | undefined)[] = new Array(128).fill(undefined);
for (const code of [9, 10, 13]) REFERENCES[code] = `&#${code};`;
Object.assign(REFERENCES, { 34: '&quot;', 38: '&amp;', 60: '&lt;', 62: '&gt;', 127: '\x7F' });

/**
 * For each character below U+00A0, a bit for each context in which it must be escaped. Those from U+007F on, and
 * U+2028, are checked only because XSLT 3.0 writes them as references.
 */
export const SPECIAL = new Uint8Array(160).fill(255, 0, 9).fill(255, 11, 32).fill(255, 127);

/** How the characters of a value are escaped in one context. Those that XML forbids become U+FFFD in every context. */
export class Escaping {
  /** Characters beyond ASCII need no escaping up to this code. */
  readonly end: number;
  /** Finds the first character that may need escaping. */
  readonly special: RegExp;

  constructor(
    readonly bit: number,
    escaped: string,
    private readonly html?: 'attribute' | 'uri',
  ) {
    this.end = html === 'uri' ? 128 : 0xd800;
    this.special = new RegExp(
      `[${escaped}\\0-\\x08\\v\\f\\x0E-\\x1F\\x7F-\\x9F\\u2028${String.fromCharCode(this.end)}-\\uFFFF]`,
    );
    for (const character of escaped) SPECIAL[character.charCodeAt(0)] |= bit;
  }

  /** Gives the text to write for the code unit at `i`, which may need escaping. */
  replacement(text: string, i: number): string {
    const code = String.prototype.charCodeAt.call(text, i);
    if (code < 128) {
      // XSLT 1.0 §16.2.
      if (code === 38 && this.html !== undefined && text[i + 1] === '{') return '&';
      return code === 34 && this.html === 'uri' ? '%22' : (REFERENCES[code] ?? this.wide('\uFFFD'));
    }
    if (code >> 11 !== 0xd800 >> 11) return this.wide(code >= 0xfffe ? '\uFFFD' : text[i]);
    if (text.codePointAt(i)! > 0xffff) return this.wide(text.slice(i, i + 2));
    return i > 0 && text.codePointAt(i - 1)! > 0xffff ? '' : this.wide('\uFFFD');
  }

  private wide(character: string): string {
    return this.html === 'uri' ? encodeURIComponent(character) : character;
  }

  /** For short texts outside a render. A writer escapes as it copies. */
  apply(text: string): string {
    if (!this.special.test(text)) return text;
    return replaceEach(text, new RegExp(this.special, 'g'), (_, i) => this.replacement(text, i));
  }
}

export const IN_TEXT = new Escaping(1, '&<>\r');
export const IN_ATTRIBUTE = new Escaping(2, '&<>"\t\n\r');
/** HTML keeps tabs and line feeds in attributes. */
export const IN_HTML_ATTRIBUTE = new Escaping(4, '&<>"\r', 'attribute');
/** Quotes, and all that is not ASCII, are percent-encoded in the HTML attributes that hold a URI. */
export const IN_URI_ATTRIBUTE = new Escaping(8, '&<>"\r', 'uri');
