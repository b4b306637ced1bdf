/** Errors of adapting values. */
export const modelCodes = {
  PROPERTY_FAILED:
    'A getter, a `toJSON` or an iterator of the model threw. `path` is its place, and `cause` is its error.',
  ADAPTER_FAILED: 'A registered adapter threw, or returned something that is not a node. `path` says for which value.',
  ASYNC_VALUE:
    'The model holds a promise or an async iterable. Await it first, or use `renderAsync` or `renderToStream`.',
  INVALID_PATH: 'A property path is not of the form `user.name`, `orders[0].id` or `headers["a.b"]`.',
} as const;
