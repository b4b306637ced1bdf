import { chargeText } from '../../../../errors/long-text.js';
import type { Collation } from '../../xdm/collation.js';
import { Atomic } from '../../xdm/items.js';
import { resolveCollation } from '../collations.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';

interface Entry {
  readonly text: string;
  readonly key: Uint8Array;
}

/** The first bytes of a key are a whole number, so that texts that come in order get short keys. */
const WHOLE_BYTES = 4;

function numberOf(key: Uint8Array, length: number): bigint {
  return BigInt(`0x${Array.from({ length }, (_, i) => (key[i] ?? 0).toString(16).padStart(2, '0')).join('')}`);
}

function keyOf(value: bigint, length: number): Uint8Array {
  const pairs = value
    .toString(16)
    .padStart(length * 2, '0')
    .match(/../g)!;
  return Uint8Array.from(pairs, (pair) => parseInt(pair, 16));
}

function keyBetween(before: Uint8Array | undefined, after: Uint8Array | undefined): Uint8Array {
  if (before === undefined)
    return keyOf(after === undefined ? 1n << 31n : numberOf(after, WHOLE_BYTES) - 1n, WHOLE_BYTES);
  if (after === undefined) return keyOf(numberOf(before, WHOLE_BYTES) + 1n, WHOLE_BYTES);
  for (let length = Math.max(before.length, after.length); ; length++) {
    const [low, high] = [numberOf(before, length), numberOf(after, length)];
    if (high - low > 1n) return keyOf((low + high) / 2n, length);
  }
}

/**
 * `Intl` compares texts but does not show their keys. A key need only hold within a render, so each new text is given
 * one between those of its neighbours among the texts so far.
 */
function assignedKey(c: Render3, text: string, collation: Collation): Uint8Array {
  const table = c.table<Collation, Entry[]>('collation keys');
  const entries = table.get(collation) ?? [];
  table.set(collation, entries);
  let low = 0;
  for (let high = entries.length; low < high;) {
    const middle = (low + high) >> 1;
    const order = collation.compare(text, entries[middle].text);
    if (order === 0) return entries[middle].key;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  const key = keyBetween(entries[low - 1]?.key, entries[low]?.key);
  c.budget.addNodes(1 + (key.length >> 6));
  c.budget.spend(key.length + (entries.length >> 8));
  entries.splice(low, 0, { text, key });
  return key;
}

export function collationKey(c: Render3, context: StaticContext, text: string, uri?: string): Atomic<Uint8Array> {
  chargeText(text.length);
  const collation = resolveCollation(uri, context);
  const key = collation === undefined ? text : collation.key(text);
  // The bytes of UTF-8 are in the order of the code points.
  return new Atomic(
    'base64Binary',
    key === undefined ? assignedKey(c, text, collation!) : new TextEncoder().encode(key),
  );
}
