import { createContext, runInContext } from 'node:vm';

/** What a worker has: the classes of the web, and no `process`, `Buffer` or `require`. */
const WEB = {
  Request,
  Response,
  Headers,
  URL,
  URLSearchParams,
  ReadableStream,
  Blob,
  TextEncoder,
  TextDecoder,
  performance,
};

/** Runs a script as an edge runtime would, where no code can be made from strings, and gives its global object. */
export function runAsWorker(script) {
  const realm = createContext({ ...WEB }, { codeGeneration: { strings: false, wasm: false } });
  runInContext(script, realm);
  return realm;
}
