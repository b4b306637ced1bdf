import type { Budget } from '../../errors/budget.js';
import type { Charset } from '../charset.js';
import { NamespaceScope } from '../namespace-scope.js';
import { type QName, XML_NAMESPACE } from '../qname.js';
import { isBlank } from '../white-space.js';
import { escapeAttribute, escapeText, safeRawText } from './escape.js';
import { Indenter } from './indenter.js';
import { htmlAttribute, markupOf, xmlAttribute } from './name-markup.js';
import type { OutputSettings } from './output-settings.js';
import { contentTypeMeta, doctype, xmlDeclaration } from './prolog.js';
import { StartTag } from './start-tag.js';
import { CHUNK_LENGTH, TextWriter } from './text-writer.js';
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

/**
 * The XML and HTML output methods. It takes events, and lets generated code add ready markup to `s` wherever
 * that gives the same result: see `enter`.
 */
export class MarkupWriter extends TextWriter {
  method: 'xml' | 'html' | undefined;
  private html = false;
  private pending = NOTHING;
  private textMode = ESCAPED;
  private direct = false;
  private rooted = false;
  private scope = NamespaceScope.EMPTY;
  private readonly tag = new StartTag();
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
    this.method = undefined;
    if (settings.method === 'xml' || settings.method === 'html') this.decide(settings.method);
  }

  override enter(name: QName, scope: NamespaceScope): boolean {
    if (this.pending !== NOTHING) this.settle();
    if (!this.rooted) this.beginRoot(name);
    if (this.s.length > CHUNK_LENGTH) this.flush();
    return this.direct && (scope === this.scope || this.scope.covers(scope));
  }

  /** Generated code has written a start tag but for its end, since the element may turn out empty. */
  leaveOpen(): void {
    this.pending = ANGLE_BRACKET;
  }

  /** Ends an element that was left open. */
  close(endTag: string): void {
    this.s += this.pending === ANGLE_BRACKET ? '/>' : endTag;
    this.pending = NOTHING;
  }

  override start(name: QName, scope: NamespaceScope): void {
    if (this.pending !== NOTHING) this.settle();
    if (!this.rooted) this.beginRoot(name);
    if (this.indenter !== undefined) {
      if (this.indenter.breaksBefore(name)) this.breakLine();
      this.indenter.opened(name);
    }
    this.tag.begin(name, scope, this.scope);
    this.pending = START_TAG;
  }

  override attribute(name: QName, value: string): void {
    if (this.pending !== START_TAG) return;
    this.tag.attribute(name, value);
    if (name.uri === XML_NAMESPACE && name.local === 'space' && value === 'preserve') this.indenter?.text();
  }

  override namespace(prefix: string, uri: string): void {
    if (this.pending === START_TAG) this.tag.namespace(prefix, uri);
  }

  override end(): void {
    if (this.pending === START_TAG && !this.html) {
      this.s += this.startTag() + '/>';
      this.pending = NOTHING;
      this.indenter?.closed();
    } else {
      if (this.pending !== NOTHING) this.settle();
      if (this.rawDepth === this.names.length) this.endRaw();
      if (this.indenter?.closed()) this.breakLine();
      const markup = markupOf(this.names.pop()!);
      if (!(this.html && markup.isVoid)) this.s += markup.endTag;
      this.scope = this.scopes.pop()!;
      if (this.rawDepth > 0 || this.settings.cdataSectionElements !== undefined) this.chooseTextMode();
    }
    if (this.s.length > CHUNK_LENGTH) this.flush();
  }

  override text(text: string): void {
    if (text.length === 0) return;
    if (this.method === undefined && this.waits(isBlank(text), 'text', text)) return;
    if (this.pending !== NOTHING && this.pending !== CDATA_TEXT) this.settle();
    this.indenter?.text();
    if (this.textMode === CDATA) {
      this.checkSize((this.cdata += text).length);
      this.pending = CDATA_TEXT;
    } else if ((this.s += this.textMode === RAW ? text : escapeText(text, this.budget)).length > CHUNK_LENGTH)
      this.flush();
  }

  override unescaped(text: string): void {
    if (text.length === 0) return;
    // Stylesheets write `<!DOCTYPE html>` this way, which must not make the page XML.
    if (this.method === undefined && this.waits(/^\s*(?:<!doctype html[^]*)?$/i.test(text), 'unescaped', text)) return;
    if (this.pending !== NOTHING) this.settle();
    this.indenter?.text();
    if ((this.s += text).length > CHUNK_LENGTH) this.flush();
  }

  override comment(text: string): void {
    if (this.method === undefined && this.waits(true, 'comment', text)) return;
    // In HTML, `<!-->` and `<!--->` are whole comments.
    this.leaf(this.html && /^-?>/.test(text) ? `<!-- ${text}-->` : `<!--${text}-->`);
  }

  override instruction(target: string, data: string): void {
    if (this.method === undefined && this.waits(true, 'instruction', target, data)) return;
    const body = data === '' ? target : `${target} ${data}`;
    this.leaf(this.html ? `<?${body.replaceAll('>', '&gt;')}>` : `<?${body}?>`);
  }

  override flush(): void {
    if (this.rawDepth === 0) super.flush();
    else this.checkSize(this.s.length);
  }

  override finish(): string {
    if (this.method === undefined) this.decide('xml');
    if (this.indenter?.breaksBefore(undefined)) this.s += '\n';
    return super.finish();
  }

  private leaf(markup: string): void {
    if (this.pending !== NOTHING) this.settle();
    if (this.indenter?.breaksBefore(undefined)) this.breakLine();
    if ((this.s += markup).length > CHUNK_LENGTH) this.flush();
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
    if (!this.html) this.s = xmlDeclaration(this.settings);
    if (this.settings.indent) this.indenter = new Indenter((this.chunks = []), this.html);
    this.early?.forEach((event) => event());
  }

  private beginRoot(name: QName): void {
    if (this.method === undefined) this.decide(name.key.toLowerCase() === 'html' ? 'html' : 'xml');
    this.rooted = true;
    const declaration = doctype(this.settings, this.html, name);
    if (declaration !== '' && this.indenter?.breaksBefore(undefined)) this.s += `\n${declaration.trimEnd()}`;
    else this.s += this.indenter === undefined ? declaration : declaration.trimEnd();
    this.chooseTextMode();
  }

  private startTag(): string {
    const { name, names, values, count, outer } = this.tag;
    let declarations = '';
    for (let scope = this.tag.scope; scope !== outer; scope = scope.outer!) {
      declarations = ` xmlns${scope.prefix && ':'}${scope.prefix}="${escapeAttribute(scope.uri)}"${declarations}`;
    }
    let markup = markupOf(name).startTag + declarations;
    const html = this.html && name.uri === '';
    for (let i = 0; i < count; i++) {
      markup += html
        ? htmlAttribute(names[i], values[i], name, this.budget)
        : xmlAttribute(names[i], values[i], this.budget);
    }
    return markup;
  }

  private settle(): void {
    if (this.pending === START_TAG) this.openElement();
    else if (this.pending === ANGLE_BRACKET) this.s += '>';
    else {
      this.s += cdataSection(this.cdata, this.charset);
      this.cdata = '';
    }
    this.pending = NOTHING;
  }

  private openElement(): void {
    const { name } = this.tag;
    this.s += this.startTag() + '>';
    this.names.push(name);
    this.scopes.push(this.scope);
    this.scope = this.tag.scope;
    if (this.html) {
      const markup = markupOf(name);
      if (markup.isHead) {
        if (this.indenter?.breaksBefore(undefined)) this.breakLine();
        this.s += contentTypeMeta(this.settings);
      } else if (markup.isRaw && this.rawDepth === 0) {
        this.rawDepth = this.names.length;
        this.beforeRaw = this.s;
        this.s = '';
      }
    }
    if (this.rawDepth > 0 || this.settings.cdataSectionElements !== undefined) this.chooseTextMode();
  }

  private endRaw(): void {
    this.s = this.beforeRaw + safeRawText(this.s);
    this.rawDepth = 0;
    this.chooseTextMode();
  }

  private chooseTextMode(): void {
    const name = this.names.at(-1);
    if (name === undefined) this.textMode = ESCAPED;
    else if (this.html) this.textMode = this.rawDepth === this.names.length && name.uri === '' ? RAW : ESCAPED;
    else this.textMode = this.settings.cdataSectionElements?.includes(name.key) ? CDATA : ESCAPED;
    this.direct = this.textMode === ESCAPED && this.method === this.prepared && this.indenter === undefined;
  }

  private breakLine(): void {
    this.checkSize((this.length += this.s.length));
    this.chunks!.push(this.s);
    this.s = '';
    this.length += this.indenter!.addBreak();
  }
}
