import { inSlices } from '../flat-text.js';

/** The recovery of XSLT 1.0 §7.4. */
export function safeComment(text: string): string {
  return /-(?:-|$)/.test(text) ? inSlices(text, (slice) => slice.split(/-(?=-|$)/).join('- ')) : text;
}

/** The recovery of XSLT 1.0 §7.3. */
export function safeInstruction(data: string): string {
  return data.replaceAll('?>', '? >').replace(/^[ \t\r\n]+/, '');
}

/**
 * Keeps the whole content of a `script` or `style` element from ending it, or a `noscript` around it, with escapes
 * that mean the same inside the strings of JavaScript, JSON and CSS. After an unclosed `<!--`, a `<script` would
 * make a browser pass over the real end tag.
 */
export function safeRawText(content: string): string {
  if (!content.includes('<')) return content;
  const safe = content.replace(/<\/(?=script|style|noscript)/gi, '<\\/');
  return safe.lastIndexOf('<!--') > safe.lastIndexOf('-->') ? safe.replace(/<(?=script)/gi, '\\u003C') : safe;
}
