import { openSource } from '../byte-stream.js';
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
  discard(body);
  return none ? null : new ReadableStream({ start: (controller) => controller.close() });
}

/** Whether a body of any host is a web stream or a Node stream. */
export function isStream(body: unknown): boolean {
  return body instanceof ReadableStream || typeof (body as { pipe?: unknown } | null)?.pipe === 'function';
}

/** Closes a body that will not be sent. */
export function discard(body: unknown): void {
  if (isStream(body)) openSource(body, 'the body of the response').close();
}
