// Takes the place of `heap.ts` in a bundle for browsers, which tell nothing of their heap: see `browser` in package.json.
import type * as Heap from './heap.js';

/** What is assumed where the size cannot be asked. */
export const USUAL_SIZE = 512 * 2 ** 20;

export const heapSize: typeof Heap.heapSize = () => USUAL_SIZE;

export class HeapWatch implements Pick<Heap.HeapWatch, 'isFull'> {
  isFull(): boolean {
    return false;
  }
}
