import { exceed, type ResolvedLimits } from './limits.js';

/** Reading the clock costs as much as several template calls, so it is read once in this many steps. */
const STEPS_PER_CHECK = 1024;
/** An item of a sequence, a map or an array takes far less memory than a node. */
const ITEMS_PER_NODE = 8;

/** What one render, or one adapted document on its own, may still spend. */
export class Budget {
  /** Steps until the next `check`. Hot loops inline `if (--budget.fuel < 0) budget.check()`. */
  fuel = STEPS_PER_CHECK;
  /** Adapted and temporary nodes so far. */
  nodes = 0;
  /** On the scale of `performance.now()`. */
  deadline = Infinity;
  private pieces = 0;
  private items = 0;

  constructor(readonly limits: ResolvedLimits) {}

  startClock(): void {
    this.deadline = performance.now() + this.limits.timeMs;
  }

  /** Accounts for work of about `steps` template calls. */
  spend(steps: number): void {
    if ((this.fuel -= steps) < 0) this.check();
  }

  check(): void {
    this.fuel = STEPS_PER_CHECK;
    if (performance.now() > this.deadline) exceed('timeMs', this.limits, 'The render takes too long');
  }

  /** Accounts for temporary nodes. */
  addNodes(count: number): void {
    if ((this.nodes += count) > this.limits.nodes) exceed('nodes', this.limits, 'The render makes too many nodes');
  }

  /** Accounts for new entries of maps and members of arrays. */
  addItems(count: number): void {
    this.allowItems((this.items += count));
    this.spend(1 + (count >> 3));
  }

  /** Call it before a sequence of this length is made. */
  allowItems(count: number): void {
    if (count > this.limits.nodes * ITEMS_PER_NODE) {
      exceed(
        'nodes',
        this.limits,
        `Sequences, maps or arrays grow too large (${ITEMS_PER_NODE} items count as a node)`,
      );
    }
  }

  /**
   * Call it on a string that grows piece by piece. The engine spends 32 bytes on each piece until the string is
   * read, so it is read whenever the pieces weigh as much as the text.
   */
  grown(text: string): void {
    this.allowLength(text.length);
    if (++this.pieces > 4096 + (text.length >> 5)) this.pieces = text.charCodeAt(0) & 1;
  }

  /** Call it before a string of this length is made. */
  allowLength(length: number): void {
    if (length > this.limits.outputBytes) exceed('outputBytes', this.limits, 'A string grows too large');
  }
}
