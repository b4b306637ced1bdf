import { fail } from '../../errors/fail.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';

// No regular expressions: this runs with little stack left, where V8 ends the process if it has to compile one.
const OVERFLOWS = ['Maximum call stack', 'too much recursion', ': Stack overflow'];
const OVERSIZES = ['Invalid string length', 'Invalid array length', 'maximum size exceeded'];

const MAX_RENDERS = 100;
const TOO_MANY_RENDERS = `Renders nest more than ${MAX_RENDERS} deep. Does a getter render its own object?`;

let runningRenders = 0;

/** Runs a render, which a getter or a function of another may have started, and which has limits of its own. */
export function asRender<Result>(work: () => Result): Result {
  if (runningRenders >= MAX_RENDERS) fail('LIMIT_EXCEEDED', TOO_MANY_RENDERS);
  const outer = runningRenders++;
  try {
    return work();
  } catch (error) {
    // Without this, each enclosing render would add its own prefix to the message.
    const cause = error instanceof XsltViewError ? error.cause : undefined;
    throw cause instanceof XsltViewError && cause.reason === TOO_MANY_RENDERS ? cause : explainExhaustion(error);
  } finally {
    // A time-out on SaxonJS skips the inner `finally` blocks, so counting down would drift.
    runningRenders = outer;
  }
}

/**
 * Turns the errors that V8 throws when it runs out of a resource into an `XsltViewError`. The limits normally apply
 * first, but they can be raised, and a caller may have used up most of the stack. Any other error is returned
 * unchanged.
 */
export function explainExhaustion(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof XsltViewError) return error;
  const isSaid = (words: string): boolean => String(error.message).includes(words);
  if (error.name !== 'Error' && OVERFLOWS.some(isSaid)) {
    const reason = 'The nesting is too deep for the stack, though within limits.depth and limits.recursion';
    return new XsltViewError('LIMIT_EXCEEDED', reason, { cause: error });
  }
  if (error instanceof RangeError && OVERSIZES.some(isSaid)) {
    const reason = 'A string or a list grows larger than JavaScript allows, though within limits.outputBytes';
    return new XsltViewError('LIMIT_EXCEEDED', reason, { cause: error });
  }
  return error;
}
