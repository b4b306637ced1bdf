import type { Context, MiddlewareHandler, Next } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import type { Reply } from '../results/reply.js';
import { bodyOf } from '../results/serving/body.js';
import { applyHeaders, type HeaderStore } from '../results/serving/header-store.js';
import { disguised, styleResponse } from '../results/serving/styled-response.js';
import { OF_THE_XML, Styling } from '../results/serving/styling.js';
import { renderView } from '../results/serving/view.js';
import { checkEngine } from '../results/shared-engine.js';
import type { View, ViewOptions } from '../results/view.js';
import type { XsltEngine } from '../xslt/engine.js';

declare module 'hono' {
  interface ContextRenderer {
    (view: View, model?: unknown, options?: ViewOptions): Promise<Response>;
  }
}

/**
 * Headers go through the context, and not onto a finished response. There, @hono/node-server 1 forgets them as soon
 * as middleware reads the body, and Hono lets those that middleware has set earlier replace them.
 */
const headersOf = (c: Context): HeaderStore => ({
  get: (name) => c.newResponse(null).headers.get(name),
  set(name, value) {
    c.header(name, value);
    // The cors() of early releases keeps its Vary in `c.res`, where `c.header` did not reach.
    if (name === 'vary') c.res.headers.set(name, value);
  },
  append: (name, value) => c.header(name, value, { append: true }),
  delete: (name) => c.header(name, undefined),
});

/** Without `status`, that of `c.status()` holds. */
function respond(c: Context, reply: Reply, status?: number): Response {
  // On Node, the signal misses a client that left before it was first asked for.
  const hasLeft = c.req.raw.signal.aborted || c.env?.outgoing?.destroyed === true;
  const body = bodyOf(reply, c.req.method === 'HEAD' || hasLeft);
  applyHeaders(reply, headersOf(c));
  // In early releases, the type of the "Not Found" that `c.res` starts as would win over one from `c.header`.
  const type = reply.headers['content-type'];
  const headers = type === undefined ? undefined : { 'content-type': type };
  return c.newResponse(body as ReadableStream | null, status as StatusCode | undefined, headers);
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
    c.setRenderer(async (view, model = {}, options) => respond(c, await renderView(engine, view, model, options)));
    return next();
  };
}

/** Runs the handlers so that they give the XML whole and uncompressed. */
async function runDisguised(c: Context, next: Next, styling: Styling): Promise<void> {
  const { req } = c;
  const { raw, header } = req;
  const needsPlainXml = (name = ''): boolean =>
    /^accept-encoding$/i.test(name) && c.finalized && styling.mayRender(c.res.status, c.res.headers);
  req.raw = disguised(raw, styling);
  req.header = ((name: string) =>
    needsPlainXml(name) ? 'identity' : Reflect.apply(header, req, [name])) as typeof header;
  try {
    await next();
  } finally {
    Object.assign(req, { raw, header });
  }
}

/** Hono would copy the headers of the old response to the new one. */
function replaceResponse(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}

/**
 * Middleware that renders XML with an `xml-stylesheet` instruction for clients that prefer HTML.
 *
 * @example app.use(xmlStylesheets(new XsltEngine({ root: 'public' })));
 */
export function xmlStylesheets(engine?: XsltEngine): MiddlewareHandler {
  checkEngine(engine);
  return async (c, next) => {
    const styling = new Styling(engine, c.req.raw);
    await (styling.wantsPage ? runDisguised(c, next, styling) : next());
    const original = c.res;
    try {
      const response = await styleResponse(original, styling);
      if (response !== original) replaceResponse(c, response);
    } catch (error) {
      // The error page keeps what middleware has set, but nothing that describes the XML.
      replaceResponse(c, new Response(null, { headers: new Headers(original.headers) }));
      for (const name of OF_THE_XML) c.header(name, undefined);
      throw error;
    }
  };
}
