import { fileURLToPath } from 'node:url';
import type { Resolver } from '../options.js';

/** The resolver is called for every import, document and entity, even one that is missing or fails to compile. */
export function tracking(resolver: Resolver | undefined, track: (path: string) => void): Resolver {
  return (href, base) => {
    try {
      track(fileURLToPath(new URL(href, base)));
    } catch {
      // What is not a file cannot be watched.
    }
    return resolver?.(href, base);
  };
}
