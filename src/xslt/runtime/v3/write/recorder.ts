import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { ATTRIBUTE, NAMESPACE } from '../../../../dom/node-kind.js';
import type { QName } from '../../../../dom/qname.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import type { Render } from '../../render.js';
import { isNode, type Item } from '../../xdm/items.js';
import type { ItemReceiver } from './item-receiver.js';
import { TextContentWriter } from './text-content-writer.js';

type Event = (out: ItemReceiver) => void;

/** An event takes about as much memory as this many items of a sequence. */
const ITEMS_PER_EVENT = 4;

/** Builds nothing, but raises the errors that building would. */
class ContentChecker extends TextContentWriter {
  protected override addText(): void {}
}

/** Holds back what `xsl:try` writes, until it is known to have succeeded. */
export class Recorder implements ItemReceiver {
  /** The error with which the receiver outside refused the first event. */
  refusal: XsltViewError | undefined = undefined;
  private startsWithAttribute = false;
  private readonly events: Event[] = [];
  private length = 0;
  private depth = 0;
  /** A fault inside an element that the `xsl:try` makes must be raised now, while it can be caught. */
  private checker: ContentChecker | undefined = undefined;

  constructor(private readonly render: Render) {}

  /**
   * An attribute that comes too late is an error of the element around `xsl:try`, and so beyond its reach (XSLT 3.0
   * §8.3). But Saxon catches it, and DocBook relies on that. So do we, if there is nothing to take back yet.
   */
  offerAttribute(out: ItemReceiver): void {
    if (!this.startsWithAttribute) return;
    try {
      this.events.shift()!(out);
    } catch (error) {
      if (!(error instanceof XsltViewError) || !/^XTDE04[12]0$/.test(error.code)) throw error;
      this.render.warn('warning: xsl:try sees a misplaced attribute as its own error, as in Saxon. XSLT does not');
      this.refusal = error;
    }
  }

  replay(out: ItemReceiver): void {
    for (const event of this.events) event(out);
  }

  enter(): boolean {
    return false;
  }

  start(name: QName, scope: NamespaceScope, inherits?: boolean): void {
    this.depth++;
    this.record((out) => out.start(name, scope, inherits));
  }

  end(): void {
    this.record((out) => out.end());
    this.depth--;
  }

  startDocument(): void {
    this.depth++;
    this.record((out) => out.startDocument());
  }

  endDocument(): void {
    this.record((out) => out.endDocument());
    this.depth--;
  }

  copies(node: XNode, isShallow?: boolean): void {
    this.record((out) => out.copies?.(node, isShallow));
  }

  item(item: Item): void {
    if (isNode(item) && (item.kind === ATTRIBUTE || item.kind === NAMESPACE)) this.noteAttribute();
    this.record((out) => out.item(item), typeof item === 'string' ? item : '');
  }

  attribute(name: QName, value: string): void {
    this.noteAttribute();
    this.record((out) => out.attribute(name, value), value);
  }

  namespace(prefix: string, uri: string): void {
    this.noteAttribute();
    this.record((out) => out.namespace(prefix, uri), uri);
  }

  text(text: string): void {
    this.record((out) => out.text(text), text);
  }

  unescaped(text: string): void {
    this.record((out) => out.unescaped(text), text);
  }

  comment(text: string): void {
    this.record((out) => out.comment(text), text);
  }

  instruction(target: string, data: string, isInert?: boolean): void {
    this.record((out) => out.instruction(target, data, isInert), data);
  }

  private noteAttribute(): void {
    if (this.events.length === 0) this.startsWithAttribute = true;
  }

  private record(event: Event, text = ''): void {
    const { budget } = this.render;
    budget.allowItems(ITEMS_PER_EVENT * this.events.length);
    budget.allowLength((this.length += text.length));
    if (this.depth > 0) event((this.checker ??= new ContentChecker(this.render)));
    this.events.push(event);
  }
}
