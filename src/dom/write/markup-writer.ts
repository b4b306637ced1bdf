import type { Budget } from '../../errors/budget.js';
import type { Charset } from '../charset.js';
import { flattened, inSlices } from '../flat-text.js';
import { NamespaceScope } from '../namespace-scope.js';
import { type QName, XML_NAMESPACE } from '../qname.js';
import { isBlank } from '../white-space.js';
import { IN_ATTRIBUTE, IN_TEXT } from './escaping.js';
import { safeRawText } from './guards.js';
import { Indenter } from './indenter.js';
import { Markup } from './markup.js';
import { escapingOf, isMinimized, markupOf } from './name-markup.js';
import type { OutputSettings } from './output-settings.js';
import { PageBuffer } from './page-buffer.js';
import { contentTypeMeta, doctype, xmlDeclaration } from './prolog.js';
import type { Receiver } from './receiver.js';
import { StartTag } from './start-tag.js';
import { cdataSection } from './unencodable.js';

/** What stands between the output so far and the next child. */
const NOTHING = 0;
const START_TAG = 1;
const ANGLE_BRACKET = 2;
const CDATA_TEXT = 3;

/** How the text of the open element is written. */
const ESCAPED = 0;
const RAW = 1;
const CDATA = 2;

const NO_MARKUP = new Markup('');
const END_OF_TAG = new Markup('>');
const END_OF_EMPTY_TAG = new Markup('/>');
const QUOTE = new Markup('"');

/**
 * The XML and HTML output methods. It takes events, and lets generated code write ready markup wherever that gives
 * the same result: see `enter`.
 */
export class MarkupWriter extends PageBuffer implements Receiver {
  method: 'xml' | 'html' | undefined = undefined;
  private html = false;
  private pending = NOTHING;
  private textMode = ESCAPED;
  private direct = false;
  private rooted = false;
  private scope = NamespaceScope.EMPTY;
  private readonly tag = new StartTag();
  /** The open elements that came as events, with the scopes around them. The arrays never shrink. */
  private depth = 0;
  private readonly names: QName[] = [];
  private readonly scopes: NamespaceScope[] = [];
  private indenter: Indenter | undefined = undefined;
  private cdata = '';
  /** While a `script` or `style` is open: how deep it is, and the output before its content. */
  private rawDepth = 0;
  private beforeRaw = '';
  /** What came before the method was known. */
  private early: (() => void)[] | undefined = undefined;

  /** `prepared` is the method for which generated code has its markup ready. */
  constructor(
    budget: Budget,
    private readonly settings: OutputSettings,
    private readonly charset: Charset | undefined,
    private readonly prepared?: 'xml' | 'html',
  ) {
    super(budget);
    if (settings.method === 'xml' || settings.method === 'html') this.decide(settings.method);
  }

  /** Whether generated code may write this element as ready markup. If not, it sends events. */
  enter(name: QName, scope: NamespaceScope): boolean {
    if (this.pending !== NOTHING) this.settle();
    if (!this.rooted) this.beginRoot(name);
    return this.direct && (scope === this.scope || this.scope.covers(scope));
  }

  /** Generated code has written a start tag but for its end, since the element may turn out empty. */
  leaveOpen(): void {
    this.pending = ANGLE_BRACKET;
  }

  /** Ends an element that was left open. */
  close(endTag: Markup): void {
    this.markup(this.pending === ANGLE_BRACKET ? END_OF_EMPTY_TAG : endTag);
    this.pending = NOTHING;
  }

  /** Writes an attribute at once. `html` is the name of the element, if it is written by the rules of HTML. */
  putAttribute(name: QName, value: string, html: QName | undefined): void {
    if (html !== undefined && isMinimized(name, value)) return this.raw(` ${name.local}`);
    this.put(markupOf(name).attributeStart, value, escapingOf(name, html));
    this.markup(QUOTE);
  }

  start(name: QName, scope: NamespaceScope): void {
    if (this.pending !== NOTHING) this.settle();
    if (!this.rooted) this.beginRoot(name);
    if (this.indenter !== undefined) {
      if (this.indenter.breaksBefore(markupOf(name))) this.breakLine();
      this.indenter.opened(markupOf(name));
    }
    this.tag.begin(name, scope, this.scope);
    this.pending = START_TAG;
  }

  attribute(name: QName, value: string): void {
    if (this.pending !== START_TAG) return;
    this.tag.attribute(name, value);
    if (this.indenter && name.uri === XML_NAMESPACE && name.local === 'space' && value === 'preserve')
      this.indenter.text();
  }

  namespace(prefix: string, uri: string): void {
    if (this.pending === START_TAG) this.tag.namespace(prefix, uri);
  }

  end(): void {
    if (this.pending === START_TAG && !this.html) {
      this.writeStartTag(END_OF_EMPTY_TAG);
      this.pending = NOTHING;
      this.indenter?.closed();
      return;
    }
    if (this.pending !== NOTHING) this.settle();
    if (this.rawDepth === this.depth) this.endRaw();
    if (this.indenter?.closed()) this.breakLine();
    const markup = markupOf(this.names[--this.depth]);
    if (!(this.html && markup.isVoid)) this.markup(markup.endTag);
    this.scope = this.scopes[this.depth];
    if (this.rawDepth > 0 || this.settings.cdataSectionElements !== undefined) this.chooseTextMode();
  }

  text(text: string): void {
    if (text === '') return;
    if (this.method === undefined && this.waits(isBlank(text), 'text', text)) return;
    if (this.pending !== NOTHING && this.pending !== CDATA_TEXT) this.settle();
    this.indenter?.text();
    if (this.textMode === ESCAPED) this.put(NO_MARKUP, text, IN_TEXT);
    else if (this.textMode === RAW) this.raw(text);
    else {
      this.budget.grown((this.cdata += text));
      this.pending = CDATA_TEXT;
    }
  }

  unescaped(text: string): void {
    if (text === '') return;
    // Stylesheets write `<!DOCTYPE html>` this way, which must not make the page XML.
    if (this.method === undefined && this.waits(/^\s*(?:<!doctype html[^]*)?$/i.test(text), 'unescaped', text)) return;
    if (this.pending !== NOTHING) this.settle();
    this.indenter?.text();
    this.raw(text);
  }

  comment(text: string): void {
    if (this.method === undefined && this.waits(true, 'comment', text)) return;
    // In HTML, `<!-->` and `<!--->` are whole comments.
    this.leaf(this.html && /^-?>/.test(text) ? `<!-- ${text}-->` : `<!--${text}-->`);
  }

  instruction(target: string, data: string): void {
    if (this.method === undefined && this.waits(true, 'instruction', target, data)) return;
    const body = data === '' ? target : `${target} ${data}`;
    this.leaf(this.html ? `<?${body.replaceAll('>', '&gt;')}>` : `<?${body}?>`);
  }

  override finish(): string {
    if (this.method === undefined) this.decide('xml');
    if (this.indenter?.breaksBefore(undefined)) this.raw('\n');
    return this.indenter?.withoutWithdrawn(super.finish()) ?? super.finish();
  }

  private leaf(markup: string): void {
    if (this.pending !== NOTHING) this.settle();
    if (this.indenter?.breaksBefore(undefined)) this.breakLine();
    this.raw(markup);
  }

  /** Holds an event back if it leaves the method open, and else settles on XML (XSLT 1.0 §16). */
  private waits(open: boolean, event: 'text' | 'unescaped' | 'comment' | 'instruction', a: string, b = ''): boolean {
    if (open) {
      this.budget.addNodes(1);
      (this.early ??= []).push(() => this[event](a, b));
    } else this.decide('xml');
    return open;
  }

  private decide(method: 'xml' | 'html'): void {
    this.method = method;
    this.html = method === 'html';
    if (!this.html) this.done = xmlDeclaration(this.settings);
    if (this.settings.indent) this.indenter = new Indenter(this.html);
    this.early?.forEach((event) => event());
  }

  private beginRoot(name: QName): void {
    if (this.method === undefined) this.decide(name.key.toLowerCase() === 'html' ? 'html' : 'xml');
    this.rooted = true;
    const declaration = doctype(this.settings, this.html, name);
    if (declaration !== '' && this.indenter?.breaksBefore(undefined)) this.raw(`\n${declaration.trimEnd()}`);
    else this.raw(this.indenter === undefined ? declaration : declaration.trimEnd());
    this.chooseTextMode();
  }

  private writeStartTag(end: Markup): void {
    const { name, names, values, count, scope, outer } = this.tag;
    this.markup(markupOf(name).startTag);
    if (scope !== outer) this.declare(scope, outer);
    const html = this.html && name.uri === '' ? name : undefined;
    for (let i = 0; i < count; i++) this.putAttribute(names[i], values[i], html);
    this.markup(end);
  }

  private declare(scope: NamespaceScope, outer: NamespaceScope): void {
    let declarations = '';
    for (; scope !== outer; scope = scope.outer!) {
      declarations = ` xmlns${scope.prefix && ':'}${scope.prefix}="${IN_ATTRIBUTE.apply(scope.uri)}"${declarations}`;
    }
    this.raw(declarations);
  }

  private settle(): void {
    if (this.pending === START_TAG) this.openElement();
    else if (this.pending === ANGLE_BRACKET) this.markup(END_OF_TAG);
    else {
      this.raw(
        inSlices(this.cdata, (slice, lengthSoFar) => {
          this.checkSize(lengthSoFar);
          return flattened(cdataSection(slice, this.charset));
        }),
      );
      this.cdata = '';
    }
    this.pending = NOTHING;
  }

  private openElement(): void {
    const { name } = this.tag;
    this.writeStartTag(END_OF_TAG);
    this.names[this.depth] = name;
    this.scopes[this.depth++] = this.scope;
    this.scope = this.tag.scope;
    if (this.html) {
      const markup = markupOf(name);
      if (markup.isHead) {
        if (this.indenter?.breaksBefore(undefined)) this.breakLine();
        this.raw(contentTypeMeta(this.settings));
      } else if (markup.isRaw && this.rawDepth === 0) {
        this.rawDepth = this.depth;
        this.flush();
        this.beforeRaw = this.done;
        this.done = '';
      }
    }
    if (this.rawDepth > 0 || this.settings.cdataSectionElements !== undefined) this.chooseTextMode();
  }

  private endRaw(): void {
    this.flush();
    this.done = this.beforeRaw + safeRawText(this.done);
    this.rawDepth = 0;
    this.chooseTextMode();
  }

  private chooseTextMode(): void {
    const name = this.depth > 0 ? this.names[this.depth - 1] : undefined;
    if (name === undefined) this.textMode = ESCAPED;
    else if (this.html) this.textMode = this.rawDepth === this.depth && name.uri === '' ? RAW : ESCAPED;
    else this.textMode = this.settings.cdataSectionElements?.includes(name.key) ? CDATA : ESCAPED;
    this.direct = this.textMode === ESCAPED && this.method === this.prepared && this.indenter === undefined;
  }

  private breakLine(): void {
    this.markup(this.indenter!.breakAt(this.length));
  }
}
