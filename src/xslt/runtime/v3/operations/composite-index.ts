import type { Collation } from '../../xdm/collation.js';
import type { AtomicValue } from '../../xdm/items.js';
import { ValueIndex } from '../../xdm/value-index.js';
import type { Render3 } from '../render.js';

/** A table whose keys are sequences of atomic values: a tree with a level for each value. */
export class CompositeIndex<Kept> {
  kept: Kept | undefined = undefined;
  private next: ValueIndex<CompositeIndex<Kept>> | undefined = undefined;

  constructor(
    private readonly c: Render3,
    private readonly collation: Collation | undefined,
  ) {}

  entryFor(key: readonly AtomicValue[]): CompositeIndex<Kept> {
    return key.reduce<CompositeIndex<Kept>>((entry, value) => entry.below(value), this);
  }

  private below(value: AtomicValue): CompositeIndex<Kept> {
    this.next ??= new ValueIndex(this.c, this.collation);
    let entry = this.next.get(value);
    if (entry === undefined) this.next.set(value, (entry = new CompositeIndex(this.c, this.collation)));
    return entry;
  }
}
