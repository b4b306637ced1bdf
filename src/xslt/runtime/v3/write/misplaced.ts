import { QName } from '../../../../dom/qname.js';
import { markupOf } from '../../../../dom/write/name-markup.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import { describeValue } from '../../xdm/describe-value.js';
import type { Item } from '../../xdm/items.js';

/** `name` is that of an attribute, or the prefix of a namespace node. */
function describe(name: QName | string): string {
  return typeof name === 'string' ? `The namespace node "${name}"` : `The attribute "${name.lexical}"`;
}

export function refuseAfterChild(name: QName | string): never {
  raise('XTDE0410', `${describe(name)} comes after the text or a child of its element. Write it first`);
}

export function refuseInDocument(name: QName | string, code: W3cCode = 'XTDE0420'): never {
  raise(code, `${describe(name)} is written outside any element. For its value, use xsl:value-of or string()`);
}

export function refuseFunction(item: Item, code: W3cCode = 'XTDE0450'): never {
  raise(code, `A tree cannot hold ${describeValue(item)}. To write it, use serialize() or the output method json`);
}

const TOKENS = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^>]*>|<(script|style)\b[^]*?<\/\1>|<(\/?)([^\s<>/!]+)[^<>]*/gi;

/** Whether some element is still open at the end of this part of a page. */
export function hasOpenElement(markup: string, isHtml: boolean): boolean {
  let depth = 0;
  for (const [tag, , slash, name] of markup.matchAll(TOKENS)) {
    if (name === undefined || tag.endsWith('/')) continue;
    if (slash !== '') depth = Math.max(depth - 1, 0);
    else if (!(isHtml && markupOf(new QName(name)).isVoid)) depth++;
  }
  return depth > 0;
}
