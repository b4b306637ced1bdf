import type { Budget } from '../../../errors/budget.js';

const PIECES_PER_CHUNK = 4096;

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

  finish(): string {
    return this.text + this.pieces.join('');
  }
}
