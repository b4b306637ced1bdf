// Positions in a string count code points, and JavaScript's count UTF-16 units. To tell them apart takes a pass over
// the string, which a template that walks through a long text would repeat at each step.
import { runningBudget } from '../../errors/long-text.js';

/** A shorter text is simply scanned again. */
export const WORTH_MEASURING = 200;
/** A walk mostly has the whole text, the rest of it, and what it has made so far. */
const MOST_KEPT = 6;

export interface Measured {
  readonly text: string;
  /** In code points. */
  readonly size: number;
  /** Where the last look-up ended: after how many code points, and after how many units. */
  count: number;
  offset: number;
}

/** By the budget of a render, so that no text outlives it. */
const recentTexts = /* @__PURE__ */ new WeakMap<object, Measured[]>();

/** Texts of different lengths are told apart at once, and so is a string from itself. */
export function findMeasured(text: string): Measured | undefined {
  const recent = recentTexts.get(runningBudget()!) ?? [];
  const place = recent.findIndex((each) => each.text === text);
  if (place > 0) recent.unshift(...recent.splice(place, 1));
  return place < 0 ? undefined : recent[0];
}

export function keepMeasured(text: string, size: number): Measured {
  const measured = { text, size, count: 0, offset: 0 };
  const budget = runningBudget();
  if (budget !== undefined && text.length > WORTH_MEASURING)
    recentTexts.set(budget, [measured, ...(recentTexts.get(budget) ?? []).slice(0, MOST_KEPT - 1)]);
  return measured;
}

/** How many units the first `count` code points take. It goes from the nearest place that is known. */
export function offsetIn(measured: Measured, count: number): number {
  const { text, size } = measured;
  if (count >= size || size === text.length) return Math.min(count + text.length - size, text.length);
  let { count: at, offset } = measured;
  if (count < at - count) at = offset = 0;
  else if (size - count < count - at) [at, offset] = [size, text.length];
  for (; at < count; at++) offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
  for (; at > count; at--) offset -= text.codePointAt(offset - 2)! > 0xffff ? 2 : 1;
  measured.count = count;
  return (measured.offset = offset);
}
