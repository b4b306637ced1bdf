// fn:deep-equal (F&O 3.1 §14.2.3), with a stack of its own.
import { DOCUMENT, ELEMENT, NAMESPACE, TEXT } from '../../../../dom/node-kind.js';
import type { XNode } from '../../../../dom/x-node.js';
import { raise } from '../../../types/raise.js';
import { XdmArray } from '../../xdm/array.js';
import { type Collation, compareStrings } from '../../xdm/collation.js';
import { sameValue } from '../../xdm/value-compare.js';
import { describeValue } from '../../xdm/describe-value.js';
import { FunctionItem } from '../../xdm/function-item.js';
import { isAtomic, isList, isNode, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { XdmMap } from '../../xdm/map.js';
import { resolveCollation } from '../collations.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';

const isContent = (node: XNode): boolean => node.kind === ELEMENT || node.kind === TEXT;

class Comparison {
  /** Pairs that are still to be compared. */
  private readonly pending: Sequence[] = [];

  constructor(
    private readonly c: Render3,
    private readonly collation: Collation | undefined,
  ) {}

  run(first: Sequence, second: Sequence): boolean {
    const { pending } = this;
    for (pending.push(first, second); pending.length > 0;) {
      const b = pending.pop()!;
      const a = pending.pop()!;
      this.c.budget.spend(1);
      if (!(isList(a) || isList(b) ? this.later(itemsOf(a), itemsOf(b)) : this.items(a, b))) return false;
    }
    return true;
  }

  private later(a: readonly Sequence[], b: readonly Sequence[]): boolean {
    if (a.length !== b.length) return false;
    for (let i = a.length - 1; i >= 0; i--) this.pending.push(a[i], b[i]);
    return true;
  }

  private items(a: Item, b: Item): boolean {
    if (isAtomic(a) && isAtomic(b)) return sameValue(a, b, this.c, this.collation);
    if (isNode(a) && isNode(b)) return a === b || this.nodes(a, b);
    if (a instanceof XdmArray && b instanceof XdmArray) return this.later(a.members(), b.members());
    if (a instanceof XdmMap && b instanceof XdmMap) {
      if (a.size !== b.size) return false;
      const others = a.keys().map((key) => b.get(key));
      return !others.includes(undefined) && this.later(a.values(), others as Sequence[]);
    }
    for (const item of [a, b]) {
      if (item instanceof FunctionItem && !(item instanceof XdmMap || item instanceof XdmArray)) {
        raise('FOTY0015', `deep-equal() cannot compare functions, and was given ${describeValue(item)}`);
      }
    }
    return false;
  }

  private nodes(a: XNode, b: XNode): boolean {
    if (a.nameKey !== b.nameKey) return false;
    if (a.kind === NAMESPACE) return a.qname().local === b.qname().local && a.stringValue() === b.stringValue();
    if (a.kind !== ELEMENT && a.kind !== DOCUMENT) {
      return this.texts(a.stringValue(), b.stringValue());
    }
    const attributes = a.attrs();
    if (attributes.length !== b.attrs().length) return false;
    if (!attributes.every((one) => this.texts(one.stringValue(), b.attributeText(one.nameKey)))) return false;
    const text = a.soleText();
    const other = text ? b.soleText() : undefined;
    return other ? this.texts(text!, other) : this.later(a.kids().filter(isContent), b.kids().filter(isContent));
  }

  private texts(a: string, b: string | undefined): boolean {
    return a === b || (b !== undefined && compareStrings(a, b, this.collation) === 0);
  }
}

export function deepEqual(c: Render3, context: StaticContext, a: Sequence, b: Sequence, collation?: string): boolean {
  return new Comparison(c, resolveCollation(collation, context)).run(a, b);
}
