import type { getHeapStatistics } from 'node:v8';
import { requirePackage } from './on-demand.js';

/** A parsed node takes up to 150 bytes. The rest is room for the model and the page. */
const BYTES_PER_PARSED_NODE = 200;

let heapBytes: number | undefined;

/** Asking takes 2 ms, which a short run would notice. */
function heapSize(): number {
  if (heapBytes !== undefined) return heapBytes;
  const v8 = requirePackage('node:v8') as { getHeapStatistics: typeof getHeapStatistics };
  return (heapBytes = v8.getHeapStatistics().heap_size_limit);
}

/** How many nodes a parsed document may have. */
export function nodeCapacity(): number {
  return heapSize() / BYTES_PER_PARSED_NODE;
}
