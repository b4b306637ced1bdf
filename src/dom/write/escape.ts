import type { Budget } from '../../errors/budget.js';

/** Below this length a loop beats the fixed cost of a regular expression. */
const SHORT = 48;

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** `replace` gathers all its matches first, which for a huge string takes many times its size. */
const SLICE = 1 << 16;

function replaceAll(text: string, special: RegExp, budget: Budget | undefined): string {
  let escaped = '';
  for (let i = 0; i < text.length; i += SLICE) {
    escaped += text.slice(i, i + SLICE).replace(special, (character) => REFERENCES[character]);
    budget?.allowLength(escaped.length);
  }
  return escaped;
}

function escapeTextFrom(text: string, first: number): string {
  let escaped = '';
  let done = 0;
  for (let i = first; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const reference = code === 60 ? '&lt;' : code === 62 ? '&gt;' : code === 38 ? '&amp;' : code === 13 ? '&#13;' : '';
    if (reference === '') continue;
    escaped += text.slice(done, i) + reference;
    done = i + 1;
  }
  return escaped + text.slice(done);
}

export function escapeText(text: string, budget?: Budget): string {
  if (text.length > SHORT) return /[&<>\r]/.test(text) ? replaceAll(text, /[&<>\r]/g, budget) : text;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code <= 62 && (code === 38 || code === 60 || code === 62 || code === 13)) return escapeTextFrom(text, i);
  }
  return text;
}

/** Whether the text is short, ASCII, and holds nothing that any kind of attribute escapes. */
function isPlain(text: string): boolean {
  if (text.length > SHORT) return false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code <= 62 ? code <= 34 || code === 38 || code === 60 || code === 62 : code > 126) return false;
  }
  return true;
}

export function escapeAttribute(text: string, budget?: Budget): string {
  return isPlain(text) || !/[&<>"\t\n\r]/.test(text) ? text : replaceAll(text, /[&<>"\t\n\r]/g, budget);
}

/** HTML keeps tabs and line feeds in attributes, and `&{` is no reference there (XSLT 1.0 §16.2). */
export function escapeHtmlAttribute(text: string, budget?: Budget): string {
  return isPlain(text) || !/[&<>"\r]/.test(text) ? text : replaceAll(text, /&(?!\{)|[<>"\r]/g, budget);
}

/** For the HTML attributes that hold a URI, where quotes and all but ASCII are percent-encoded (XSLT 1.0 §16.2). */
export function escapeUriAttribute(text: string, budget?: Budget): string {
  if (isPlain(text)) return text;
  return escapeHtmlAttribute(
    text.replace(/[^\0-!#-~]+/g, (run) => encodeURIComponent(run.toWellFormed())),
    budget,
  );
}

/** The recovery of XSLT 1.0 §7.4. */
export function safeComment(text: string): string {
  return text.replace(/-(?=-|$)/g, '- ');
}

/** The recovery of XSLT 1.0 §7.3. */
export function safeInstruction(data: string): string {
  return data.replaceAll('?>', '? >').replace(/^[ \t\r\n]+/, '');
}

/**
 * Keeps the whole content of a `script` or `style` element from ending it, with escapes that mean the same inside
 * the strings of JavaScript, JSON and CSS. After an unclosed `<!--`, a `<script` would make a browser pass over
 * the real end tag.
 */
export function safeRawText(content: string): string {
  if (!content.includes('<')) return content;
  const safe = content.replace(/<\/(?=script|style)/gi, '<\\/');
  return safe.lastIndexOf('<!--') > safe.lastIndexOf('-->') ? safe.replace(/<(?=script)/gi, '\\u003C') : safe;
}
