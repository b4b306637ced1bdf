import type { Charset } from '../../../../dom/charset.js';
import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { QName } from '../../../../dom/qname.js';
import { isBlank, trimSpace } from '../../../../dom/white-space.js';
import { Indenter } from '../../../../dom/write/indenter.js';
import { CDATA, ESCAPED, NOTHING, START_TAG } from '../../../../dom/write/markup-writer.js';
import type { Markup } from '../../../../dom/write/markup.js';
import { markupOf, XHTML_NAMESPACE } from '../../../../dom/write/name-markup.js';
import type { Prepared } from '../../../../dom/write/output-settings.js';
import type { Budget } from '../../../../errors/budget.js';
import { raise } from '../../../types/raise.js';
import { XdmArray } from '../../xdm/array.js';
import { isAtomic, isNode, type Item } from '../../xdm/items.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { ExpandingWriter } from './expanding-writer.js';
import { isListed, isOfHtml5, isVoid, unprefixedName, unprefixedScope } from './html-names.js';
import type { ItemReceiver } from './item-receiver.js';
import { MarkupFormat, type MarkupMethod, methodFor } from './markup-format.js';
import { hasOpenElement, refuseAfterChild, refuseFunction, refuseInDocument } from './misplaced.js';
import type { SerializationSettings } from './settings.js';
import { StrictStartTag } from './strict-start-tag.js';
import { writeAsContent } from './write-items.js';

const NOWHERE = -1;
const HTTP_EQUIV = new QName('http-equiv');
const CONTENT = new QName('content');

/** The XML, XHTML and HTML methods of Serialization 3.1, on content that it checks by XSLT 3.0 §5.7.1. */
export class PageWriter extends ExpandingWriter implements ItemReceiver {
  protected override tag = new StrictStartTag();
  private inherits = true;
  /** For each depth, the namespaces that an element there inherits. The page may have declared more. */
  private readonly inherited = [NamespaceScope.EMPTY];
  /** The open document nodes, with the level and the place in the page at which each started. */
  private readonly documents = [{ level: 0, start: 0 }];
  /** Where in the page the last atomic value ended. Ready markup sends no event, but moves the page on. */
  private atomicEnd = NOWHERE;
  private takesReadyMarkup = false;
  private roots = 0;
  private hasTopText = false;
  /** The depth of the children of a `head` that got a `meta` for its content type. */
  private headDepth = NOWHERE;

  constructor(
    budget: Budget,
    private readonly parameters: SerializationSettings,
    charset: Charset | undefined,
    prepared?: Prepared,
  ) {
    super(budget, parameters, charset, prepared);
    if (parameters.method !== undefined) this.choose(parameters.method as MarkupMethod);
  }

  /** Known once the page is finished. */
  get chosenMethod(): MarkupMethod {
    return this.format.method;
  }

  item(item: Item): void {
    if (!isAtomic(item)) {
      const isRefused = !isNode(item) && !(item instanceof XdmArray);
      if (isRefused && this.documents.length === 1 && !this.isInElement()) refuseFunction(item, 'SENR0001');
      return writeAsContent(item, this);
    }
    if (this.atomicEnd === this.length) this.text(' ');
    this.text(typeof item === 'string' ? item : stringOfAtomic(item));
    this.atomicEnd = this.length;
  }

  startDocument(): void {
    this.atomicEnd = NOWHERE;
    this.documents.push({ level: this.level, start: this.length });
  }

  endDocument(): void {
    this.atomicEnd = NOWHERE;
    this.documents.pop();
  }

  override start(name: QName, scope: NamespaceScope, inherits = true): void {
    if (this.pending !== NOTHING) this.settle();
    if (!this.rooted) this.beginRoot(name);
    if (this.depth === 0 && this.roots++ > 0 && this.format.needsOneRoot) this.refuseFragment();
    if (this.format.isHtml5) {
      name = unprefixedName(name);
      scope = unprefixedScope(scope);
    }
    if (this.indenter !== undefined) this.indentStart(name);
    this.tag.begin(name, scope, this.inherited[this.depth]);
    this.pending = START_TAG;
    this.inherits = inherits;
    this.atomicEnd = NOWHERE;
  }

  override attribute(name: QName, value: string): void {
    this.checkPlace(name);
    super.attribute(name, value);
  }

  override namespace(prefix: string, uri: string): void {
    this.checkPlace(prefix);
    if (!this.format.isHtml5 || !isOfHtml5(uri)) super.namespace(prefix, uri);
  }

  override end(): void {
    this.atomicEnd = NOWHERE;
    if (this.pending === START_TAG && this.format.method !== 'xml' && this.endVoid()) return;
    const { depth } = this;
    super.end();
    if (this.depth < this.headDepth) this.headDepth = NOWHERE;
    if (this.depth !== depth || this.format.method !== 'xml') this.chooseTextMode();
  }

  override text(text: string): void {
    this.atomicEnd = NOWHERE;
    super.text(text);
    if (this.depth > 0 || this.hasTopText || isBlank(text)) return;
    this.hasTopText = true;
    if (this.format.needsOneRoot) this.refuseFragment();
  }

  override unescaped(text: string): void {
    this.atomicEnd = NOWHERE;
    super.unescaped(text);
    if (!this.rooted && !isBlank(text)) this.hasTopText = true;
  }

  override comment(text: string): void {
    this.atomicEnd = NOWHERE;
    super.comment(text);
  }

  override instruction(target: string, data: string, isInert?: boolean): void {
    this.atomicEnd = NOWHERE;
    super.instruction(target, data, isInert);
  }

  override finish(): string {
    if (this.pending !== NOTHING) this.settle();
    if (this.method === undefined) this.choose('xml');
    if (this.pending !== NOTHING) this.settle();
    return super.finish();
  }

  protected override release(): string {
    this.atomicEnd = this.atomicEnd === this.length ? 0 : NOWHERE;
    for (const document of this.documents) document.start = 0;
    return super.release();
  }

  protected override decide(): void {
    this.choose('xml');
  }

  protected override beginPage(): void {
    this.raw(this.format.declaration());
    if (this.settings.indent) this.indenter = new Indenter(this.format.method !== 'xml');
  }

  protected override beginRoot(name: QName): void {
    if (this.method === undefined) this.choose(methodFor(name, this.parameters));
    if (this.pending !== NOTHING) this.settle();
    super.beginRoot(name);
    if (this.format.method === 'xhtml' && this.settings.mediaType === undefined) this.mayBeHtml = true;
  }

  protected override doctype(root: QName): string {
    return this.format.doctype(this.format.isHtml5 ? unprefixedName(root) : root, this.hasTopText);
  }

  protected override indentStart(name: QName): void {
    super.indentStart(this.format.htmlName(name) ?? name);
    const list = this.parameters.suppressIndentation;
    if (list && (this.format.method === 'xml' ? list.includes(name.key) : isListed(name, list))) this.indenter!.text();
  }

  protected override writeStartTag(tag: StrictStartTag): void {
    if (tag.outer !== this.scope) tag.layOver(this.scope, !this.html && this.parameters.undeclarePrefixes === true);
    const element = this.format.htmlName(tag.name);
    // From here on, an element of XHTML is to the HTML method like one in no namespace.
    if (this.html && element !== undefined) tag.name = element;
    this.writeTagName(tag);
    for (let i = 0; i < tag.count; i++) this.putAttribute(tag.names[i], tag.values[i], element);
  }

  protected override openElement(): void {
    const { name } = this.tag;
    this.inherited[this.depth + 1] = this.tag.passedOn(this.inherits);
    super.openElement();
    if (this.format.method === 'xhtml' && markupOf(this.format.htmlName(name) ?? name).isHead) this.beginHead();
    this.chooseTextMode();
  }

  protected override beginHead(): void {
    const { name } = this.tag;
    if (!this.format.addsContentType || this.format.htmlName(name) === undefined) return;
    this.headDepth = this.depth;
    if (this.indenter?.breaksBefore(undefined)) this.breakLine();
    const { mediaType = 'text/html', encoding = 'UTF-8' } = this.settings;
    // Character maps apply to this element too (Serialization 3.1 §4).
    this.raw(`<${name.prefix && `${name.prefix}:`}meta`);
    this.putAttribute(HTTP_EQUIV, 'Content-Type', undefined);
    this.putAttribute(CONTENT, `${mediaType}; charset=${encoding}`, undefined);
    this.raw(this.voidEnd);
  }

  protected override chooseTextMode(): void {
    super.chooseTextMode();
    const { depth, scope, format, settings } = this;
    const name = depth > 0 ? this.names[depth - 1] : undefined;
    if (this.html && name?.uri && settings.cdataSectionElements?.includes(name.key)) this.textMode = CDATA;
    // Ready markup cannot take account of the settings that are tested here.
    this.direct =
      this.takesReadyMarkup &&
      this.textMode === ESCAPED &&
      this.inherited[depth] === scope &&
      depth !== this.headDepth &&
      (this.html ? format.isHtml5 || scope.defaultUri !== XHTML_NAMESPACE : depth > 0 || !format.needsOneRoot);
  }

  /** Ready markup of XHTML leaves only its void elements open. */
  protected override endEmpty(endTag: Markup): void {
    if (this.format.method === 'xhtml') this.raw(this.voidEnd);
    else super.endEmpty(endTag);
  }

  protected override writeInstruction(target: string, data: string, isInert?: boolean): void {
    if (this.html && data.includes('>')) raise('SERE0015', 'A processing instruction of HTML cannot hold ">"');
    super.writeInstruction(target, data, isInert);
  }

  /** How many of the elements that came as events are open. */
  private get level(): number {
    return this.pending === START_TAG ? this.depth + 1 : this.depth;
  }

  private get voidEnd(): string {
    return this.html ? '>' : this.format.isHtml5 ? '/>' : ' />';
  }

  private choose(method: MarkupMethod): void {
    this.format = new MarkupFormat(method, this.parameters);
    const { indent, suppressIndentation, cdataSectionElements, escapeUriAttributes } = this.parameters;
    const isPlain =
      !(indent && suppressIndentation) && cdataSectionElements === undefined && this.expansion === undefined;
    this.takesReadyMarkup = method === this.prepared && isPlain && (method !== 'html' || escapeUriAttributes !== false);
    super.decide(method === 'html' ? method : 'xml');
  }

  private checkPlace(name: QName | string): void {
    this.atomicEnd = NOWHERE;
    if (this.pending === START_TAG && this.level > this.documents[this.documents.length - 1].level) return;
    if (this.isInElement()) refuseAfterChild(name);
    refuseInDocument(name, this.documents.length === 1 && this.parameters.buildTree === false ? 'SENR0001' : undefined);
  }

  /** Only for the choice of an error, since it reads the page: nothing else knows what ready markup has left open. */
  private isInElement(): boolean {
    const { level, start } = this.documents.at(-1)!;
    return this.level > level || hasOpenElement(this.written().slice(start), this.html);
  }

  /** Ends an element of HTML or XHTML that has no content, if it needs no end tag. */
  private endVoid(): boolean {
    const element = this.format.htmlName(this.tag.name);
    if (element === undefined || !isVoid(element)) {
      this.settle();
      return false;
    }
    if (this.depth === this.headDepth && this.isContentType(element)) this.indenter?.withdrawBreak(this.length);
    else {
      this.writeStartTag(this.tag);
      this.raw(this.voidEnd);
    }
    this.pending = NOTHING;
    this.indenter?.closed();
    return true;
  }

  private isContentType(element: QName): boolean {
    const { names, values, count } = this.tag;
    const i = names.slice(0, count).findIndex(({ key }) => key.toLowerCase() === 'http-equiv');
    return element.local.toLowerCase() === 'meta' && i >= 0 && trimSpace(values[i]).toLowerCase() === 'content-type';
  }

  private refuseFragment(): never {
    raise('SEPM0004', 'With a document type or standalone, the result must be one element, with no text around it');
  }
}
