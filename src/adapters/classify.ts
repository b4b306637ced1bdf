import { isDomNode } from '../proxy/to-x-node.js';
import type { Adaptation } from './adaptation.js';
import { type Bean, dateBean, errorBean, hasProperty } from './bean-properties.js';
import { classOf } from './class-info.js';
import type { AdapterType } from './registry.js';
import { builtInOf, isScalarClass } from './scalar-text.js';
import { Sequence } from './sequence.js';
import { BEAN, CUSTOM, LIST, MAP, NIL, SCALAR, SPLICE } from './traits.js';

/** These results of `classify` are not shapes that a node can have. */
export const ABSENT = -1;
export const PROMISE = -2;
export const ASYNC_ITERABLE = -3;

/** A shape, and the value in the form that nodes of this shape read. `CUSTOM` comes with its adapter. */
export type Choice = readonly [shape: number, subject?: unknown, adapter?: AdapterType];

type Unknown = Record<PropertyKey, unknown>;

/**
 * Recognises plain objects (`BEAN`) and arrays (`LIST`) with a few property reads. `ABSENT` means that `classify` must
 * decide.
 */
export function literalShape(object: object): number {
  const value = object as Unknown;
  if (Array.isArray(object)) return value.toJSON === undefined && value.constructor === Array ? LIST : ABSENT;
  const bare = value.constructor === Object && value.toJSON === undefined && value.then === undefined;
  return bare && value[Symbol.iterator] === undefined && value[Symbol.asyncIterator] === undefined ? BEAN : ABSENT;
}

/**
 * The node lists of xmldom 0.8 are not iterable. A bean may have a getter called `item`, which this test must not run.
 */
function isNodeList(object: Unknown): boolean {
  if (!('item' in object) || hasProperty(object, 'item') || typeof object.item !== 'function') return false;
  return isDomNode(object[0]) || /(?:NodeList|NamedNodeMap)$/.test(object.constructor?.name);
}

/**
 * Chooses how a value is shown, in the order that `docs/model.md` gives. It runs code of the model, which may throw.
 */
export function classify(value: unknown, adaptation: Adaptation, converted = false): Choice {
  if (value === null) return [NIL];
  const adapter = adaptation.registry.find(value);
  if (adapter !== undefined) return [CUSTOM, value, adapter];
  if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return [ABSENT];
  if (typeof value !== 'object') return [SCALAR, value];

  const object = value as Unknown;
  if (isDomNode(value)) return [SPLICE, [value]];
  if (isNodeList(object)) return [SPLICE, Array.from(value as NodeList)];
  const builtIn = builtInOf(value);
  if (builtIn === 'Date') {
    if (Number.isNaN((value as Date).getTime())) return [NIL];
    if (adaptation.rules.struts) return [BEAN, dateBean(value as Date)];
  }
  if (isScalarClass(builtIn)) return [SCALAR, value];
  if (typeof object.then === 'function') return [PROMISE];
  const iterable = typeof object[Symbol.iterator] === 'function';
  if (!iterable && typeof object[Symbol.asyncIterator] === 'function') return [ASYNC_ITERABLE];
  if (!converted && typeof object.toJSON === 'function') return classify(object.toJSON(), adaptation, true);
  if (classOf(value).lineage.includes('Error')) return [BEAN, errorBean(value as Bean)];
  if (!iterable) return [BEAN, value];
  if (builtIn === 'Map' || builtIn === 'Set') {
    // A subclass may iterate over other members than it holds.
    const size = classOf(value).lineage[0] === builtIn ? (value as Set<unknown>).size : undefined;
    return [builtIn === 'Map' ? MAP : LIST, new Sequence(value as Iterable<unknown>, size)];
  }
  return [LIST, listSubject(value as Iterable<unknown>, adaptation)];
}

export function listSubject(value: Iterable<unknown>, adaptation: Adaptation): unknown {
  return Array.isArray(value) || ArrayBuffer.isView(value) ? value : adaptation.sequenceOf(value);
}
