import type { IncomingMessage } from 'node:http';
import type { Styling } from './styling.js';

/** Makes a property read as `standIn` whenever `applies`, and gives a function that undoes this. */
function overlay(owner: object, name: string, standIn: string, applies: () => boolean): () => void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  let value: unknown = Reflect.get(owner, name);
  const get = (): unknown => (applies() ? standIn : value);
  Object.defineProperty(owner, name, { get, set: (given) => (value = given), enumerable: true, configurable: true });
  return () => {
    if (own === undefined) Reflect.deleteProperty(owner, name);
    else Object.defineProperty(owner, name, own);
    Reflect.set(owner, name, value);
  };
}

/**
 * Makes the handlers of a Node request give the XML whole and uncompressed, and gives a function that undoes this.
 *
 * The method and `Accept-Encoding` change only while `needsBody` says so. Servers set the content type before they
 * look at either, so routers still see HEAD, and other responses are still compressed.
 */
export function disguise(request: IncomingMessage, styling: Styling, needsBody: () => boolean): () => void {
  const { headers } = request;
  const undo: (() => unknown)[] = [() => Object.assign(headers, styling.hidden)];
  for (const name of Object.keys(styling.hidden)) delete headers[name];
  if (styling.asksAsGet) undo.push(overlay(request, 'method', 'GET', needsBody));
  if (styling.wantsPage && 'accept-encoding' in headers) {
    undo.push(overlay(headers, 'accept-encoding', 'identity', needsBody));
  }
  return () => undo.splice(0).forEach((step) => step());
}
