// Functions with `cache="yes"` (XSLT 3.0 §10.3.7). The results of one render are kept in a tree with a level for each
// item of the arguments.
import { QName } from '../../../../dom/qname.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { Atomic, isList, type Item, type Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';

class Level {
  result: [unknown] | undefined = undefined;
  private next: Map<unknown, Level> | undefined = undefined;

  below(key: unknown): Level {
    let level = (this.next ??= new Map()).get(key);
    if (level === undefined) this.next.set(key, (level = new Level()));
    return level;
  }

  /** A box has no identity, so it goes by its type and text. The class stands before them, as no item can. */
  belowItem(item: Item): Level {
    if (!(item instanceof Atomic)) return this.below(item);
    const { type, value } = item;
    return this.below(Atomic)
      .below(type)
      .below(value instanceof QName ? `${value.prefix} ${value.key}` : stringOfAtomic(item));
  }
}

export function cachedCall(c: Render3, site: number, args: readonly Sequence[], compute: () => unknown): unknown {
  let level = (c.memo<Level>(site).value ??= new Level());
  for (const arg of args) {
    if (!isList(arg)) level = level.belowItem(arg);
    else if (arg.length === 1) level = level.belowItem(arg[0]);
    else level = arg.reduce<Level>((above, item) => above.belowItem(item), level.below(Array).below(arg.length));
  }
  return (level.result ??= [compute()])[0];
}
