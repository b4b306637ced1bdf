import { XsltViewError } from './xslt-view-error.js';

export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof XsltViewError) return undefined;
    throw error;
  }
}
