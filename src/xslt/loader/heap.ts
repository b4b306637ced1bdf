import type { getHeapStatistics } from 'node:v8';
import { DEFAULT_LIMITS } from '../../errors/limits.js';
import { requirePackage } from './on-demand.js';

/** A parsed node takes up to 150 bytes, and an adapted one 200. The rest is room for the model and the page. */
const BYTES_PER_PARSED_NODE = 200;
const BYTES_PER_ADAPTED_NODE = 320;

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

/** The highest `limits.nodes` that still stops a runaway in time, for a process that renders one thing at once. */
export function affordableNodes(): number {
  return Math.max(DEFAULT_LIMITS.nodes, 1e6 * Math.floor(heapSize() / BYTES_PER_ADAPTED_NODE / 1e6));
}
