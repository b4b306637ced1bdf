import { describeThrown, fail } from '../errors/fail.js';
import { type Bean, hasProperty, strutsProperties } from './bean-properties.js';
import { classOf } from './class-info.js';
import { parsePath } from './property-path.js';

function readKey(value: unknown, key: string, beanMethods: boolean): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  if (classOf(value).lineage.includes('Map')) return (value as Map<string, unknown>).get(key);
  if (Array.isArray(value) && key === 'length') return value.length;
  if (beanMethods && !Array.isArray(value)) return new Map(strutsProperties(value as Bean)).get(key)?.();
  return hasProperty(value, key) ? (value as Bean)[key] : undefined;
}

/**
 * Checks a path such as `user.addresses[0]`, and returns a function that reads it from a value. That follows own
 * enumerable keys, getters of classes, indexes and lengths of arrays, and string keys of maps. It reaches no prototype,
 * calls no method but `getX()` and `isX()` with `beanMethods`, and gives `undefined` where the path leads nowhere.
 */
export function pathReader(path: string): (value: unknown, beanMethods?: boolean) => unknown {
  const keys = parsePath(path);
  if (keys.includes(undefined)) fail('INVALID_PATH', `"${path}" must name one value, so it cannot have a *`);
  return (value, beanMethods = false) => {
    try {
      const found = (keys as string[]).reduce((above, key) => readKey(above, key, beanMethods), value);
      return typeof found === 'function' ? undefined : found;
    } catch (cause) {
      fail('PROPERTY_FAILED', `Reading ${path} failed: ${describeThrown(cause)}`, { path, cause });
    }
  };
}
