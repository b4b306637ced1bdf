import { XsltViewError } from '../../errors/xslt-view-error.js';

/**
 * Turns the errors by which the JavaScript engine refuses to go on into ours. The limits normally come first, but
 * they can be raised, and a caller may have used up most of the stack. Anything else is given back as it is.
 */
export function explainExhaustion(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof XsltViewError) return error;
  const isOverflow = /^Maximum call stack|^too much recursion|: (Stack overflow|Maximum call stack.*)$/.test(
    error.message,
  );
  if (isOverflow && error.name !== 'Error') {
    const reason = 'The nesting is too deep for the stack, though within limits.depth and limits.recursion';
    return new XsltViewError('LIMIT_EXCEEDED', reason, { cause: error });
  }
  if (error instanceof RangeError && /^Invalid (string|array) length|maximum size exceeded/.test(error.message)) {
    const reason = 'A string or a list grows larger than JavaScript allows, though within limits.outputBytes';
    return new XsltViewError('LIMIT_EXCEEDED', reason, { cause: error });
  }
  return error;
}
