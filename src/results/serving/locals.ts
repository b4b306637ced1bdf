import { propertyKeys } from '../../adapters/bean-properties.js';
import { isDomNode } from '../../proxy/to-x-node.js';
import { sharedEngine } from '../shared-engine.js';
import type { View } from '../view.js';

/** A plain object with the properties of a model. A getter still runs only when it is read, and on the model itself. */
export function copyOf(model: unknown, omitted: readonly string[] = []): Record<string, unknown> {
  const source = Object(model) as Record<string, unknown>;
  const copy = {};
  for (const key of propertyKeys(source)) {
    if (omitted.includes(key)) continue;
    const own = Object.getOwnPropertyDescriptor(source, key);
    const set = (value: unknown): unknown => Object.defineProperty(copy, key, { value, writable: true });
    // A promise or a cursor is waited for only where no getter hides it.
    const access = own && 'value' in own ? { value: own.value, writable: true } : { get: () => source[key], set };
    Object.defineProperty(copy, key, { ...access, enumerable: true, configurable: true });
  }
  return copy;
}

/**
 * Merges the locals that a host keeps for one request into a model. A model that is not shown property by property is
 * left alone, since copying its properties would reveal what its `toJSON` or its adapter hides.
 */
export function withLocals(
  view: View,
  model: unknown = {},
  locals: object | null | undefined,
  engine = sharedEngine(),
): unknown {
  if (!locals || Object.keys(locals).length === 0 || typeof model !== 'object' || model === null) return model;
  // A compiled stylesheet has adapters of its own, and may have one for any class.
  if (typeof view !== 'string' && ![Object.prototype, null].includes(Object.getPrototypeOf(model))) return model;
  const isBean =
    Object.prototype.toString.call(model) === '[object Object]' && !(Symbol.iterator in model) && !('toJSON' in model);
  if (!isBean || isDomNode(model) || engine.adapters.getAdapterForValue(model) !== undefined) return model;
  return Object.defineProperties({ ...locals }, Object.getOwnPropertyDescriptors(copyOf(model)));
}
