import { HtmlGuard } from '../../../dom/write/html-guard.js';
import { MARK } from '../names.js';

/** Attribute values hold no `<`, so outside `script` and `style` each one starts markup. */
const OPENING = /<!--[^]*?-->|<\?[^>]*>|<(script|style)(?:\s(?:"[^"]*"|[^">])*)?>/gi;

export function withoutMarks(text: string): string {
  return text.replaceAll(MARK, '');
}

/** Where the element ends whose content starts at `from`. Text in it is marked, so what looks like markup is. */
function endOfContent(html: string, name: string, from: number): number {
  const markup = new RegExp(`<!--[^]*?-->|<\\?[^>]*>|(</${name}>)`, 'g');
  markup.lastIndex = from;
  for (let found; (found = markup.exec(html)) !== null;) if (found[1] !== undefined) return found.index;
  return from;
}

/**
 * SaxonJS writes the text of `script` and `style` as it is, and lets a comment start with `>`, which in HTML ends
 * it. With the marks in the text, data can be told from the real end tags, and made safe as on the native back end.
 */
export function guardHtml(html: string): string {
  const guard = new HtmlGuard();
  let safe = '';
  let done = 0;
  const replace = (start: number, end: number, change: (text: string) => string): void => {
    guard.pass(html.slice(done, start));
    safe += html.slice(done, start) + change(withoutMarks(html.slice(start, end)));
    done = end;
  };
  OPENING.lastIndex = 0;
  for (let found; (found = OPENING.exec(html)) !== null;) {
    const after = OPENING.lastIndex;
    if (found[1] !== undefined) {
      OPENING.lastIndex = endOfContent(html, found[1], after);
      replace(after, OPENING.lastIndex, (text) => guard.rawText(text));
    } else if (found[0][1] === '?') replace(found.index + '<?'.length, after, (text) => guard.instruction(text));
    else replace(found.index + '<!--'.length, after, (text) => guard.comment(/^-?>/.test(text) ? ` ${text}` : text));
  }
  return safe + html.slice(done);
}
