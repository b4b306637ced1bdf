import { adaptValue } from '../../adapters/adapt-value.js';
import type { AdapterNode } from '../../adapters/adapter-node.js';
import { pickChild } from '../../adapters/list-children.js';
import { REPEATED } from '../../adapters/traits.js';
import type { XNode } from '../../dom/x-node.js';
import type { Feed, Step } from './feed.js';

/** Makes the items of a list that is read from a cursor. The list does not keep them. */
export class ListReader {
  readonly feed: Feed;
  /** How many members the cursor has given, and how many of them were shown. */
  count = 0;
  private shown = 0;

  constructor(private readonly list: AdapterNode) {
    this.feed = list.original as Feed;
  }

  read(): Step | Promise<Step> {
    const { held } = this.feed;
    return this.count < held.length ? { done: false, value: held[this.count] } : this.feed.read();
  }

  /** The element for the member that was just read, unless an option of the adapters leaves it out. */
  itemOf(value: unknown): XNode | undefined {
    const { list } = this;
    const index = this.count++;
    const filter = list.pathFilter?.step(index);
    if (filter === null) return undefined;
    // An item that is held must be the same node for all who ask.
    const item =
      index < this.feed.held.length ? pickChild(list, index) : adaptValue(list, 'item', index, value, filter, REPEATED);
    if (item !== undefined) item.index = this.shown++;
    return item;
  }
}
