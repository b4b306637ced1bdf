import { exceed } from '../../../../errors/limits.js';
import type { Render3 } from '../render.js';

/** What a short string weighs in a sequence. */
const BYTES_PER_ITEM = 16;

/** Pays for reading a text once. */
export function spendOn(c: Render3, text: string): void {
  if (text.length > 255) c.budget.spend(text.length >> 6);
}

/** Passes on a text that may be a few times as long as the one that it was made from. */
export function checked(c: Render3, text: string): string {
  if (text.length > 255) c.budget.spend(text.length >> 6);
  c.budget.allowLength(text.length);
  return text;
}

export function maxItems(c: Render3): number {
  return Math.min(2 ** 30, Math.floor(c.budget.limits.outputBytes / BYTES_PER_ITEM) + 1024);
}

/** Call it before a text is cut into this many parts. */
export function allowItems(c: Render3, count: number): void {
  if (count > maxItems(c)) exceed('outputBytes', c.budget.limits, 'A text is cut into too many parts');
}
