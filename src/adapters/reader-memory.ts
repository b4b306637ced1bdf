import { classOf } from './class-info.js';
import type { PropertyFilter } from './property-filter.js';

/**
 * What one generated reader has last found out about a class and a filter. The objects of one list mostly share both,
 * so one comparison takes the place of a look-up in a table.
 */
export class ReaderMemory {
  /** The prototype of a class that extends no built-in class but `Object`. */
  ordinary: unknown = undefined;
  /** The prototype of a class that has a getter for the reader's key. */
  withGetter: unknown = undefined;
  /** A filter, and its state below the reader's key. */
  filter: PropertyFilter | undefined = undefined;
  below: PropertyFilter | null | undefined = undefined;

  isOrdinary(value: object): boolean {
    const { lineage } = classOf(value);
    if (lineage.some((identity) => typeof identity === 'string' && identity !== 'Object')) return false;
    this.ordinary = Object.getPrototypeOf(value);
    return true;
  }

  hasGetter(bean: object, key: string): boolean {
    if (!classOf(bean).getters.has(key)) return false;
    this.withGetter = Object.getPrototypeOf(bean);
    return true;
  }

  step(filter: PropertyFilter, key: string): PropertyFilter | null | undefined {
    this.below = filter.step(key);
    this.filter = filter;
    return this.below;
  }
}
