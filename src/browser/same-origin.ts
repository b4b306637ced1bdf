import { fail } from '../errors/fail.js';
import type { Supply } from './reader.js';

function checkOrigin(uri: string): void {
  const { origin, protocol } = new URL(uri);
  if (protocol === 'data:' || (origin === globalThis.origin && origin !== 'null')) return;
  // With this code `document()` goes on without the document, as it does in browsers.
  fail('FILE_NOT_FOUND', `"${uri}" is not read, since it is not of the page's origin, ${globalThis.origin}`);
}

/** The methods of `XSLTProcessor` give their result at once, so a request must block. */
export function requestText(uri: string): { content: string; uri: string } {
  const request = new XMLHttpRequest();
  try {
    request.open('GET', uri, false);
    // So the browser heeds the encoding of an XML declaration, whatever type the server names.
    request.overrideMimeType('application/xml');
    request.send();
  } catch (cause) {
    fail('FILE_NOT_FOUND', `The request for "${uri}" failed or was blocked`, { cause });
  }
  if (request.status >= 300) fail('FILE_NOT_FOUND', `The server answers ${request.status} for "${uri}"`);
  return { content: request.responseText, uri: request.responseURL || uri };
}

/** Reads from the page's own origin, and takes nothing that a redirect brings from another. */
export const fromOwnOrigin: Supply = (_href, _base, uri) => {
  checkOrigin(uri);
  const found = requestText(uri);
  checkOrigin(found.uri);
  return found;
};
