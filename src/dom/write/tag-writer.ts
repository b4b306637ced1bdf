import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import type { Charset } from '../charset.js';
import { flattened, inSlices, replaceEach } from '../flat-text.js';
import type { NamespaceScope } from '../namespace-scope.js';
import type { QName } from '../qname.js';
import { IN_ATTRIBUTE } from './escaping.js';
import { HtmlGuard, looksLikeMarkup } from './html-guard.js';
import { Markup } from './markup.js';
import { escapingOf, isMinimized, isVoidTag, markupOf, needsEndTag } from './name-markup.js';
import type { OutputSettings } from './output-settings.js';
import { PageBuffer } from './page-buffer.js';
import type { StartTag } from './start-tag.js';
import { cdataSection, describeMissing, firstMissing, withCharacterReferences } from './unencodable.js';

export const NO_MARKUP = new Markup('');
export const END_OF_TAG = new Markup('>');
export const QUOTE = new Markup('"');
const END_OF_EMPTY_TAG = new Markup('/>');

/** Writes each kind of markup as XML or as HTML. `MarkupWriter` decides what is written when. */
export class TagWriter extends PageBuffer {
  /** Whether every empty element of XML has an end tag, but for those that are void in HTML. */
  endsAll = false;
  protected html = false;
  /** Whether a browser may get the page as HTML, whatever the output method. */
  protected mayBeHtml = true;
  /** While a `script` or `style` of HTML is open: how deep it is. */
  protected rawDepth = 0;
  private readonly guard = new HtmlGuard(this.budget);

  constructor(
    budget: Budget,
    protected readonly settings: OutputSettings,
    private readonly charset: Charset | undefined,
  ) {
    super(budget);
  }

  /** Writes an attribute at once. `html` is the name of the element, if it is written by the rules of HTML. */
  putAttribute(name: QName, value: string, html: QName | undefined): void {
    if (html !== undefined && isMinimized(name, value)) return this.raw(` ${name.local}`);
    this.put(markupOf(name).attributeStart, value, escapingOf(name, html));
    this.markup(QUOTE);
  }

  /** Writes the start tag without its closing `>`. */
  protected writeStartTag(tag: StartTag): void {
    const { name, names, values, count } = tag;
    this.writeTagName(tag);
    const html = this.html && name.uri === '' ? name : undefined;
    for (let i = 0; i < count; i++) this.putAttribute(names[i], values[i], html);
  }

  /** The name, and the declarations of namespaces. */
  protected writeTagName({ name, scope, outer }: StartTag): void {
    this.markup(markupOf(name).startTag);
    if (scope !== outer) this.declare(scope, outer);
  }

  /** Ends the start tag of an empty element of XML. */
  protected endEmpty(endTag: Markup): void {
    if (this.endsAll ? isVoidTag(endTag) : !this.mayBeHtml || !needsEndTag(endTag))
      return this.markup(END_OF_EMPTY_TAG);
    this.markup(END_OF_TAG);
    this.markup(endTag);
  }

  protected override release(): string {
    const unread = this.seal();
    if (this.mayBeHtml) this.guard.read(unread);
    return super.release();
  }

  protected beginRaw(depth: number): void {
    this.rawDepth = depth;
    this.guard.pass(this.seal());
  }

  protected endRaw(): void {
    this.rawDepth = 0;
    this.seal((content) => this.guard.rawText(this.encodable(content, 'A script or style')));
  }

  protected writeComment(text: string): void {
    // In HTML, `<!-->` and `<!--->` are whole comments.
    const start = this.mayBeHtml && /^-?>/.test(text) ? '<!-- ' : '<!--';
    this.encodable(text, 'A comment');
    this.writeGuarded(text, (guard) => `${start}${guard?.comment(text) ?? text}-->`);
  }

  protected writeInstruction(target: string, data: string, isInert?: boolean): void {
    const whole = this.encodable(data === '' ? target : `${target} ${data}`, 'A processing instruction');
    if (isInert && !this.html) return this.raw(`<?${whole}?>`);
    const body = this.html ? replaceEach(whole, />/g, () => '&gt;', this.budget) : whole;
    this.writeGuarded(body, (guard) => `<?${guard?.instruction(body) ?? body}${this.html ? '>' : '?>'}`);
  }

  protected writeCdata(text: string): void {
    this.writeGuarded(text, (guard) =>
      inSlices(text, (slice, lengthSoFar) => {
        this.checkSize(lengthSoFar);
        return flattened((guard?.sections(slice) ?? [slice]).map((part) => cdataSection(part, this.charset)).join(''));
      }),
    );
  }

  /** The finished page, with references for the characters that its encoding lacks. */
  protected fitted(page: string): string {
    const fitted = withCharacterReferences(page, this.charset, this.budget);
    if (fitted.length === page.length) return page;
    // Names are checked here because ready markup passes no other check.
    for (const [tag] of page.matchAll(/<[\w\x80-\uFFFF][^<>]*>/g)) {
      this.encodable(tag.replace(/"[^"]*"|'[^']*'/g, ''), 'A name');
    }
    return fitted;
  }

  protected refuseCharacter(reason: string): never {
    fail('UNENCODABLE_TEXT', reason);
  }

  /** For the places where a reference means nothing (XSLT 1.0 §16.1, §16.2). */
  private encodable(text: string, place: string): string {
    const missing = firstMissing(text, this.charset);
    if (missing !== undefined) this.refuseCharacter(describeMissing(missing, this.settings.encoding!, place));
    return text;
  }

  /** `spell` gets the guard if `text` needs it. The content of a script is guarded as a whole, when it ends. */
  private writeGuarded(text: string, spell: (guard?: HtmlGuard) => string): void {
    if (!this.mayBeHtml || this.rawDepth > 0 || !looksLikeMarkup(text)) return this.raw(spell());
    this.guard.pass(this.seal());
    this.raw(spell(this.guard));
    this.seal();
  }

  private declare(scope: NamespaceScope, outer: NamespaceScope): void {
    const added: NamespaceScope[] = [];
    for (; scope !== outer; scope = scope.outer!) added.push(scope);
    for (const { prefix, uri } of added.reverse()) {
      this.raw(` xmlns${prefix && ':'}${prefix}="`);
      this.put(NO_MARKUP, uri, IN_ATTRIBUTE);
      this.markup(QUOTE);
    }
  }
}
