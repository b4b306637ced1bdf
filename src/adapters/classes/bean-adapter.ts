import { beanChildren } from '../bean-children.js';
import { dateBean } from '../bean-properties.js';
import { isDate } from '../scalar-text.js';
import { BEAN, CUSTOM, NIL } from '../traits.js';
import { AbstractAdapterElement } from './abstract-adapter-element.js';

/** Shows an object by its properties, even if it has `toJSON` or is iterable. A `Date` has the nine fields of Java's. */
export class BeanAdapter extends AbstractAdapterElement {
  override buildChildAdapters(): (Node | null)[] {
    return beanChildren(this) as unknown as Node[];
  }

  /** @internal */
  override openAdapter(): number {
    const value = this.getPropertyValue();
    if (isDate(value) && Number.isNaN(value.getTime())) return NIL;
    this.subject = isDate(value) ? dateBean(value) : Object(value);
    return this.buildChildAdapters === BeanAdapter.prototype.buildChildAdapters ? BEAN : CUSTOM;
  }
}
