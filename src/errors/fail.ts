import type { ErrorCode } from './catalogue.js';
import { type ErrorDetails, XsltViewError } from './xslt-view-error.js';

/** Throws an error of the catalogue. `reason` names the cause and, where there is one, the cure. */
export function fail(code: ErrorCode, reason: string, details?: ErrorDetails): never {
  throw new XsltViewError(code, reason, details);
}

/** What someone else's code threw, as text. It may be anything, even a value that cannot become a string. */
export function describeThrown(thrown: unknown): string {
  try {
    return String((thrown as Error | undefined)?.message ?? thrown);
  } catch {
    return 'a value that is not an Error';
  }
}
