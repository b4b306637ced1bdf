import type { Budget } from '../../errors/budget.js';
import { replaceEach } from '../flat-text.js';
import { TEXT_ONLY } from './name-markup.js';

/** A `<` with which a parser of HTML starts a tag or a comment. */
const OPENER = /<(?=[a-z/!?])/gi;
const OPENER_OR_REFERENCE = /<(?=[a-z/!?])|&(?=#|\w+;|quot|amp|[lg]t)/gi;
/** The tags of the elements that change how a parser of HTML reads their content. */
const TAGS = new RegExp(`<(/?)(${TEXT_ONLY}|frameset|math|select|svg)(?=[\\s/>])[^<>]*>`, 'gi');

const reference = (found: string): string => (found === '<' ? '&lt;' : '&amp;');

/** Whether a text that is written as it is needs the guard. Most do not. */
export function looksLikeMarkup(text: string): boolean {
  return text.search(OPENER_OR_REFERENCE) >= 0;
}

/**
 * Whether each tag in a text is whole, and leaves a parser of HTML reading as it did before. An unclosed quote, a comment
 * or a `script` would change the meaning of the data that follows, even if the text itself can be trusted.
 */
export function hasOnlyInertTags(text: string): boolean {
  const isInert = (tag: string): boolean => tag.search(TAGS) < 0 && !/=\s*(?:"[^"]*|'[^']*)$/.test(tag);
  return text.replace(/<\/?[a-z][^<>]*>/gi, (tag) => (isInert(tag) ? ' ' : tag)).search(OPENER) < 0;
}

/**
 * Text and attributes are escaped, but scripts, styles, comments, instructions and CDATA sections are not. For those
 * there is one rule: no `<` stays that a parser of HTML could take for the start of a tag at that place of the page.
 *
 * The place is read from the page itself, so it does not matter whether that came as events or as ready markup.
 */
export class HtmlGuard {
  private unread = '';
  /** Those of the elements in `TAGS` that are open. */
  private readonly open: string[] = [];

  constructor(private readonly budget?: Budget) {}

  /** Takes note of the page up to the next guarded text. The guarded texts themselves must be left out. */
  pass(markup: string): void {
    this.unread += markup;
  }

  /** As `pass`, but the markup is not kept. */
  read(markup: string): void {
    this.pass(markup);
    this.openElements();
  }

  /** The whole content of a `script` or `style`. The escapes mean the same in strings of JavaScript, JSON and CSS. */
  rawText(content: string): string {
    if (!looksLikeMarkup(content)) return content;
    const open = this.openElements();
    // In these places the content is read as markup, since the start tag is ignored or is not one of HTML.
    const isMarkup = (name: string): boolean =>
      /^(?:frameset|math|svg)$/.test(name) || (name === 'select' && open.includes('style'));
    if (open.some(isMarkup)) return replaceEach(content, OPENER_OR_REFERENCE, reference, this.budget);
    // A fragment may end up in a `noscript` that is not seen here.
    const safe = withoutEndTags(content, [...open, 'script', 'style', 'noscript']);
    // After an unclosed `<!--`, a `<script` would make the parser pass over the real end tag.
    const isUnclosed = safe.lastIndexOf('<!--') > safe.lastIndexOf('-->');
    return isUnclosed ? replaceEach(safe, /<(?=script)/gi, () => '\\u003C', this.budget) : safe;
  }

  /** In a `textarea` or its like a comment is only text, so it could end that element. */
  comment(text: string): string {
    return withoutEndTags(text, this.openElements());
  }

  instruction(data: string): string {
    const start = this.exposedFrom(data);
    return data.slice(0, start) + replaceEach(data.slice(start), OPENER, reference, this.budget);
  }

  /** The text of a CDATA section as that of several, each of which ends where a tag would start. XML reads the same. */
  sections(text: string): string[] {
    const start = this.exposedFrom(text);
    const parts = text.slice(start).split(/(?<=<)(?=[a-z/!?])/i);
    parts[0] = text.slice(0, start) + parts[0];
    return parts;
  }

  /** To HTML, an instruction or a CDATA section is a comment that ends at the first `>`, or is no comment at all. */
  private exposedFrom(text: string): number {
    if (this.openElements().length > 0) return 0;
    return text.includes('>') ? text.indexOf('>') : text.length;
  }

  private openElements(): readonly string[] {
    const { open } = this;
    for (const [tag, slash, written] of this.unread.matchAll(TAGS)) {
      const name = written.toLowerCase();
      if (slash === '') {
        // Only the elements of SVG and MathML can close themselves.
        if (!/^(?:math|svg)$/.test(name) || !tag.endsWith('/>')) open.push(name);
      } else if (name !== 'frameset' && open.includes(name)) open.splice(open.lastIndexOf(name), 1);
    }
    this.unread = '';
    return open;
  }
}

function withoutEndTags(text: string, open: readonly string[]): string {
  const names = TEXT_ONLY.split('|').filter((name) => open.includes(name));
  return names.length === 0 ? text : replaceEach(text, new RegExp(`<(?=/(?:${names.join('|')}))`, 'gi'), () => '<\\');
}
