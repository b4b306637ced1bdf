import { exceed } from '../../errors/limits.js';
import type { Render } from './render.js';

/** `depth` holds two counts in one argument: this for each level of recursion, and 1 for each frame on the stack. */
export const LEVEL = 1024;

/**
 * The form that a template takes where the call stack would run out. It yields each call that it makes, and is
 * resumed with the result. For a tail call it returns the callee instead.
 */
export type DeepCall = Generator<unknown, unknown, unknown>;

/** What a call yields when it wants the next item of a list that comes from a cursor. */
export class Wait {
  constructor(readonly list: object) {}
}

export function isCall(value: unknown): value is DeepCall {
  return typeof value === 'object' && value !== null && Symbol.toStringTag in value && 'next' in value;
}

/** Runs a call, and all that it calls, on a stack of its own. */
export function runDeep(first: DeepCall): unknown {
  return resumeDeep([first], undefined);
}

/** Gives `value` to the innermost call, and goes on until all are done, or until one yields a `Wait`. */
export function resumeDeep(stack: DeepCall[], value: unknown): unknown {
  let failed = false;
  while (stack.length > 0) {
    try {
      const top = stack[stack.length - 1];
      const step: IteratorResult<unknown> = failed ? top.throw(value) : top.next(value);
      // A call that was resumed with an error, and goes on, has caught it.
      failed = false;
      if (step.done) stack.pop();
      value = step.value;
      if (value instanceof Wait) break;
      if (isCall(value)) stack.push(value);
    } catch (thrown) {
      stack.pop();
      value = thrown;
      failed = true;
    }
  }
  if (failed) throw value;
  return value;
}

export function checkDepth({ budget: { limits } }: Render, depth: number, template: string): void {
  if (Math.floor(depth / LEVEL) > limits.recursion) exceed('recursion', limits, `Calls nest too deep in ${template}`);
}
