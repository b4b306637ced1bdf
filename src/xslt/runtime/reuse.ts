import type { Render } from './render.js';

/** Rows that were sorted come from several parents by turns. The values for this many of them are kept. */
const MOST_KEPT = 64;
/** A list this short may be built anew each time, as that of `ancestor::order` is, and is compared item by item. */
const SHORT_LIST = 8;

export interface Reused {
  readonly inputs: readonly unknown[];
  readonly value: unknown;
}

interface Recent {
  last?: Reused;
  byFirstInput?: Map<unknown, Reused>;
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length || a.length > SHORT_LIST) return false;
  return a.every((item, i) => Object.is(item, b[i]));
}

function fits(reused: Reused | undefined, inputs: readonly unknown[]): boolean {
  if (reused === undefined) return false;
  for (let i = 0; i < inputs.length; i++) if (!isSame(inputs[i], reused.inputs[i])) return false;
  return true;
}

/** The one node or item that the first input is, if it is that. */
function keyOf([first]: readonly unknown[]): unknown {
  return Array.isArray(first) ? (first.length === 1 ? first[0] : undefined) : first;
}

/** What an expression gave lately for the same inputs: see `compiler/optimise/inputs.ts`. */
export function findReused(render: Render, site: number, inputs: readonly unknown[]): Reused | undefined {
  const recent = (render.memo<Recent>(site).value ??= {});
  if (fits(recent.last, inputs)) return recent.last;
  const earlier = recent.byFirstInput?.get(keyOf(inputs));
  return fits(earlier, inputs) ? earlier : undefined;
}

/** `isByAncestor` says that the first input is one. Of lists, only the last is kept, since many could fill the heap. */
export function keepForReuse(
  render: Render,
  site: number,
  inputs: readonly unknown[],
  value: unknown,
  isByAncestor: boolean,
): Reused {
  const recent = render.memo<Recent>(site).value!;
  const { last } = recent;
  if (
    isByAncestor &&
    last !== undefined &&
    !Array.isArray(last.value) &&
    (recent.byFirstInput?.size ?? 0) < MOST_KEPT
  ) {
    const key = keyOf(last.inputs);
    if (typeof key === 'object') (recent.byFirstInput ??= new Map()).set(key, last);
  }
  return (recent.last = { inputs, value });
}
