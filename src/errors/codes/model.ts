/** Errors of adapting values. */
export const modelCodes = {
  PROPERTY_FAILED: 'A getter, a `toJSON` or an iterator of the model threw. `path` says which, and `cause` what.',
  ADAPTER_FAILED: 'A registered adapter threw, or returned what is no node. `path` says for which value.',
  ASYNC_VALUE: 'The model holds a promise or an async iterable. Rendering is synchronous, so await it first.',
  INVALID_PATH: 'A property path is not of the form `user.name`, `orders[0].id` or `headers["a.b"]`.',
} as const;
