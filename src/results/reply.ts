import type { Serialized } from '../dom/write/output-settings.js';
import { fail } from '../errors/fail.js';
import type { XsltEngine } from '../xslt/engine.js';
import { sharedEngine } from './shared-engine.js';

/** A response that has not been sent yet. Each host has a function that sends one. */
export interface Reply {
  status: number;
  /** By name in lower case. */
  headers: Record<string, string>;
  /** A string is sent as UTF-8. */
  body: string | Uint8Array | ReadableStream<Uint8Array>;
}

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  xml: 'application/xml',
  html: 'text/html',
  xhtml: 'text/html',
  json: 'application/json',
};

/** @internal */
export function checkStatus(status: number): number {
  if (Number.isInteger(status) && status >= 200 && status <= 599) return status;
  return fail('INVALID_ARGUMENT', `A status must be a whole number from 200 to 599, not ${JSON.stringify(status)}`);
}

/** @internal Gives the headers with their names in lower case (RFC 9110 §5.1, §5.5). */
export function checkHeaders(headers: Readonly<Record<string, string>>): Record<string, string> {
  const entries = Object.entries(headers).map(([name, value]) => {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) fail('INVALID_HEADER', `${JSON.stringify(name)} is no header name`);
    const bad = /[^\t -~\xA0-\xFF]/u.exec(value)?.[0];
    if (bad !== undefined) fail('INVALID_HEADER', `The header ${name} cannot hold ${JSON.stringify(bad)}`);
    return [name.toLowerCase(), value];
  });
  return Object.fromEntries(entries);
}

/** @internal */
export function checkReply(reply: Reply): void {
  if (reply?.headers !== undefined && reply.body !== undefined) return;
  const cure = reply instanceof Promise ? 'Await it first' : 'A result makes one with execute(model)';
  fail('INVALID_ARGUMENT', `This is no reply, which has a status, headers and a body. ${cure}`);
}

/** @internal The charset that a content type names. */
export function charsetOf(contentType: string): string | undefined {
  return /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(contentType)?.[1];
}

/** @internal Replaces any charset that the media type already names, since that one would not describe the bytes. */
export function withCharset(mediaType: string, encoding: string): string {
  return `${mediaType.replace(/\s*;\s*charset\s*=[^;]*/gi, '')}; charset=${encoding}`;
}

/** @internal The bytes, the charset in the header and the declaration in the page all follow `page.encoding`. */
export function pageReply(page: Serialized, mediaType: string | undefined, status = 200, engine?: XsltEngine): Reply {
  const { text, method, encoding } = page;
  const type = withCharset(mediaType || (MEDIA_TYPES[method] ?? 'text/plain'), encoding);
  return {
    status: checkStatus(status),
    headers: checkHeaders({ 'content-type': type }),
    body: /^utf-?8$/i.test(encoding) ? text : (engine ?? sharedEngine()).environment.findCharset(encoding).encode(text),
  };
}
