import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { QName } from '../../../../dom/qname.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { Render } from '../../render.js';
import type { Item } from '../../xdm/items.js';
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
  private readonly events: Event[] = [];
  private length = 0;
  private depth = 0;
  /** A fault inside an element that the `xsl:try` makes must be raised now, while it can be caught. */
  private checker: ContentChecker | undefined = undefined;

  constructor(private readonly render: Render) {}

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
    this.record((out) => out.item(item), typeof item === 'string' ? item : '');
  }

  attribute(name: QName, value: string): void {
    this.record((out) => out.attribute(name, value), value);
  }

  namespace(prefix: string, uri: string): void {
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

  instruction(target: string, data: string): void {
    this.record((out) => out.instruction(target, data), data);
  }

  private record(event: Event, text = ''): void {
    const { budget } = this.render;
    budget.allowItems(ITEMS_PER_EVENT * this.events.length);
    budget.allowLength((this.length += text.length));
    if (this.depth > 0) event((this.checker ??= new ContentChecker(this.render)));
    this.events.push(event);
  }
}
