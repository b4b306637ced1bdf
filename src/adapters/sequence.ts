import { describeThrown, fail } from '../errors/fail.js';
import type { AdapterNode } from './adapter-node.js';
import { pathOf, readFailed } from './model-errors.js';

/** A row from a database is larger and slower than a node, so the clock and the heap are checked sooner. */
const STEPS_PER_MEMBER = 16;

/** Whether it is an iterable that is its own iterator, as generators and cursors are. */
export function isIterator(value: unknown): value is IterableIterator<unknown> {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) return false;
  return typeof (value as Partial<Iterator<unknown>>).next === 'function';
}

/** The members of an iterable, read once and only as far as someone asks. */
export class Sequence {
  private readonly members: unknown[] = [];
  private iterator: Iterator<unknown> | undefined = undefined;
  private done = false;
  /**
   * A generator that has thrown or was closed reports that it is done. Without this field, a partial list would look
   * complete.
   */
  private failure: { cause: unknown } | undefined = undefined;
  /** The node that first read it, by which an error in closing is named. */
  private reader: AdapterNode | undefined = undefined;

  /**
   * `size` is that of a `Set` or a `Map`, which can be counted without being read. The sequence is in `open` for as
   * long as it needs closing. A cursor needs that from the start, since it may hold a connection before it is read.
   */
  constructor(
    private readonly iterable: Iterable<unknown>,
    readonly size?: number,
    private readonly open?: Set<Sequence>,
  ) {
    if (open !== undefined && isIterator(iterable) && iterable.return) open.add(this);
  }

  /** The members so far: at least `count` of them, if there are that many. */
  take(count: number, node: AdapterNode): readonly unknown[] {
    const { members } = this;
    const { adaptation } = node;
    while (!this.done && members.length < count) {
      if (this.failure !== undefined) readFailed(node, members.length, this.failure.cause);
      adaptation.allowNodes(node, members.length);
      adaptation.spend(node, STEPS_PER_MEMBER);
      try {
        const next = (this.iterator ?? this.start(node)).next();
        if (next.done) this.done = true;
        else members.push(next.value);
      } catch (cause) {
        // The sequence stays open. A generator that throws has closed itself, but a custom cursor may not have.
        this.failure = { cause };
      }
      if (this.done) this.open?.delete(this);
    }
    return members;
  }

  private start(node: AdapterNode): Iterator<unknown> {
    this.reader = node;
    this.iterator = this.iterable[Symbol.iterator]();
    if (this.iterator.return) this.open?.add(this);
    return this.iterator;
  }

  close(): void {
    this.open?.delete(this);
    this.failure ??= { cause: new Error('The iterator was closed when its render ended') };
    try {
      (this.iterator ?? (this.iterable as IterableIterator<unknown>)).return?.();
    } catch (cause) {
      const path = this.reader && pathOf(this.reader);
      fail('PROPERTY_FAILED', `Closing ${path || 'an iterator'} failed: ${describeThrown(cause)}`, { path, cause });
    }
  }
}
