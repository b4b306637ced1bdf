import type { Context, MiddlewareHandler } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import type { Reply } from '../results/reply.js';
import { bodyOf } from '../results/serving/body.js';
import { applyHeaders } from '../results/serving/header-store.js';
import { renderView } from '../results/serving/view.js';
import { checkEngine } from '../results/shared-engine.js';
import type { XsltEngine } from '../xslt/engine.js';
import { xmlStylesheets as styleResponses } from './fetch.js';

declare module 'hono' {
  interface ContextRenderer {
    (name: string, model?: unknown): Promise<Response>;
  }
}

/** Without `status`, that of `c.status()` holds. */
function respond(c: Context, reply: Reply, status?: number): Response {
  // On Node, the signal misses a client that left before it was first asked for.
  const hasLeft = c.req.raw.signal.aborted || c.env?.outgoing?.destroyed === true;
  const body = bodyOf(reply, c.req.method === 'HEAD' || hasLeft);
  const response = c.newResponse(body as ReadableStream | null, status as StatusCode | undefined);
  applyHeaders(reply, response.headers);
  return response;
}

/**
 * Makes a response of the reply of a result, with the headers that `c.header()` has set.
 *
 * @example app.get('/orders', async (c) => send(c, await actions.run('orders', {}, c.req.raw)));
 */
export function send(c: Context, reply: Reply): Response {
  return respond(c, reply, reply.status);
}

/**
 * Middleware that makes `c.render(name, model)` render a stylesheet.
 *
 * @example app.use(viewEngine(new XsltEngine({ root: 'views' })));
 */
export function viewEngine(engine?: XsltEngine): MiddlewareHandler {
  checkEngine(engine);
  return (c, next) => {
    c.setRenderer(async (name, model = {}) => respond(c, await renderView(engine, name, model)));
    return next();
  };
}

/**
 * Middleware that renders XML with an `xml-stylesheet` instruction for clients that prefer HTML.
 *
 * @example app.use(xmlStylesheets(new XsltEngine({ root: 'public' })));
 */
export function xmlStylesheets(engine?: XsltEngine): MiddlewareHandler {
  const styled = styleResponses(engine);
  return async (c, next) => {
    await next();
    const original = c.res;
    // Hono would copy the headers of the XML to what replaces it, an error page included.
    c.res = undefined;
    c.res = await styled(c.req.raw, original);
  };
}
