import type { XNode } from '../../../../../dom/x-node.js';
import type { SpaceRule } from '../../../../runtime/space-rules.js';
import type { Declaration } from '../../../load/modules.js';
import { reject } from '../../../load/source.js';

/** What is gathered while the declarations are read, from the lowest precedence to the highest. */
export class Declarations {
  readonly spaceRules: { rule: SpaceRule; rank: number }[] = [];
  readonly precedences = new Map<object, number>();
  private readonly postponed: (() => void)[] = [];

  /** Binds a name to a declaration, replacing any declaration of a lower import precedence. */
  claim<Thing extends object>(
    names: Map<string, Thing>,
    key: string,
    thing: Thing,
    by: Declaration,
    name: XNode,
  ): void {
    const earlier = names.get(key);
    if (earlier !== undefined && this.precedences.get(earlier) === by.precedence) {
      const reason = `Another ${by.element.qname().lexical} has the name "${name.stringValue()}" too`;
      reject(name, 'DUPLICATE_NAME', reason);
    }
    names.set(key, thing);
    this.precedences.set(thing, by.precedence);
  }

  /** Defers a check that refers to other declarations until all names are known. */
  later(check: () => void): void {
    this.postponed.push(check);
  }

  finish(): void {
    for (const check of this.postponed) check();
  }
}
