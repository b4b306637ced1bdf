import type { Budget } from '../../../errors/budget.js';
import { chargeText } from '../../../errors/long-text.js';
import { widthAt } from '../width-at.js';

const PIECES_PER_CHUNK = 4096;
const PART_LENGTH = 4096;

/**
 * Builds a string within the budget. Joining by `+` would cost a cell of 32 bytes for each piece, so that millions
 * of short ones could fill the heap long before the length is refused.
 */
export class BoundedText {
  private text = '';
  private pieces: string[] = [];
  private length = 0;

  constructor(private readonly budget: Budget) {}

  add(piece: string): void {
    this.budget.allowLength((this.length += piece.length));
    this.budget.spend(1);
    if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.text = this.finish();
    this.pieces = [];
  }

  /** Escaping can make a text many times as long, so it is done, and counted, in parts of whole characters. */
  addEscaped(text: string, escape: (part: string) => string): void {
    for (let start = 0, end; start < text.length; start = end) {
      end = start + PART_LENGTH - 1 + widthAt(text, start + PART_LENGTH - 1);
      const escaped = escape(text.slice(start, end));
      this.budget.spend(escaped.length >> 4);
      this.add(escaped);
    }
  }

  finish(): string {
    chargeText(this.length);
    return this.text + this.pieces.join('');
  }
}
