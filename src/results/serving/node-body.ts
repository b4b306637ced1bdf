import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import type { Reply } from '../reply.js';
import { bodyOf } from './body.js';

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** On HTTP/2 it is the stream of the response that knows whether the client has left. */
function hasNoReader(response: ServerResponse & { stream?: { destroyed: boolean } }): boolean {
  return response.req.method === 'HEAD' || response.destroyed || response.stream?.destroyed === true;
}

/** As `bodyOf`, in the types that the frameworks on top of `node:http` know. */
export function nodeBodyOf(reply: Reply, response: ServerResponse): string | Buffer | Readable | undefined {
  const body = bodyOf(reply, hasNoReader(response));
  if (body instanceof ReadableStream) return Readable.fromWeb(body as NodeWebStream);
  return body instanceof Uint8Array ? asBuffer(body) : (body ?? undefined);
}
