import type { OutgoingMessage } from 'node:http';
import { checkHeaders, checkReply, type Reply } from '../reply.js';
import { mergeVary } from '../request.js';

/** The headers of a response that has not gone out yet. `Headers` is one. */
export interface HeaderStore {
  get(name: string): unknown;
  set(name: string, value: string): unknown;
  append(name: string, value: string): unknown;
  delete(name: string): unknown;
}

export function headersOfNode(response: OutgoingMessage): HeaderStore {
  return {
    get: (name) => response.getHeader(name),
    set: (name, value) => response.setHeader(name, value),
    append: (name, value) => response.appendHeader(name, value),
    delete: (name) => response.removeHeader(name),
  };
}

/** Sets all the headers of a reply or none. Cookies and `Vary` join those that other middleware has set. */
export function applyHeaders(reply: Reply, store: HeaderStore): void {
  checkReply(reply);
  for (const [name, value] of Object.entries(checkHeaders(reply.headers))) {
    if (name === 'set-cookie') store.append(name, value);
    else store.set(name, name === 'vary' ? mergeVary(store.get(name), value) : value);
  }
}

export const headerText = (store: HeaderStore, name: string): string => String(store.get(name) ?? '');

/**
 * Node takes the removal of some headers as an instruction never to add them, so only headers that are present are
 * removed.
 */
export function removeHeaders(store: HeaderStore, names: readonly string[]): void {
  for (const name of names) if (headerText(store, name) !== '') store.delete(name);
}
