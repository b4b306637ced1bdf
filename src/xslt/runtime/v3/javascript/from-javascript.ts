// An application's values as those of XSLT 3.0. Objects are read through the adapters, so that their filters hold.
import { LIST, NIL, SCALAR, SPLICE } from '../../../../adapters/traits.js';
import type { XNode } from '../../../../dom/x-node.js';
import { isDomNode, toXNode } from '../../../../proxy/to-x-node.js';
import { safeText } from '../../../../proxy/xml-safe.js';
import { type ItemType, mayBeEmpty, mayBeMany, type SequenceType } from '../../../types/sequence-type.js';
import { adapt } from '../../extensions.js';
import { arrayOf } from '../../xdm/array.js';
import { convertTo } from '../../xdm/convert.js';
import { isItemOf } from '../../xdm/instance-of.js';
import { type AtomicValue, boxUntyped, EMPTY, itemsOf, type Sequence } from '../../xdm/items.js';
import { mapOf } from '../../xdm/map-building.js';
import type { Render3 } from '../render.js';
import { atomicOf, dataOf, entriesOf, numberAs, shapeOf, subjectOf } from './adapted-data.js';

/** A value of XSLT that one stylesheet passes to another, in the place of one of JavaScript. */
class Passed {
  constructor(readonly value: Sequence) {}
}

export function asParameters(values: ReadonlyMap<string, Sequence>): Record<string, unknown> {
  return Object.fromEntries([...values].map(([key, value]) => [key, new Passed(value)]));
}

/**
 * Where no type is declared, a string is untyped, a number is a double and an object is an element named `local`.
 * The caller still applies the conversion rules to the result, and so reports a value that does not fit.
 */
export function fromJavaScript(c: Render3, value: unknown, local: string, type: SequenceType | undefined): Sequence {
  if (typeof value === 'string') return boxUntyped(safeText(value));
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return numberAs(value, type?.item);
  if (value === undefined) return EMPTY;
  if (value instanceof Passed) return value.value;
  if (type !== undefined && isDomNode(value) && isAskedFor(value, type.item)) return toXNode(value);
  const elements = adapt(c, local, value) as readonly XNode[];
  return type === undefined || elements.length !== 1 ? elements : sequenceOf(c, elements[0], type, local);
}

function isAskedFor(node: Node, item: ItemType): boolean {
  return item.type === 'node' && isItemOf(toXNode(node), item);
}

function sequenceOf(c: Render3, element: XNode, { item, occurs }: SequenceType, local: string): Sequence {
  const shape = shapeOf(element);
  if (shape === NIL && mayBeEmpty(occurs)) return EMPTY;
  const members = shape === LIST && mayBeMany(occurs) ? element.kids() : undefined;
  const isOneArray = item.type === 'array' && members?.some((member) => shapeOf(member) !== LIST);
  if (members === undefined || isOneArray) return itemOf(c, element, item, local);
  return members.flatMap((member) => (shapeOf(member) === NIL ? [] : itemOf(c, member, item, local)));
}

/** What cannot be of the type stays an element, which the conversion rules then atomize or refuse. */
function itemOf(c: Render3, element: XNode, item: ItemType, local: string): Sequence {
  const shape = shapeOf(element);
  if (shape === SCALAR && (item.type === 'atomic' || item.type === 'item')) return atomicOf(element, item);
  if (shape === SPLICE) {
    const nodes = subjectOf(element) as Node[];
    if (nodes.every((node) => isAskedFor(node, item))) return nodes.map(toXNode);
  }
  const convert = (value: Sequence, type: SequenceType): Sequence =>
    convertTo(value, type, 'XTTE0590', `A part of the value for $${local}`);
  const partOf = (node: XNode, type: SequenceType | undefined): Sequence =>
    type === undefined || type.item.type === 'item' ? dataOf(c, node) : convert(sequenceOf(c, node, type, local), type);
  if (item.type === 'array' && shape === LIST) return arrayOf(element.kids().map((kid) => partOf(kid, item.member)));
  const entries = item.type === 'map' ? entriesOf(element) : undefined;
  if (item.type !== 'map' || entries === undefined) return element;
  const name = item.key ?? 'anyAtomicType';
  const keyType: SequenceType = { item: { type: 'atomic', name }, occurs: '1' };
  const keyOf = (key: string | XNode): Sequence => {
    if (name === 'anyAtomicType') return typeof key === 'string' ? key : dataOf(c, key);
    return typeof key === 'string' ? boxUntyped(key) : itemOf(c, key, keyType.item, local);
  };
  const keys = entries.map(([key]) => itemsOf(convert(keyOf(key), keyType))[0] as AtomicValue);
  const values = entries.map(([, node]) => (node === undefined ? EMPTY : partOf(node, item.value)));
  return mapOf(c, keys, values);
}

/** What the caller passed for a top-level parameter, if anything. `key` is its expanded name. */
export function passedValue(
  c: Render3,
  key: string,
  local: string,
  type: SequenceType | undefined,
  params = c.job.options.params,
): Sequence | undefined {
  if (params === undefined) return undefined;
  const value = spellingsOf(key)
    .map((name) => (Object.hasOwn(params, name) ? params[name] : undefined))
    .find(isDefined);
  return value === undefined ? undefined : fromJavaScript(c, value, local, typeToConvertTo(value, type));
}

/**
 * A parameter whose type admits any element gets the same element as one without a type, on either back end. Only
 * `null` and DOM nodes have a closer meaning there.
 */
export function typeToConvertTo(value: unknown, type: SequenceType | undefined): SequenceType | undefined {
  if (type === undefined || value === null) return type;
  const { item } = type;
  // The element is then atomized, so the value is untyped.
  if (item.type === 'atomic') return item.name === 'anyAtomicType' && !mayBeMany(type.occurs) ? undefined : type;
  const admitsElement = item.type === 'node' && (item.kind ?? 'element') === 'element' && item.name === undefined;
  return item.type === 'item' || (admitsElement && ![value].flat().some(isDomNode)) ? undefined : type;
}

/** The ways in which an application may write an expanded name. */
export function spellingsOf(key: string): string[] {
  return key.startsWith('{') ? [key, `Q${key}`] : [key, `Q{}${key}`, `{}${key}`];
}

const isDefined = (value: unknown): boolean => value !== undefined;
