import type { Platform } from './saxon-api.js';

/** Other code in the process may use SaxonJS too, so its platform is changed only for as long as `work` runs. */
export function withHooks<Result>(platform: Platform, hooks: Partial<Platform>, work: () => Result): Result {
  const { parseXmlFromString, resolveUri, readFile, getStdOut, saxonPrint } = platform;
  Object.assign(platform, hooks);
  try {
    return work();
  } finally {
    Object.assign(platform, { parseXmlFromString, resolveUri, readFile, getStdOut, saxonPrint });
  }
}
