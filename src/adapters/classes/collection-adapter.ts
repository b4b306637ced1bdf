import { listSubject } from '../classify.js';
import { listChildren } from '../list-children.js';
import { CUSTOM, LIST } from '../traits.js';
import { AbstractAdapterElement } from './abstract-adapter-element.js';

/** Shows an iterable as `item` elements. */
export class CollectionAdapter extends AbstractAdapterElement {
  override buildChildAdapters(): (Node | null)[] {
    return listChildren(this, false) as unknown as Node[];
  }

  /** @internal */
  override openAdapter(): number {
    const value = Object(this.getPropertyValue()) as Iterable<unknown>;
    if (Symbol.iterator in value) this.subject = listSubject(value, this.adaptation);
    else if (Number.isInteger((value as ArrayLike<unknown>).length)) this.subject = value;
    else throw new TypeError('The value is no list');
    return this.buildChildAdapters === CollectionAdapter.prototype.buildChildAdapters ? LIST : CUSTOM;
  }
}

/** Shows an array, or any object with a `length` and indexes, as `item` elements. */
export class ArrayAdapter extends CollectionAdapter {}
