import type { XNode } from '../../../dom/x-node.js';
import type { SortKey } from './sort-key.js';

/** Runs of this length are sorted by insertion, and then merged. */
const RUN = 6;

function sortRun(places: number[], start: number, end: number, compare: SortKey): void {
  for (let next = start; next < end; next++) {
    let at = next;
    for (; at > start && compare(places[at - 1], next) > 0; at--) places[at] = places[at - 1];
    places[at] = next;
  }
}

function merge(from: number[], to: number[], start: number, middle: number, end: number, compare: SortKey): void {
  let left = start;
  let right = middle;
  let at = start;
  if (middle < end && compare(from[middle - 1], from[middle]) > 0) {
    while (left < middle && right < end) to[at++] = compare(from[left], from[right]) > 0 ? from[right++] : from[left++];
  }
  while (left < middle) to[at++] = from[left++];
  while (right < end) to[at++] = from[right++];
}

/** A stable merge sort of the places 0 to `count - 1`. `Array.prototype.sort` pays more for each comparison. */
export function sortPlaces(count: number, compare: SortKey): number[] {
  let places = new Array<number>(count);
  for (let start = 0; start < count; start += RUN) sortRun(places, start, Math.min(start + RUN, count), compare);
  if (count <= RUN) return places;
  let spare = new Array<number>(count);
  for (let width = RUN; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      merge(places, spare, start, Math.min(start + width, count), Math.min(start + 2 * width, count), compare);
    }
    [places, spare] = [spare, places];
  }
  return places;
}

function inTurn(keys: readonly SortKey[]): SortKey {
  return (a, b) => {
    let order = 0;
    for (let i = 0; order === 0 && i < keys.length; i++) order = keys[i](a, b);
    return order;
  };
}

/** The nodes in the order of the keys, the first of which counts most. Nodes with equal keys keep their order. */
export function sortNodes(nodes: readonly XNode[], keys: readonly SortKey[]): XNode[] {
  const places = sortPlaces(nodes.length, keys.length === 1 ? keys[0] : inTurn(keys));
  const sorted = [];
  for (let i = 0; i < places.length; i++) sorted.push(nodes[places[i]]);
  return sorted;
}
