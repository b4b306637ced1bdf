import type { Budget } from '../../errors/budget.js';
import type { QName } from '../qname.js';
import { escapeAttribute, escapeHtmlAttribute, escapeUriAttribute } from './escape.js';

const VOID = /^(?:area|base|basefont|br|col|embed|frame|hr|img|input|isindex|link|meta|param|source|track|wbr)$/i;
const RAW = /^(?:script|style)$/i;
const BOOLEAN =
  /^(?:checked|compact|declare|defer|disabled|ismap|multiple|nohref|noresize|noshade|nowrap|readonly|selected)$/i;
const URI = /^(?:action|background|cite|classid|codebase|formaction|href|longdesc|profile|src|usemap)$/i;

/** How a name is written, and what the HTML output method knows about it (XSLT 1.0 §16.2). */
export class NameMarkup {
  readonly startTag: string;
  readonly endTag: string;
  readonly attributeStart: string;
  readonly isVoid: boolean;
  readonly isRaw: boolean;
  readonly isHead: boolean;
  readonly isBoolean: boolean;
  readonly isUri: boolean;

  constructor({ lexical, local, uri }: QName) {
    // Joined, not added, to get flat strings.
    this.startTag = ['<', lexical].join('');
    this.endTag = ['</', lexical, '>'].join('');
    this.attributeStart = [' ', lexical, '="'].join('');
    const html = uri === '' ? local : '';
    this.isVoid = VOID.test(html);
    // A browser goes by the tag alone, so a script in a default namespace is still a script.
    this.isRaw = RAW.test(lexical);
    this.isHead = html.toLowerCase() === 'head';
    this.isBoolean = BOOLEAN.test(html);
    this.isUri = URI.test(html);
  }
}

export function markupOf(name: QName): NameMarkup {
  return (name.markup ??= new NameMarkup(name)) as NameMarkup;
}

export function xmlAttribute(name: QName, value: string, budget?: Budget): string {
  return markupOf(name).attributeStart + escapeAttribute(value, budget) + '"';
}

/** The name of an anchor is the fragment of the URIs that lead to it. */
export function holdsUri(name: QName, element: QName): boolean {
  return markupOf(name).isUri || (name.key === 'name' && (element.key === 'a' || element.key === 'A'));
}

export function htmlAttribute(name: QName, value: string, element: QName, budget?: Budget): string {
  const markup = markupOf(name);
  if (markup.isBoolean && value.toLowerCase() === name.local.toLowerCase()) return ` ${name.local}`;
  return (
    markup.attributeStart +
    (holdsUri(name, element) ? escapeUriAttribute(value, budget) : escapeHtmlAttribute(value, budget)) +
    '"'
  );
}
