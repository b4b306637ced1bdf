import { describeThrown, fail } from '../errors/fail.js';
import { hasProperty } from './bean-properties.js';
import { classOf } from './class-info.js';
import { parsePath } from './property-path.js';

function readKey(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  if (classOf(value).lineage.includes('Map')) return (value as Map<string, unknown>).get(key);
  return hasProperty(value, key) ? (value as Record<string, unknown>)[key] : undefined;
}

/**
 * Checks a path such as `user.addresses[0]`, and returns a function that reads it from a value. That follows own
 * enumerable keys, getters of classes, indexes and string keys of maps. It calls no method of a bean, reaches no
 * prototype, and gives `undefined` where the path leads nowhere.
 */
export function pathReader(path: string): (value: unknown) => unknown {
  const keys = parsePath(path);
  if (keys.includes(undefined)) fail('INVALID_PATH', `"${path}" must name one value, so it cannot have a *`);
  return (value) => {
    try {
      const found = (keys as string[]).reduce(readKey, value);
      return typeof found === 'function' ? undefined : found;
    } catch (cause) {
      fail('PROPERTY_FAILED', `Reading ${path} failed: ${describeThrown(cause)}`, { path, cause });
    }
  };
}
