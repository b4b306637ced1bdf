import type { Render3 } from '../v3/render.js';
import { Atomic, type AtomicValue, isList, type Item, type Sequence } from './items.js';

/**
 * A grouping key that came from a node. XSLT 3.0 §14.2.2 makes it a string. Saxon leaves it untyped, and stylesheets
 * such as DocBook's go on to use it as a number, so we do the same.
 */
class UntypedKey extends Atomic<string> {
  constructor(
    text: string,
    readonly render: Render3,
  ) {
    super('untypedAtomic', text);
  }
}

export function asGroupingKey(c: Render3, key: Sequence): Sequence {
  if (isList(key)) return key.map((part) => asGroupingKey(c, part) as Item);
  return key instanceof Atomic && key.type === 'untypedAtomic' ? new UntypedKey(key.value as string, c) : key;
}

/** To be called where an untyped value takes another type, which a string could not. */
export function warnIfGroupingKey(value: AtomicValue): void {
  if (!(value instanceof UntypedKey)) return;
  value.render.warn(
    'warning: current-grouping-key() is used as untyped text, as Saxon allows. XSLT makes it a string, so cast it',
  );
}
