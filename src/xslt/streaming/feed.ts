import { watchStream } from '../../adapters/early-failures.js';
import { describeFailure } from '../../adapters/model-errors.js';
import { describeThrown, fail } from '../../errors/fail.js';

export type Cursor = AsyncIterable<unknown> | IterableIterator<unknown>;
export type Step = IteratorResult<unknown>;

const DONE: Step = { done: true, value: undefined };

/**
 * A cursor of the model. The render reads it through `read`. The adapters see an iterator in its place, which has only
 * the items that are held: all of them, the first, or none.
 */
export class Feed implements IterableIterator<unknown> {
  readonly held: unknown[] = [];
  readonly isAsync: boolean;
  isDone = false;
  private readonly failure: { error?: unknown } | undefined;
  private iterator: AsyncIterator<unknown> | Iterator<unknown> | undefined = undefined;
  private isWhole = false;
  private shown = 0;

  /** `path` is where the model has it. */
  constructor(
    private readonly cursor: Cursor,
    readonly path: string,
  ) {
    this.isAsync = !(Symbol.iterator in cursor);
    this.failure = watchStream(cursor);
  }

  read(): Step | Promise<Step> {
    if (this.isDone) return DONE;
    if (this.iterator === undefined && this.failure?.error !== undefined) throw this.failure.error;
    return (this.iterator ?? this.open()).next();
  }

  /** Reads one more item to hold, and gives whether there was one. */
  async hold(): Promise<boolean> {
    try {
      const step = await this.read();
      if (step.done) this.isDone = this.isWhole = true;
      else this.held.push(step.value);
      return !step.done;
    } catch (cause) {
      this.failed(this.held.length, cause);
    }
  }

  failed(index: number, cause: unknown): never {
    const path = `${this.path}[${index}]`;
    fail('PROPERTY_FAILED', describeFailure(path, cause), { path, cause });
  }

  /** A cursor may hold a connection before it is read, so it is closed even then. */
  async close(): Promise<void> {
    if (this.isDone) return;
    this.isDone = true;
    const { cursor, path } = this;
    try {
      const stream = cursor as Partial<NodeJS.ReadStream>;
      // The iterator of a Node stream lets go only between two items.
      if (typeof stream.pipe === 'function') stream.destroy?.();
      await (this.iterator ?? this.open()).return?.();
    } catch (cause) {
      fail('PROPERTY_FAILED', `Closing ${path || 'the model'} failed: ${describeThrown(cause)}`, { path, cause });
    }
  }

  next(): Step {
    if (this.shown < this.held.length) return { done: false, value: this.held[this.shown++] };
    if (this.isWhole) return DONE;
    throw new Error('This list is read item by item, so only its loop can reach the items. Pass an array instead');
  }

  [Symbol.iterator](): this {
    return this;
  }

  private open(): AsyncIterator<unknown> | Iterator<unknown> {
    const { cursor } = this;
    return (this.iterator = Symbol.iterator in cursor ? cursor[Symbol.iterator]() : cursor[Symbol.asyncIterator]());
  }
}
