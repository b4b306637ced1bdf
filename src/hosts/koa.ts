import { Readable } from 'node:stream';
import type { Middleware, ParameterizedContext } from 'koa';
import type { Reply } from '../results/reply.js';
import { disguise } from '../results/serving/disguise.js';
import { applyHeaders, headersOfNode } from '../results/serving/header-store.js';
import { withLocals } from '../results/serving/locals.js';
import { asBuffer, nodeBodyOf } from '../results/serving/node-body.js';
import { Styling } from '../results/serving/styling.js';
import { renderView } from '../results/serving/view.js';
import { checkEngine } from '../results/shared-engine.js';
import type { View, ViewOptions } from '../results/view.js';
import type { XsltEngine } from '../xslt/engine.js';

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a stylesheet as the body. `ctx.state` is merged into the model. */
    render(view: View, model?: unknown, options?: ViewOptions): Promise<void>;
  }
}

/** Koa 2 and compressing middleware pipe a stream without passing on its failure, and the client would wait forever. */
function breakOffOnFailure(ctx: ParameterizedContext, body: Readable): void {
  body.once('error', (error) => {
    const last: unknown = ctx.body;
    if (last !== body && last instanceof Readable) last.destroy(error);
    if (ctx.res.headersSent && !ctx.res.writableEnded) ctx.res.destroy();
  });
}

function setBody(ctx: ParameterizedContext, reply: Reply): void {
  applyHeaders(reply, headersOfNode(ctx.res));
  const body = (ctx.body = nodeBodyOf(reply, ctx.res) ?? '');
  if (body instanceof Readable) breakOffOnFailure(ctx, body);
  // Koa guesses a type where there is none.
  if (reply.body === '' && !('content-type' in reply.headers)) ctx.remove('content-type');
}

/**
 * Makes the reply of a result the response.
 *
 * @example app.use(async (ctx) => send(ctx, await actions.run('orders', {}, ctx.request)));
 */
export function send(ctx: ParameterizedContext, reply: Reply): void {
  ctx.status = reply.status;
  setBody(ctx, reply);
}

/**
 * Middleware that adds `ctx.render(name, model)`.
 *
 * @example app.use(viewEngine(new XsltEngine({ root: 'views' })));
 */
export function viewEngine(engine?: XsltEngine): Middleware {
  checkEngine(engine);
  return (ctx, next) => {
    ctx.render = async (view, model, options) =>
      setBody(ctx, await renderView(engine, view, withLocals(view, model, ctx.state, engine), options));
    return next();
  };
}

/**
 * Middleware that renders XML with an `xml-stylesheet` instruction for clients that prefer HTML.
 *
 * @example app.use(xmlStylesheets(new XsltEngine({ root: 'public' })));
 */
export function xmlStylesheets(engine?: XsltEngine): Middleware {
  checkEngine(engine);
  return async (ctx, next) => {
    const styling = new Styling(engine, ctx.req);
    const headers = headersOfNode(ctx.res);
    const unmask = disguise(ctx.req, styling, () => styling.mayRender(ctx.status, headers));
    try {
      await next();
    } finally {
      unmask();
    }
    if (ctx.headerSent) return;
    const { status, body } = await styling.finish(ctx.status, headers, ctx.body);
    if (status !== ctx.status) ctx.status = status;
    else if (body !== ctx.body) ctx.body = asBuffer(body as Uint8Array);
  };
}
