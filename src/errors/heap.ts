// What can be known of the JavaScript heap. This may run anywhere, so Node's modules are asked for, not imported.
import { USUAL_SIZE } from './no-heap.js';

/** What is used of `node:v8`. */
interface V8 {
  getHeapSpaceStatistics(): { space_name: string; space_used_size: number }[];
  setFlagsFromString(flags: string): void;
}

const MEBIBYTE = 2 ** 20;

let heap: { readonly v8?: V8; readonly size: number } | undefined;

/** Loading `node:v8` takes 2 ms, which a short run would notice, so this waits for a render that has grown. */
function openHeap(): NonNullable<typeof heap> {
  try {
    // Bun has the module too, but it does not run on V8, and its heap has no fixed limit.
    if (process.versions.bun) return { size: USUAL_SIZE };
    const v8 = process.getBuiltinModule('v8');
    const limit = v8.getHeapStatistics().heap_size_limit;
    // The limit includes the young generation, where nothing stays.
    const young = (parseInt(process.versions.node) < 23 ? 48 : 192) * MEBIBYTE;
    if (limit > 0) return { v8, size: Math.max(limit - young, limit / 4) };
  } catch {
    // This is not Node.
  }
  return { size: USUAL_SIZE };
}

/** In bytes, as `--max-old-space-size` sets it. */
export function heapSize(): number {
  return (heap ??= openHeap()).size;
}

/** The bytes in use outside the young generation, with the garbage among them. */
function usedBytes(): number {
  const spaces = heap!.v8?.getHeapSpaceStatistics() ?? [];
  return spaces.reduce((sum, space) => sum + (space.space_name === 'new_space' ? 0 : space.space_used_size), 0);
}

let collect: (() => void) | undefined;

/** V8 gives its collector only to a context that is made while the flag is on. */
function collectGarbage(v8: V8): void {
  try {
    if ((collect ??= globalThis.gc) === undefined) {
      v8.setFlagsFromString('--expose-gc');
      collect = process.getBuiltinModule('vm').runInNewContext('globalThis.gc');
      v8.setFlagsFromString('--no-expose-gc');
    }
    collect?.();
  } catch {
    // The garbage then counts, which errs on the safe side.
  }
}

/** Tells when one render is about to fill the heap. Only the collector knows what a render still holds. */
export class HeapWatch {
  /** The least that was in use, which is taken to be the application's own. */
  private floor = Infinity;

  isFull(): boolean {
    const size = heapSize();
    const used = usedBytes();
    const floor = (this.floor = Math.min(this.floor, used));
    // V8 ends a process whose heap stays more than four fifths full. The second figure of each pair spares a small
    // render in a process that was nearly full before the render began.
    if (used <= Math.max(0.85 * size, floor + 0.7 * (size - floor))) return false;
    collectGarbage(heap!.v8!);
    return usedBytes() > Math.max(0.75 * size, floor + 0.5 * (size - floor));
  }
}
