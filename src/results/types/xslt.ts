import { type AsyncResult, defineResult, type Result } from '../result.js';
import type { View } from '../view.js';
import { XSLTResult, type XSLTResultOptions } from '../xslt-result.js';

/**
 * An `XSLTResult` that behaves as the other types do: `parse` is on, and the engine comes from the context.
 *
 * @example xslt({ stylesheetLocation: 'form.xsl', status: 422 })
 */
export function xslt(stylesheetLocation: View | XSLTResultOptions = {}): AsyncResult {
  const result = new XSLTResult(stylesheetLocation);
  return defineResult((model, context) => result.executeWith(model, context, !context.returned));
}

/** @internal Wraps an `XSLTResult`, so that it gets the engine of the context and compiles without blocking. */
export function asResult(result: Result): Result {
  return result instanceof XSLTResult
    ? defineResult((model, context) => result.executeWith(model, context, false))
    : result;
}
