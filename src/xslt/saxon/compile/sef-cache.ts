import { BoundedCache } from '../../loader/bounded-cache.js';
import { SAXON_VERSION } from '../names.js';
import { readCacheFile, writeCacheFile } from './cache-folder.js';
import type { Reference, SuppliedResource } from './compiler-process.js';

/** It is filed under the digest of the modules that `xsl:import` and `xsl:include` name outright. */
interface CacheEntry {
  /** What static expressions read besides. */
  readonly references: readonly Reference[];
  /** The digest of the modules together with that. */
  readonly digest: string;
  readonly sef: string;
}

const MEMORY_CHARACTERS = 32 * 2 ** 20;

let memory: BoundedCache<CacheEntry> | undefined;

function hash(text: string): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('hex');
}

export function digestOf(resources: readonly SuppliedResource[]): string {
  return hash(JSON.stringify([SAXON_VERSION, resources]));
}

function remember(key: string, entry: CacheEntry): CacheEntry {
  (memory ??= new BoundedCache(MEMORY_CHARACTERS)).set(key, entry, entry.sef.length);
  return entry;
}

/** A file starts with a line that seals its name and the rest of it, so a damaged one counts as missing. */
export function findEntry(key: string): CacheEntry | undefined {
  const known = memory?.get(key);
  if (known !== undefined) return known;
  const [seal, json] = readCacheFile(key)?.split('\n', 2) ?? [];
  return seal === hash(key + json) ? remember(key, JSON.parse(json) as CacheEntry) : undefined;
}

export function keepEntry(key: string, entry: CacheEntry): void {
  const json = JSON.stringify(remember(key, entry));
  writeCacheFile(key, `${hash(key + json)}\n${json}`);
}
