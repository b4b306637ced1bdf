/** Errors that any part can raise. */
export const generalCodes = {
  LIMIT_EXCEEDED: 'A limit was exceeded. The message names it; raise it with `limits` if the input is legitimate.',
  INVALID_ARGUMENT: 'An option or an argument has a value that the API does not take.',
} as const;
