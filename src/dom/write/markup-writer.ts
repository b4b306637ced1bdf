import type { Budget } from '../../errors/budget.js';
import type { Charset } from '../charset.js';
import { NamespaceScope } from '../namespace-scope.js';
import { type QName, XML_NAMESPACE } from '../qname.js';
import { isBlank } from '../white-space.js';
import { IN_TEXT } from './escaping.js';
import { Indenter } from './indenter.js';
import type { Markup } from './markup.js';
import { isHtmlName, markupOf, XHTML_NAMESPACE } from './name-markup.js';
import type { OutputSettings, Prepared } from './output-settings.js';
import { contentTypeMeta, doctype, xmlDeclaration } from './prolog.js';
import type { Receiver } from './receiver.js';
import { StartTag } from './start-tag.js';
import { END_OF_TAG, NO_MARKUP, TagWriter } from './tag-writer.js';

/** What stands between the output so far and the next child. */
export const NOTHING = 0;
export const START_TAG = 1;
const ANGLE_BRACKET = 2;
export const CDATA_TEXT = 3;

/** How the text of the open element is written. */
export const ESCAPED = 0;
export const RAW = 1;
export const CDATA = 2;

/** So much may be no more than the declarations of a page that stays empty, and that another replaces. */
const PROLOG = 256;

/**
 * The XML and HTML output methods. It takes events, and lets generated code write ready markup wherever that gives
 * the same result: see `enter`.
 */
export class MarkupWriter extends TagWriter implements Receiver {
  method: 'xml' | 'html' | undefined = undefined;
  protected pending = NOTHING;
  protected textMode = ESCAPED;
  protected direct = false;
  protected rooted = false;
  protected scope = NamespaceScope.EMPTY;
  protected tag = new StartTag();
  /** The open elements that came as events, with the scopes around them. The arrays never shrink. */
  protected depth = 0;
  protected readonly names: QName[] = [];
  private readonly scopes: NamespaceScope[] = [];
  indenter: Indenter | undefined = undefined;
  protected cdata = '';
  /** The events that arrived before the output method was known. */
  private early: (() => void)[] | undefined = undefined;

  /** `prepared` is the method for which generated code has its markup ready. */
  constructor(
    budget: Budget,
    settings: OutputSettings,
    charset: Charset | undefined,
    protected readonly prepared?: Prepared,
  ) {
    super(budget, settings, charset);
    if (settings.method === 'xml' || settings.method === 'html') this.decide(settings.method);
  }

  /** Whether generated code may write this element as ready markup. If not, it sends events. `laysOut` says that it has a `Layout` for each piece. */
  enter(name: QName, scope: NamespaceScope, laysOut?: boolean): boolean {
    if (this.pending !== NOTHING) this.settle();
    if (!this.rooted) this.beginRoot(name);
    if (this.indenter !== undefined && laysOut !== true) return false;
    return this.direct && (scope === this.scope || this.scope.covers(scope));
  }

  leaf(name: QName, scope: NamespaceScope, text: string): boolean {
    if (!this.enter(name, scope, true) || this.settings.cdataSectionElements !== undefined) return false;
    const markup = markupOf(name);
    if (this.prepared !== 'xml' && (name.uri !== '' || markup.needsEvents || markup.isVoid)) return false;
    if (this.scope.lookup(name.prefix) !== name.uri) return false;
    if (this.indenter !== undefined) {
      this.indentStart(name);
      this.indenter.text();
      this.indenter.closed();
    }
    this.put(markup.bareStartTag, text, IN_TEXT);
    this.markup(markup.endTag);
    return true;
  }

  /**
   * Notes that generated code has written a start tag without its closing `>`, since the element may turn out to be
   * empty.
   */
  leaveOpen(): void {
    this.pending = ANGLE_BRACKET;
  }

  /** Ends an element that was left open. `isLaidOut` says that the indenter is past its end already. */
  close(endTag: Markup, isLaidOut?: boolean): void {
    if (isLaidOut !== true && this.indenter?.closed()) this.breakLine();
    if (this.pending === ANGLE_BRACKET) this.endEmpty(endTag);
    else this.markup(endTag);
    this.pending = NOTHING;
  }

  start(name: QName, scope: NamespaceScope): void {
    if (this.pending !== NOTHING) this.settle();
    if (!this.rooted) this.beginRoot(name);
    if (this.indenter !== undefined) this.indentStart(name);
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
      this.writeStartTag(this.tag);
      this.endEmpty(markupOf(this.tag.name).endTag);
      this.pending = NOTHING;
      this.indenter?.closed();
      return;
    }
    if (this.pending !== NOTHING) this.settle();
    const wasRaw = this.rawDepth > 0;
    if (this.rawDepth === this.depth) this.endRaw();
    if (this.indenter?.closed()) this.breakLine();
    const markup = markupOf(this.names[--this.depth]);
    if (!(this.html && markup.isVoid)) this.markup(markup.endTag);
    this.scope = this.scopes[this.depth];
    if (wasRaw || this.settings.cdataSectionElements !== undefined) this.chooseTextMode();
  }

  text(text: string): void {
    if (text === '') return;
    if (this.method === undefined && this.waits(isBlank(text), 'text', text)) return;
    if (this.pending === START_TAG) {
      this.settle();
      // An HTML parser drops one leading line feed here, so an extra one is written.
      if (this.html && markupOf(this.tag.name).dropsBreak && text[0] === '\n') this.raw('\n');
    } else if (this.pending === ANGLE_BRACKET) this.settle();
    this.indenter?.text();
    this.writeText(text);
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
    this.beforeLeaf();
    this.writeComment(text);
  }

  instruction(target: string, data: string, isInert?: boolean): void {
    if (this.method === undefined && this.waits(true, 'instruction', target, data, isInert)) return;
    this.beforeLeaf();
    this.writeInstruction(target, data, isInert);
  }

  override finish(): string {
    if (this.method === undefined) this.decide('xml');
    if (this.indenter?.breaksBefore(undefined)) this.raw('\n');
    return this.fitted(this.indenter?.withoutWithdrawn(super.finish()) ?? super.finish());
  }

  /** Gives what it holds, and goes on without it. A script, and a tag that lacks its end, must be guarded as a whole. */
  drain(): string {
    if (this.rawDepth > 0 || this.pending === ANGLE_BRACKET || (!this.rooted && this.length < PROLOG)) return '';
    const part = this.release();
    return this.fitted(this.indenter?.withoutWithdrawn(part) ?? part);
  }

  protected writeText(text: string): void {
    if (this.textMode === ESCAPED) this.put(NO_MARKUP, text, IN_TEXT);
    else if (this.textMode === RAW) this.raw(text);
    else {
      this.budget.grown((this.cdata += text));
      this.pending = CDATA_TEXT;
    }
  }

  protected indentStart(name: QName): void {
    if (this.indenter!.breaksBefore(markupOf(name))) this.breakLine();
    this.indenter!.opened(markupOf(name));
  }

  private beforeLeaf(): void {
    if (this.pending !== NOTHING) this.settle();
    if (this.indenter?.breaksBefore(undefined)) this.breakLine();
  }

  /** Holds an event back if it does not decide the output method, and otherwise chooses XML (XSLT 1.0 §16). */
  private waits(
    open: boolean,
    event: 'text' | 'unescaped' | 'comment' | 'instruction',
    a: string,
    b = '',
    isInert?: boolean,
  ): boolean {
    if (open) {
      this.budget.addNodes(1);
      (this.early ??= []).push(() => this[event](a, b, isInert));
    } else this.decide('xml');
    return open;
  }

  protected decide(method: 'xml' | 'html'): void {
    this.method = method;
    this.html = method === 'html';
    this.mayBeHtml = this.html || /html/i.test(this.settings.mediaType ?? 'html');
    this.beginPage();
    this.early?.forEach((event) => event());
  }

  protected beginPage(): void {
    if (!this.html) this.raw(xmlDeclaration(this.settings));
    if (this.settings.indent) this.indenter = new Indenter(this.html);
  }

  protected beginRoot(name: QName): void {
    if (this.method === undefined) this.decide(name.key.toLowerCase() === 'html' ? 'html' : 'xml');
    this.rooted = true;
    if (!this.html && this.settings.mediaType === undefined) this.mayBeHtml = isHtmlName(name);
    const declaration = this.doctype(name);
    if (declaration !== '' && this.indenter?.breaksBefore(undefined)) this.raw(`\n${declaration.trimEnd()}`);
    else this.raw(this.indenter === undefined ? declaration : declaration.trimEnd());
    this.chooseTextMode();
  }

  protected doctype(root: QName): string {
    return doctype(this.settings, this.html, root);
  }

  protected settle(): void {
    if (this.pending === START_TAG) this.openElement();
    else if (this.pending === ANGLE_BRACKET) this.markup(END_OF_TAG);
    else {
      this.writeCdata(this.cdata);
      this.cdata = '';
    }
    this.pending = NOTHING;
  }

  protected openElement(): void {
    this.writeStartTag(this.tag);
    this.markup(END_OF_TAG);
    const { name } = this.tag;
    this.names[this.depth] = name;
    this.scopes[this.depth++] = this.scope;
    this.scope = this.tag.scope;
    if (this.html) {
      const markup = markupOf(name);
      if (markup.isHead) this.beginHead();
      else if (markup.isRaw && this.rawDepth === 0) this.beginRaw(this.depth);
    }
    if (this.rawDepth > 0 || this.settings.cdataSectionElements !== undefined) this.chooseTextMode();
  }

  protected beginHead(): void {
    if (this.indenter?.breaksBefore(undefined)) this.breakLine();
    this.raw(contentTypeMeta(this.settings));
  }

  protected chooseTextMode(): void {
    const name = this.depth > 0 ? this.names[this.depth - 1] : undefined;
    if (name === undefined) this.textMode = ESCAPED;
    else if (this.html)
      this.textMode = this.rawDepth === this.depth && (name.uri === '' || name.uri === XHTML_NAMESPACE) ? RAW : ESCAPED;
    else this.textMode = this.settings.cdataSectionElements?.includes(name.key) ? CDATA : ESCAPED;
    this.direct = this.textMode === ESCAPED && this.method === this.prepared;
  }

  protected breakLine(): void {
    this.markup(this.indenter!.breakAt(this.length));
  }
}
