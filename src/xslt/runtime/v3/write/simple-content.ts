import { type NodeKind, TEXT } from '../../../../dom/node-kind.js';
import type { QName } from '../../../../dom/qname.js';
import { TextWriter } from '../../../../dom/write/text-writer.js';
import type { Render } from '../../render.js';
import { atomize, stringOfItem } from '../../xdm/atomize.js';
import { isAtomic, isList, isNode, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { ItemCollector } from './item-collector.js';
import { TextContentWriter } from './text-content-writer.js';
import { writeItems } from './write-items.js';

/** Gives the value of an attribute, a comment or their like (XSLT 3.0 §5.7.2). */
export class SimpleContentWriter extends ItemCollector<TextContentWriter> {
  private readonly out: TextWriter;
  /** How many strings there are so far. Adjacent text nodes are one. */
  private count = 0;
  private afterText = false;

  /** `isFirstOnly` drops all strings but the first, as backwards-compatible mode does. */
  constructor(
    private readonly render: Render,
    private readonly separator: string,
    private readonly isFirstOnly = false,
  ) {
    super();
    this.out = new TextWriter(render.budget);
  }

  finish(): string {
    return this.out.finish();
  }

  protected addItem(item: Item): void {
    if (isAtomic(item)) return this.add(stringOfItem(item), false);
    if (isNode(item)) return this.add(item.stringValue(), item.kind === TEXT);
    this.afterText = false;
    for (const value of itemsOf(atomize(item))) this.add(stringOfItem(value), false);
  }

  protected addLeaf(kind: NodeKind, _name: QName, value: string): void {
    this.add(value, kind === TEXT);
  }

  protected openTree(): TextContentWriter {
    return new TextContentWriter(this.render);
  }

  protected closeTree(inner: TextContentWriter): void {
    this.add(inner.finish(), false);
  }

  private add(text: string, isText: boolean): void {
    if (isText && text === '') return;
    const isSeparate = !(isText && this.afterText) && this.count++ > 0;
    this.afterText = isText;
    if (this.isFirstOnly && this.count > 1) return;
    if (isSeparate) this.out.text(this.separator);
    this.out.text(text);
  }
}

export function simpleContent(render: Render, sequence: Sequence, separator: string): string {
  if (typeof sequence === 'string') return sequence;
  if (isList(sequence) && sequence.length === 0) return '';
  const only = !isList(sequence) ? sequence : sequence.length === 1 ? sequence[0] : undefined;
  if (only !== undefined && (isNode(only) || isAtomic(only))) return stringOfItem(only);
  const out = new SimpleContentWriter(render, separator);
  writeItems(sequence, out);
  return out.finish();
}
