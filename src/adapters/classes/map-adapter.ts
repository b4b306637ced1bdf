import { listChildren } from '../list-children.js';
import { CUSTOM, MAP } from '../traits.js';
import { AbstractAdapterElement } from './abstract-adapter-element.js';

/** Shows a `Map`, any other iterable of pairs, or the own keys of an object as `entry` elements. */
export class MapAdapter extends AbstractAdapterElement {
  override buildChildAdapters(): (Node | null)[] {
    return listChildren(this, true) as unknown as Node[];
  }

  /** @internal */
  override openAdapter(): number {
    const value = Object(this.getPropertyValue()) as Record<string, unknown>;
    // A pair reads its value on demand, so that a filtered getter never runs.
    const pair = (key: string): object => Object.defineProperty([key], 1, { get: () => value[key] });
    const pairs = Symbol.iterator in value ? (value as Iterable<unknown>) : Object.keys(value).map(pair);
    this.subject = this.adaptation.sequenceOf(pairs);
    return this.buildChildAdapters === MapAdapter.prototype.buildChildAdapters ? MAP : CUSTOM;
  }
}
