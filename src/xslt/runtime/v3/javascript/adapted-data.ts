// The values that adapted elements show, as atomic values, maps and arrays.
import { AdapterNode } from '../../../../adapters/adapter-node.js';
import { isDate } from '../../../../adapters/scalar-text.js';
import { BEAN, CUSTOM, CYCLE, LIST, MAP, NIL, REGISTERED, SCALAR, SHAPE, SPLICE } from '../../../../adapters/traits.js';
import { numberToString } from '../../../../dom/number-to-string.js';
import type { XNode } from '../../../../dom/x-node.js';
import { toXNode } from '../../../../proxy/to-x-node.js';
import { safeText } from '../../../../proxy/xml-safe.js';
import type { ItemType } from '../../../types/sequence-type.js';
import { arrayOf } from '../../xdm/array.js';
import { atomizeExactlyOne } from '../../xdm/atomize.js';
import { castTo } from '../../xdm/cast.js';
import { integerOfBig } from '../../xdm/integer.js';
import { type AtomicValue, boxDouble, boxUntyped, EMPTY, type Sequence } from '../../xdm/items.js';
import { MapEntries } from '../../xdm/map-entries.js';
import { mapKeyOf } from '../../xdm/map-key.js';
import { XdmMap } from '../../xdm/map.js';
import type { Render3 } from '../render.js';

/** An object inside itself counts as nothing. */
export function shapeOf(node: XNode): number {
  return !(node instanceof AdapterNode) ? CUSTOM : node.traits & CYCLE ? NIL : node.traits & SHAPE;
}

export const subjectOf = (node: XNode): unknown => (node as AdapterNode).subject;

/** As text, a number can be cast to any type, and 0.1 becomes exactly that decimal. */
export function numberAs(number: number, item: ItemType | undefined): AtomicValue {
  if (item?.type !== 'atomic' || ['double', 'numeric', 'anyAtomicType'].includes(item.name)) return boxDouble(number);
  return item.name === 'float' ? castTo(boxDouble(number), 'float') : boxUntyped(numberToString(number));
}

/** The value of a scalar. Text is untyped where there is a declared type to cast it to. */
export function atomicOf(element: XNode, item: ItemType | undefined): AtomicValue {
  const subject = (element as AdapterNode).traits & REGISTERED ? undefined : subjectOf(element);
  const name = item?.type === 'atomic' ? item.name : 'anyAtomicType';
  if (typeof subject === 'boolean') return subject;
  if (typeof subject === 'number') return numberAs(subject, item);
  if (typeof subject === 'bigint' && (name === 'anyAtomicType' || name === 'numeric')) return integerOfBig(subject);
  const text = element.stringValue();
  if (isDate(subject) && /^(anyAtomicType|date|time|g)/.test(name)) {
    return castTo(
      castTo(text.replace(/^\+?(-?)0*(?=\d{4})/, '$1'), 'dateTime'),
      name === 'anyAtomicType' ? 'dateTime' : name,
    );
  }
  if (subject instanceof Uint8Array && name === 'hexBinary') return castTo(castTo(text, 'base64Binary'), name);
  return name === 'anyAtomicType' ? text : boxUntyped(text);
}

type Entry = readonly [key: string | XNode, value: XNode | undefined];

/** The entries of an object or a `Map`. */
export function entriesOf(element: XNode): Entry[] | undefined {
  const shape = shapeOf(element);
  if (shape === BEAN) return element.kids().map((kid) => [safeText((kid as AdapterNode).getPropertyName()), kid]);
  if (shape !== MAP) return undefined;
  return element.kids().map((entry) => [entry.childNamed('key') ?? '', entry.childNamed('value')]);
}

/** The value of an element where no type says more: as from `parse-json`, but dates and nodes stay what they are. */
export function dataOf(c: Render3, top: XNode): Sequence {
  const result: Sequence[] = [EMPTY];
  // A container is made at once and filled later, so that depth needs no stack.
  const pending: [element: XNode, list: (Sequence | undefined)[], slot: number][] = [[top, result, 0]];
  const start = (element: XNode): Sequence => {
    const shape = shapeOf(element);
    if (shape === NIL) return EMPTY;
    if (shape === SCALAR) return atomicOf(element, undefined);
    if (shape === SPLICE) return (subjectOf(element) as Node[]).map(toXNode);
    if (shape === LIST) {
      const members: Sequence[] = element.kids().map(() => EMPTY);
      element.kids().forEach((kid, i) => pending.push([kid, members, i]));
      return arrayOf(members);
    }
    const given = entriesOf(element);
    if (given === undefined) return element;
    const entries = new MapEntries();
    for (const [name, kid] of given) {
      const isScalar = typeof name !== 'string' && shapeOf(name) === SCALAR;
      const key = isScalar ? atomicOf(name, undefined) : atomizeExactlyOne(name, 'The key of a map');
      if (entries.slotOf(mapKeyOf(key)) >= 0) continue;
      if (kid !== undefined) pending.push([kid, entries.values, entries.values.length]);
      entries.add(mapKeyOf(key), key, EMPTY);
    }
    return new XdmMap(entries);
  };
  while (pending.length > 0) {
    const [element, list, slot] = pending.pop()!;
    c.budget.spend(1);
    list[slot] = start(element);
  }
  return result[0];
}
