import type { Charset } from '../../../../dom/charset.js';
import { inSlices } from '../../../../dom/flat-text.js';
import type { QName } from '../../../../dom/qname.js';
import {
  type Escaping,
  IN_ATTRIBUTE,
  IN_HTML_ATTRIBUTE,
  IN_TEXT,
  IN_URI_ATTRIBUTE,
} from '../../../../dom/write/escaping.js';
import { CDATA, CDATA_TEXT, MarkupWriter, RAW } from '../../../../dom/write/markup-writer.js';
import { escapingOf, isMinimized, markupOf } from '../../../../dom/write/name-markup.js';
import { NO_MARKUP, QUOTE } from '../../../../dom/write/tag-writer.js';
import type { Prepared } from '../../../../dom/write/output-settings.js';
import type { Budget } from '../../../../errors/budget.js';
import { raise } from '../../../types/raise.js';
import { Expansion } from './expansion.js';
import type { MarkupFormat } from './markup-format.js';
import type { SerializationSettings } from './settings.js';

/** Writes the characters of text and attributes as Serialization 3.1 §4 asks. */
export abstract class ExpandingWriter extends MarkupWriter {
  /** Known once `method` is. */
  protected format!: MarkupFormat;
  protected readonly expansion: Expansion | undefined;

  constructor(budget: Budget, settings: SerializationSettings, charset: Charset | undefined, prepared?: Prepared) {
    // The method is left open, since a subclass is not yet able to begin the page.
    super(budget, { ...settings, method: undefined }, charset, prepared);
    this.expansion = Expansion.of(settings);
  }

  /** `element` is the name by which the rules of HTML apply, if they do. */
  override putAttribute(name: QName, value: string, element: QName | undefined): void {
    const { expansion, html } = this;
    const isUri = element !== undefined && this.format.escapesUris && escapingOf(name, element) === IN_URI_ATTRIBUTE;
    if (html && element !== undefined && (isUri || isMinimized(name, value))) {
      return super.putAttribute(name, value, element);
    }
    const escaping = html && element !== undefined ? IN_HTML_ATTRIBUTE : IN_ATTRIBUTE;
    const { attributeStart } = markupOf(name);
    if (isUri || expansion === undefined) {
      this.put(attributeStart, isUri ? this.escapedUri(value) : value, escaping);
      return this.markup(QUOTE);
    }
    // A replacement is written as it is, so the other quote must enclose one that has a quote (§11).
    const quote = expansion.bringsQuote(value) ? "'" : '"';
    const escaped = (text: string): void => {
      let start = 0;
      for (let end; quote === "'" && (end = text.indexOf("'", start)) >= 0; start = end + 1) {
        this.put(NO_MARKUP, text.slice(start, end), escaping);
        this.raw('&#39;');
      }
      this.put(NO_MARKUP, text.slice(start), escaping);
    };
    this.raw(` ${name.lexical}=${quote}`);
    expansion.write(value, escaped, (text) => this.raw(text));
    this.raw(quote);
  }

  /** A text is normalized as a whole, so its pieces wait like those of a CDATA section. */
  protected override writeText(text: string): void {
    if (this.expansion === undefined) return super.writeText(text);
    this.budget.grown((this.cdata += text));
    this.pending = CDATA_TEXT;
  }

  protected override writeCdata(text: string): void {
    const { expansion, textMode } = this;
    if (expansion === undefined || textMode === CDATA) return super.writeCdata(expansion?.normalize(text) ?? text);
    const raw = (part: string): void => this.raw(part);
    expansion.write(text, textMode === RAW ? raw : (part) => this.put(NO_MARKUP, part, IN_TEXT), raw);
  }

  protected override putSpecial(text: string, copied: number, escaping: Escaping): void {
    const normal = escaping === IN_URI_ATTRIBUTE ? text.normalize() : text;
    super.putSpecial(normal, normal === text ? copied : 0, escaping);
  }

  protected override replacement(text: string, i: number, escaping: Escaping): string {
    const code = text.charCodeAt(i);
    const isControl = code >= 0x7f && code <= 0x9f;
    if (isControl && this.html && !this.format.isHtml5) {
      raise('SERE0014', `HTML 4 has no character U+00${code.toString(16).toUpperCase()}. Use html-version="5"`);
    }
    if (escaping === IN_URI_ATTRIBUTE) return code === 0x7f ? '%7F' : escaping.replacement(text, i);
    // An old browser of XHTML may not know the name of the quote.
    const isNumbered = isControl || code === 0x2028 || (code === 34 && this.format.method === 'xhtml');
    return isNumbered ? `&#${code};` : escaping.replacement(text, i);
  }

  protected override refuseCharacter(reason: string): never {
    raise('SERE0008', reason);
  }

  private escapedUri(uri: string): string {
    if (!/[^ -~]/.test(uri)) return uri;
    return inSlices(uri.toWellFormed().normalize(), (slice, lengthSoFar) => {
      this.checkSize(lengthSoFar);
      return slice.replace(/[^ -~]+/g, encodeURIComponent);
    });
  }
}
