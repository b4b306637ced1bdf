const MAX_ENTRIES = 256;
const MAX_KEY_LENGTH = 1000;

/** Keeps a parsed pattern. Patterns can come from data, so a cache holds few of them, and no long ones. */
export function remember<T>(cache: Map<string, T>, key: string, value: T): T {
  if (key.length > MAX_KEY_LENGTH) return value;
  if (cache.size >= MAX_ENTRIES) cache.delete(cache.keys().next().value!);
  cache.set(key, value);
  return value;
}
