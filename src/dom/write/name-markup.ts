import type { QName } from '../qname.js';
import { type Escaping, IN_ATTRIBUTE, IN_HTML_ATTRIBUTE, IN_URI_ATTRIBUTE } from './escaping.js';
import { Markup } from './markup.js';

export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

const VOID = /^(?:area|base|basefont|br|col|embed|frame|hr|img|input|isindex|link|meta|param|source|track|wbr)$/i;
export const VOID_IN_XSLT3 = /^(?:command|keygen)$/i;
const RAW = /^(?:script|style)$/i;
/** The elements in or around which a browser shows white space. */
const INLINE =
  /^(?:a|abbr|acronym|audio|b|bd[io]|big|br|button|canvas|cite|code|data|del|dfn|em|font|i|iframe|img|input|ins|kbd|label|mark|meter|object|output|picture|progress|q|s|samp|select|small|span|strike|strong|su[bp]|svg|textarea|time|tt|u|var|video|wbr)$/i;
/** With those above, all the elements of HTML. */
const BLOCK =
  /^(?:address|article|aside|blockquote|body|caption|center|colgroup|d[dlt]|details|dialog|div|fieldset|figcaption|figure|footer|form|frameset|h[1-6]|head|header|hgroup|html|legend|li|listing|main|math|menu|nav|noembed|noframes|noscript|[ou]l|optgroup|option|p|pre|script|search|section|style|summary|table|tbody|t[dhr]|template|tfoot|thead|title|xmp)$/i;
const PREFORMATTED = /^(?:pre|script|style)$/i;
/** A parser of HTML drops a line feed that comes first in these. */
const DROPS_BREAK = /^(?:listing|pre|textarea)$/i;
/** A parser of HTML takes the tags in these for text, until it meets their end tag. */
export const TEXT_ONLY = 'iframe|noembed|noframes|noscript|script|style|textarea|title|xmp';
const UNCLOSED = new RegExp(`^</(?:${TEXT_ONLY}|select)>`, 'i');
const BOOLEAN =
  /^(?:checked|compact|declare|defer|disabled|ismap|multiple|nohref|noresize|noshade|nowrap|readonly|selected)$/i;
const URI = /^(?:action|background|cite|classid|codebase|formaction|href|longdesc|profile|src|usemap)$/i;

/** How a name is written, and what the HTML output method knows about it (XSLT 1.0 §16.2). */
export class NameMarkup {
  readonly startTag: Markup;
  /** The complete start tag of an element without attributes. */
  readonly bareStartTag: Markup;
  readonly endTag: Markup;
  readonly attributeStart: Markup;
  readonly isVoid: boolean;
  readonly isRaw: boolean;
  readonly isHead: boolean;
  readonly isInline: boolean;
  readonly isPreformatted: boolean;
  readonly dropsBreak: boolean;
  /** Whether the HTML method must see the element as events. */
  readonly needsEvents: boolean;
  readonly isBoolean: boolean;
  readonly isUri: boolean;
  /** The same name without its namespace, once XSLT 3.0 has asked for it. */
  plainName: QName | undefined = undefined;

  constructor({ lexical, local, uri }: QName) {
    this.startTag = new Markup(`<${lexical}`);
    this.bareStartTag = new Markup(`<${lexical}>`);
    this.endTag = new Markup(`</${lexical}>`);
    this.attributeStart = new Markup(` ${lexical}="`);
    const html = uri === '' ? local : '';
    this.isVoid = VOID.test(html);
    // A browser goes by the tag alone, so a script in a default namespace is still a script.
    this.isRaw = RAW.test(lexical);
    this.isHead = html.toLowerCase() === 'head';
    this.isInline = uri !== '' || INLINE.test(local);
    this.isPreformatted = PREFORMATTED.test(local);
    this.dropsBreak = DROPS_BREAK.test(lexical);
    this.needsEvents = this.isRaw || this.isHead || this.dropsBreak || VOID_IN_XSLT3.test(html);
    this.isBoolean = BOOLEAN.test(html);
    this.isUri = URI.test(html);
  }
}

export function markupOf(name: QName): NameMarkup {
  return (name.markup ??= new NameMarkup(name)) as NameMarkup;
}

export function isHtmlName({ local, uri }: QName): boolean {
  return uri === XHTML_NAMESPACE || [VOID, INLINE, BLOCK].some((names) => names.test(local));
}

/** Whether a parser of HTML, which knows no `<title/>`, would lose the elements that come after such a tag. */
export function needsEndTag(endTag: Markup): boolean {
  return UNCLOSED.test(endTag.text);
}

export const isVoidTag = (endTag: Markup): boolean => VOID.test(endTag.text.slice(2, -1));

/** `html` is the name of the element, if it is written by the rules of HTML. */
export function escapingOf(attribute: QName, html: QName | undefined): Escaping {
  if (html === undefined) return IN_ATTRIBUTE;
  // The name of an anchor is the fragment of the URIs that lead to it.
  const isAnchor = attribute.key === 'name' && (html.key === 'a' || html.key === 'A');
  return isAnchor || markupOf(attribute).isUri ? IN_URI_ATTRIBUTE : IN_HTML_ATTRIBUTE;
}

/** Whether HTML writes an attribute as its name alone. */
export function isMinimized(attribute: QName, value: string): boolean {
  return markupOf(attribute).isBoolean && (value === '' || value.toLowerCase() === attribute.local.toLowerCase());
}
