import { HeapWatch } from './heap.js';
import { exceed, exceedHeap, nodeLimit, type ResolvedLimits } from './limits.js';

/** Reading the clock costs as much as several template calls, so it is read once in this many steps. */
const STEPS_PER_CHECK = 1024;
/** An item of a sequence, a map or an array takes far less memory than a node. */
const ITEMS_PER_NODE = 8;
/** One step may scan the longest text in use. The steps between two checks may scan this many characters in total. */
const CHARACTERS_PER_CHECK = 2 ** 26;
/** A render cannot allocate much more than 10 MB in this time, so one that ends sooner never checks the heap. */
const MS_PER_LOOK_AT_HEAP = 10;

/** Tracks the time, nodes and memory that one render, or one standalone adapted document, may still use. */
export class Budget {
  /** Steps until the next `check`. Hot loops inline `if (--budget.fuel < 0) budget.check()`. */
  fuel = STEPS_PER_CHECK;
  /** The number of adapted nodes, plus the temporary nodes that `letGo` has not released. */
  nodes = 0;
  /** On the scale of `performance.now()`. */
  deadline = Infinity;
  /** How many steps of a stylesheet may pass between two checks. */
  stride = STEPS_PER_CHECK / 4;
  /** The object that counts those steps. */
  stepper: { fuel: number } | undefined = undefined;
  /** In a render that can wait: what is shown in the place of the model's promises and cursors. */
  standIns: ReadonlyMap<unknown, unknown> | undefined = undefined;
  private pieces = 0;
  private heldItems = 0;
  private nextLookAtHeap = 0;
  private heap: HeapWatch | undefined = undefined;

  constructor(readonly limits: ResolvedLimits) {}

  startClock(): void {
    this.deadline = performance.now() + this.limits.timeMs;
  }

  /** Accounts for work of about `steps` template calls. */
  spend(steps: number): void {
    if ((this.fuel -= steps) < 0) this.check();
  }

  check(): void {
    if (!this.hasRoom()) exceedHeap('The render holds too much');
  }

  /** As `check`, but it leaves the error for a full heap to a caller that can name the place. */
  hasRoom(): boolean {
    this.fuel = STEPS_PER_CHECK;
    const now = performance.now();
    if (now > this.deadline) exceed('timeMs', this.limits, 'The render takes too long');
    if (now < this.nextLookAtHeap || this.limits.nodes === Infinity) return true;
    const isFirst = this.nextLookAtHeap === 0;
    this.nextLookAtHeap = now + MS_PER_LOOK_AT_HEAP;
    return isFirst || !(this.heap ??= new HeapWatch()).isFull();
  }

  /** Accounts for temporary nodes. */
  addNodes(count: number): void {
    if ((this.nodes += count) > this.limits.nodes && this.nodes > nodeLimit(this.limits)) {
      exceed('nodes', this.limits, 'The render makes too many nodes');
    }
    this.spend(count);
  }

  /**
   * Takes back what `addNodes` counted for something that is now complete. Most such things are soon garbage, and
   * those that a stylesheet keeps show in the heap, which `check` watches.
   */
  letGo(count: number): void {
    this.nodes -= count;
  }

  /** Accounts for one pass over a long text, and makes the clock be read more often while that text may be in use. */
  meetText(length: number): void {
    this.stride = Math.min(this.stride, Math.floor(CHARACTERS_PER_CHECK / length));
    if (this.stepper !== undefined) this.stepper.fuel = Math.min(this.stepper.fuel, this.stride);
    this.spend(length >> 6);
  }

  /** Accounts for `count` new entries in a map or an array of `size`. Many small ones show in the heap. */
  addItems(count: number, size = count): void {
    this.allowItems(size);
    this.spend(1 + (count >> 3));
  }

  /** Accounts for items that are all kept to the end. */
  holdItems(count: number): void {
    this.addItems(count, (this.heldItems += count));
  }

  /** Call it before a sequence of this length is made. */
  allowItems(count: number): void {
    // The default does not follow the heap here, since V8 ends the process when one array grows too long.
    const most = this.limits.nodes * ITEMS_PER_NODE;
    if (count > most) exceed('nodes', this.limits, `Sequences, maps or arrays grow too large, past ${most} items`);
  }

  /**
   * Call this on a string that grows piece by piece. V8 spends 32 bytes on each piece until the string is read, so this
   * reads it whenever the pieces take as much memory as the text.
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
