import type { Serialized } from '../dom/write/output-settings.js';

const VOID_ELEMENTS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const SYNTAX_OF_XML =
  /<!--[^]*?-->|<!\[CDATA\[([^]*?)\]\]>|(<style(?:\s[^<>]*[^<>/])?>)([^<]*)|<([\w:.-]+)((?:\s+[^\s=<>]+="[^"]*")*)\s*\/>/g;

/**
 * The page in a form that a parser of HTML reads as it was meant. In a page that was written as XML, it would take
 * `<title/>` for a start tag and a CDATA section for a comment, and would leave the `&gt;` in a style sheet as it is.
 */
export function asHtml({ text, method }: Serialized): string {
  if (method !== 'xml') return text;
  return text.replace(
    SYNTAX_OF_XML,
    (whole, data?: string, style?: string, rules?: string, name?: string, attributes?: string) => {
      if (data !== undefined) return data.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      if (style !== undefined) return style + rules!.replaceAll('&gt;', '>').replaceAll('&amp;', '&');
      return name === undefined || VOID_ELEMENTS.test(name) ? whole : `<${name}${attributes}></${name}>`;
    },
  );
}
