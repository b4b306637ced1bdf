import { parseDocument } from '../../dom/read/parse-document.js';
import type { XNode } from '../../dom/x-node.js';
import { DEFAULT_LIMITS } from '../../errors/limits.js';
import { unlessRefused } from '../../errors/unless-refused.js';

const XSLT_TYPE = /^\s*(text\/xslt?|text\/xml|application\/(xml|xslt?\+xml|xslt?))\s*(;|$)/i;

/** The `href` of the first `xml-stylesheet` instruction that names XSLT and is no alternative. */
export function linkedStylesheet(root: XNode): string | undefined {
  for (const node of root.kids()) {
    if (node.nameKey !== '?xml-stylesheet') continue;
    const { href, type, alternate } = pseudoAttributes(node.stringValue());
    if (href === undefined || alternate === 'yes') continue;
    if (type === undefined ? /^#|\.xslt?($|[?#])/i.test(href) : XSLT_TYPE.test(type)) return href;
  }
  return undefined;
}

function pseudoAttributes(data: string): Record<string, string | undefined> {
  const found = [...data.matchAll(/(?:^|\s)(href|type|alternate)\s*=\s*("[^"]*"|'[^']*')/g)];
  return Object.fromEntries(found.map(([, name, quoted]) => [name, unescape(quoted)]));
}

/** A value has the syntax of an attribute's, but a bare `&` in a query is common, and browsers take it. */
function unescape(quoted: string): string {
  const parse = (): string =>
    parseDocument(`<a b=${quoted}/>`, { limits: DEFAULT_LIMITS }).kids()[0].attributeText('@b')!;
  return unlessRefused(parse) ?? quoted.slice(1, -1);
}
