const MAX_ENTRIES = 256;
export const MAX_KEY_LENGTH = 1000;

/** A copy of a text that may be a slice of a whole document, which the slice would keep in memory. */
export function detached(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}

/**
 * Parses a pattern that `cache` lacks, and keeps the result. Patterns can come from data, so a cache holds few of
 * them and no long ones, and both it and `parse` get a copy.
 */
export function remember<T>(
  cache: Map<string, T>,
  pattern: string,
  parse: (pattern: string) => T,
  most = MAX_ENTRIES,
): T {
  if (pattern.length > MAX_KEY_LENGTH) return parse(pattern);
  const key = detached(pattern);
  const value = parse(key);
  if (cache.size >= most) cache.delete(cache.keys().next().value!);
  cache.set(key, value);
  return value;
}
