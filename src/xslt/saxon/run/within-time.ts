import type { Budget } from '../../../errors/budget.js';
import { exceed } from '../../../errors/limits.js';

/** The longest timeout that `vm` takes. */
const LONGEST_MS = 2 ** 31 - 1;

let timer: { script: import('node:vm').Script; context: { work?: () => unknown } } | undefined;

/**
 * SaxonJS has no place for a check of the clock, so V8 is made to end it. That skips every `finally` inside `work`:
 * whatever must be undone is undone around this call.
 */
export function withinTime<Result>(budget: Budget, work: () => Result): Result {
  const timeout = Math.max(1, Math.ceil(budget.deadline - performance.now()));
  if (timeout > LONGEST_MS) return work();
  if (timer === undefined) {
    const { Script, createContext } = process.getBuiltinModule('node:vm');
    timer = { script: new Script('work()'), context: createContext({}) };
  }
  timer.context.work = work;
  try {
    return timer.script.runInContext(timer.context, { timeout, displayErrors: false }) as Result;
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw thrown;
    exceed('timeMs', budget.limits, 'The render takes too long');
  } finally {
    timer.context.work = undefined;
  }
}
