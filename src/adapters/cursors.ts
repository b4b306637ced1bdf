import type { Budget } from '../errors/budget.js';
import { chargingTo } from '../errors/long-text.js';
import { isIterator, Sequence } from './sequence.js';

/** The values of an object's own properties, read so that no getter runs. An iterable has none. */
export const ownValuesOf = (holder: object): unknown[] =>
  Symbol.iterator in holder
    ? []
    : Object.keys(holder).map((key) => Object.getOwnPropertyDescriptor(holder, key)?.value);

/** The iterators that one render has met, in its model, its parameters and the results of its functions. */
export class Cursors {
  private readonly met = new WeakMap<object, Sequence>();
  private readonly open = new Set<Sequence>();

  /** An iterator can be read only once, so all places where it occurs share what it gave. */
  sequenceOf(iterable: Iterable<unknown>): Sequence {
    if (!isIterator(iterable)) return new Sequence(iterable, undefined, this.open);
    if (!this.met.has(iterable)) this.met.set(iterable, new Sequence(iterable, undefined, this.open));
    return this.met.get(iterable)!;
  }

  /** Registers `holder` and the values of its own properties, if they are iterators. No getter runs. */
  meetWithin(holder: unknown): void {
    if (typeof holder !== 'object' || holder === null) return;
    for (const value of [holder, ...ownValuesOf(holder)]) {
      if (isIterator(value)) this.sequenceOf(value);
    }
  }

  /** Closes all that are open, and then throws the first error that this gave. */
  close(): void {
    const errors = [];
    for (const sequence of this.open) {
      try {
        sequence.close();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}

const byRender = /* @__PURE__ */ new WeakMap<Budget, Cursors>();

export function cursorsOf(budget: Budget): Cursors {
  if (!byRender.has(budget)) byRender.set(budget, new Cursors());
  return byRender.get(budget)!;
}

/**
 * Runs work that reads models under one budget, and closes the iterators that it met, however it ends. `given` holds
 * the model and similar inputs, whose iterators must be closed even if the work fails before it reaches them.
 */
export function readingModels<Result>(budget: Budget, given: readonly unknown[], work: () => Result): Result {
  let result;
  try {
    result = chargingTo(budget, work);
  } catch (error) {
    const cursors = cursorsOf(budget);
    for (const holder of given) quietly(() => cursors.meetWithin(holder));
    quietly(() => cursors.close());
    throw error;
  }
  byRender.get(budget)?.close();
  return result;
}

function quietly(tidyUp: () => void): void {
  try {
    tidyUp();
  } catch {
    // As in `for…of`, the error that ended the work is the one to report.
  }
}
