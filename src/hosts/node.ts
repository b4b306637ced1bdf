import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Reply } from '../results/reply.js';
import { disguise } from '../results/serving/disguise.js';
import { applyHeaders, headersOfNode } from '../results/serving/header-store.js';
import { holdResponse } from '../results/serving/hold-response.js';
import { asBuffer, nodeBodyOf } from '../results/serving/node-body.js';
import { Styling } from '../results/serving/styling.js';
import { checkEngine, sharedEngine } from '../results/shared-engine.js';
import type { XsltEngine } from '../xslt/engine.js';

const isHangUp = (error: unknown): boolean => (error as NodeJS.ErrnoException)?.code === 'ERR_STREAM_PREMATURE_CLOSE';

/**
 * Writes a reply. The promise is fulfilled when all is written or the client has left, and rejected if a stream fails.
 *
 * @example createServer((request, response) => send(response, page.execute(model)));
 */
export function send(response: ServerResponse, reply: Reply): Promise<void> {
  // The action has answered by itself, and returned `none`.
  if (response.headersSent && reply.status === 204) return Promise.resolve();
  applyHeaders(reply, headersOfNode(response));
  response.statusCode = reply.status;
  const body = nodeBodyOf(reply, response);
  if (body instanceof Readable) {
    return pipeline(body, response).catch((error) => (isHangUp(error) ? undefined : Promise.reject(error)));
  }
  if (body !== undefined) response.setHeader('content-length', Buffer.byteLength(body));
  response.end(body);
  return Promise.resolve();
}

/**
 * Middleware that renders XML with an `xml-stylesheet` instruction for clients that prefer HTML. URL paths are
 * looked up below the engine's `root`. If a render fails, `next` is called again, with the error.
 *
 * @example app.use(xmlStylesheets(new XsltEngine({ root: 'public' })));
 */
export function xmlStylesheets(
  engine?: XsltEngine,
): (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void {
  checkEngine(engine);
  return (request, response, next) => {
    const styling = new Styling(engine, request);
    const headers = headersOfNode(response);
    const mayRender = (): boolean => styling.mayRender(response.statusCode, headers);
    const unmask = disguise(request, styling, mayRender);

    holdResponse(response, {
      limit: () => (engine ?? sharedEngine()).limits.inputBytes,
      decide() {
        if (mayRender()) return 'hold';
        unmask();
        response.statusCode = styling.pass(response.statusCode, headers);
        return response.statusCode === 304 ? 'drop' : 'pass';
      },
      take(chunks, release) {
        unmask();
        styling
          .finish(response.statusCode, headers, chunks)
          .finally(release)
          .then(({ status, body }) => {
            response.statusCode = status;
            const bytes = body instanceof Uint8Array ? asBuffer(body) : undefined;
            if (bytes?.length && !response.hasHeader('transfer-encoding'))
              response.setHeader('content-length', bytes.length);
            response.end(bytes);
          })
          .catch(next);
      },
    });
    next();
  };
}
