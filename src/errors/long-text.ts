import type { Budget } from './budget.js';

/** Work on a text up to this length counts as one step, like any other. */
export const LONG_TEXT = 16_384;

const CHARACTERS_PER_NODE = 8;

/** Compiled stylesheets call the string functions without a budget, so those find it here. */
let running: Budget | undefined;

/** The budget of the render that is running, if one is. */
export const runningBudget = (): Budget | undefined => running;

/** Does synchronous work, whose long texts are charged to `budget`. */
export function chargingTo<Result>(budget: Budget, work: () => Result): Result {
  const outer = running;
  running = budget;
  try {
    return work();
  } finally {
    running = outer;
  }
}

/** Call this wherever a text of this length is made, enters a render, or is scanned. */
export function chargeText(length: number, nodesJoined = 0): void {
  const weight = length + nodesJoined * CHARACTERS_PER_NODE;
  if (weight > LONG_TEXT) running?.meetText(weight);
}
