import { XsltViewError } from '../../errors/xslt-view-error.js';
import { stampOf, statOf } from './files.js';
import type { Resource } from './loader.js';

interface Entry {
  /** Reads it anew. */
  readonly read: () => Resource;
  /** Left out if the read failed, which a missing DTD may. */
  found?: Resource;
}

/**
 * Records all that was read to compile a stylesheet or to parse a document, to detect when the result is out of date.
 */
export class ReadingList {
  private readonly entries: Entry[] = [];
  private isOpen = true;

  /** @param hasResolver A resolver may give another answer at any time, whatever the files say. */
  constructor(private readonly hasResolver: boolean) {}

  track(read: () => Resource): Resource {
    if (!this.isOpen) return read();
    const entry: Entry = { read };
    this.entries.push(entry);
    return (entry.found = read());
  }

  /** Later reads belong to a render. */
  close(): void {
    this.isOpen = false;
  }

  realPaths(): string[] {
    return [...new Set(this.entries.flatMap(({ found }) => found?.realPath ?? []))];
  }

  /** In bytes or characters. */
  size(): number {
    return this.entries.reduce((sum, { found }) => sum + (found?.content.length ?? 0), 0);
  }

  isFresh(): boolean {
    return this.entries.every((entry) => this.hasSameStamp(entry.found) || hasSameContent(entry));
  }

  private hasSameStamp(found: Resource | undefined): boolean {
    return !this.hasResolver && found?.stamp !== undefined && found.stamp === stampOf(statOf(found.file));
  }
}

function hasSameContent(entry: Entry): boolean {
  const before = entry.found;
  let now;
  try {
    now = entry.read();
  } catch (error) {
    if (error instanceof XsltViewError) return before === undefined;
    throw error;
  }
  if (before === undefined || before.uri !== now.uri || !isSame(before.content, now.content)) return false;
  entry.found = now;
  return true;
}

function isSame(a: string | Uint8Array, b: string | Uint8Array): boolean {
  return typeof a === 'string' || typeof b === 'string' ? a === b : Buffer.compare(a, b) === 0;
}
