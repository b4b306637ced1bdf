import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Reply } from '../results/reply.js';
import { nodeBodyOf } from '../results/serving/body.js';
import { applyHeaders, headersOfNode } from '../results/serving/header-store.js';
import { holdResponse } from '../results/serving/hold-response.js';
import { mayBeStyled, styleXml } from '../results/serving/styled-xml.js';
import { checkEngine } from '../results/shared-engine.js';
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
  const body = nodeBodyOf(reply, response.req.method === 'HEAD' || response.destroyed);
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
    // A mounted handler cuts its prefix from `url` while it runs.
    const asked = { url: request.url, headers: request.headers };
    const headers = headersOfNode(response);
    holdResponse(
      response,
      () => mayBeStyled(engine, asked, response.statusCode, headers),
      (xml, release) =>
        styleXml(engine, asked, headers, xml)
          .finally(release)
          .then((body) => response.end(body))
          .catch((error) => isHangUp(error) || next(error)),
    );
    next();
  };
}
