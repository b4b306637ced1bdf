import { chargeText } from '../../../../errors/long-text.js';
import type { Render3 } from '../render.js';

/** Passes on a text that may be a few times as long as the one that it was made from. */
export function madeText(c: Render3, text: string): string {
  chargeText(text.length);
  c.budget.allowLength(text.length);
  return text;
}
