import { GCProfiler, getHeapStatistics } from 'node:v8';

/**
 * The megabytes of heap that a call allocates, whether or not they are collected before it ends. That bounds its
 * peak, and unlike resident memory it does not depend on when the collector happens to run.
 */
export function allocatedMegabytes(work) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  Buffer.byteLength(work());
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes / 2 ** 20;
}
