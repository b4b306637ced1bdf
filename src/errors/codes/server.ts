/** Errors of results and hosts. */
export const serverCodes = {
  MISSING_VALUE: 'A property path in a result finds nothing in the model, or finds an object where text is needed.',
  UNSAFE_VALUE:
    'A value of the model would change the folder of a file, or the host or folder of a URL. Validate it in the action.',
  INVALID_HEADER: 'A header has a malformed name, or a value with a line break or a character that HTTP cannot carry.',
  UNKNOWN_RESULT: 'An action returned a name that has no result. Add the name, a global result, or `*`.',
  UNKNOWN_RESULT_TYPE: 'A result names a type that is neither built in nor given in `types`.',
  UNKNOWN_ACTION: '`run` or a `chain` result names an action that was not defined, or a method that it lacks.',
  CHAIN_LOOP: 'A `chain` result leads back to an action that has already run for this request.',
  NEEDS_NODE:
    'A bundle without Node was asked to read a file or to compile. Pass a precompiled stylesheet in place of a name.',
  INVALID_STREAM: 'The input of a `stream` result is not a source of bytes, or its size differs from `contentLength`.',
} as const;
