import { heapSize } from '../../errors/heap.js';

/** A parsed node takes up to 150 bytes. The rest is room for the source and the page. */
const BYTES_PER_PARSED_NODE = 180;

/** How many nodes a parsed document may have. */
export function nodeCapacity(): number {
  return heapSize() / BYTES_PER_PARSED_NODE;
}
