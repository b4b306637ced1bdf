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

interface Flushable {
  flush?(): void;
}

/**
 * A compressor keeps what it is given until it has enough, which would hold back a body that comes slowly. The one of
 * Express adds `flush` to the response, and that of Koa is piped into the response.
 */
function flushingParts(body: Readable, response: ServerResponse & Flushable): Readable {
  let compressor: (Readable & Flushable) | undefined;
  let isDue = false;
  // Parts that come in one turn are flushed together, since each flush costs bytes.
  const flushSoon = (): void => {
    if (isDue) return;
    isDue = true;
    setImmediate(() => {
      isDue = false;
      if (body.destroyed || response.writableEnded) return;
      if (compressor?.destroyed === false) compressor.flush?.();
      response.flush?.();
    });
  };
  response.once('pipe', (source: Readable) => {
    compressor = source;
    flushSoon();
  });
  // A listener for data would start the flow before the body has a reader.
  return body.once('resume', () => body.on('data', flushSoon));
}

/** As `bodyOf`, in the types that the frameworks on top of `node:http` know. */
export function nodeBodyOf(reply: Reply, response: ServerResponse): string | Buffer | Readable | undefined {
  const body = bodyOf(reply, hasNoReader(response));
  if (body instanceof ReadableStream) return flushingParts(Readable.fromWeb(body as NodeWebStream), response);
  return body instanceof Uint8Array ? asBuffer(body) : (body ?? undefined);
}
