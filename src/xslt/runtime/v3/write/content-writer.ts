import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { QName } from '../../../../dom/qname.js';
import { isAtomic, type Item } from '../../xdm/items.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import type { ItemReceiver } from './item-receiver.js';
import { refuseAfterChild, refuseInDocument } from './misplaced.js';
import { StrictStartTag } from './strict-start-tag.js';
import { writeAsContent } from './write-items.js';

/** Applies the rules for the content of a document or an element (XSLT 3.0 §5.7.1). A subclass keeps what results. */
export abstract class ContentWriter implements ItemReceiver {
  /** How many elements are open. */
  protected depth = 0;
  private tag: StrictStartTag | undefined = undefined;
  private takesAttributes = false;
  private inherits = true;
  /** For each depth, the namespaces that an element there inherits. */
  private readonly inherited = [NamespaceScope.EMPTY];
  /** The depths at which document nodes are open inside the content. */
  private documents: number[] | undefined = undefined;
  private afterAtomic = false;

  protected abstract addElement(tag: StrictStartTag): void;
  protected abstract endElement(): void;
  protected abstract addText(text: string): void;

  enter(): boolean {
    return false;
  }

  start(name: QName, scope: NamespaceScope, inherits = true): void {
    this.beforeChild();
    (this.tag ??= new StrictStartTag()).begin(name, scope, this.inherited[this.depth++]);
    this.takesAttributes = true;
    this.inherits = inherits;
  }

  attribute(name: QName, value: string): void {
    this.tagFor(name).attribute(name, value);
  }

  namespace(prefix: string, uri: string): void {
    this.tagFor(prefix).namespace(prefix, uri);
  }

  end(): void {
    this.beforeChild();
    this.depth--;
    this.endElement();
  }

  text(text: string): void {
    this.afterAtomic = false;
    if (text === '') return;
    this.beforeChild();
    this.addText(text);
  }

  /** Only a serializer can leave text unescaped (XSLT 3.0 §26.2). */
  unescaped(text: string): void {
    this.text(text);
  }

  comment(_text: string): void {
    this.beforeChild();
  }

  instruction(_target: string, _data: string): void {
    this.beforeChild();
  }

  item(item: Item): void {
    if (!isAtomic(item)) return writeAsContent(item, this);
    if (this.afterAtomic) this.text(' ');
    this.text(typeof item === 'string' ? item : stringOfAtomic(item));
    this.afterAtomic = true;
  }

  startDocument(): void {
    this.afterAtomic = false;
    (this.documents ??= []).push(this.depth);
  }

  endDocument(): void {
    this.afterAtomic = false;
    this.documents!.pop();
  }

  protected beforeChild(): void {
    this.afterAtomic = false;
    if (!this.takesAttributes) return;
    this.takesAttributes = false;
    const tag = this.tag!;
    this.inherited[this.depth] = tag.passedOn(this.inherits);
    this.addElement(tag);
  }

  private tagFor(name: QName | string): StrictStartTag {
    if (this.depth === (this.documents?.at(-1) ?? 0)) refuseInDocument(name);
    if (!this.takesAttributes) refuseAfterChild(name);
    this.afterAtomic = false;
    return this.tag!;
  }
}
