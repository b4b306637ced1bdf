import { Readable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { checkReply, type Reply } from '../reply.js';

const WITHOUT_BODY = new Set([204, 205, 304]);

/**
 * The body to send, or `null`. A stream that is `unwanted`, because the request is HEAD or the client has left,
 * is closed here: some frameworks would read it to its end, and others never close it.
 */
export function bodyOf(reply: Reply, unwanted = false): Reply['body'] | null {
  checkReply(reply);
  const { status, body } = reply;
  const none = WITHOUT_BODY.has(status);
  if (!(body instanceof ReadableStream)) return none || body.length === 0 ? null : body;
  if (!none && !unwanted) return body;
  body.cancel().catch(() => {});
  return none ? null : new ReadableStream({ start: (controller) => controller.close() });
}

/** The same, in the types that the frameworks on top of `node:http` know. */
export function nodeBodyOf(reply: Reply, unwanted: boolean): string | Buffer | Readable | undefined {
  const body = bodyOf(reply, unwanted);
  if (body instanceof ReadableStream) return Readable.fromWeb(body as NodeWebStream);
  return body instanceof Uint8Array ? Buffer.from(body.buffer, body.byteOffset, body.length) : (body ?? undefined);
}
