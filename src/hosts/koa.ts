import type { Middleware, ParameterizedContext } from 'koa';
import type { Reply } from '../results/reply.js';
import { nodeBodyOf } from '../results/serving/body.js';
import { applyHeaders, headersOfNode } from '../results/serving/header-store.js';
import { withLocals } from '../results/serving/locals.js';
import { mayBeStyled, styleXml } from '../results/serving/styled-xml.js';
import { renderView } from '../results/serving/view.js';
import { checkEngine } from '../results/shared-engine.js';
import type { XsltEngine } from '../xslt/engine.js';

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a stylesheet as the body. `ctx.state` is merged into the model. */
    render(name: string, model?: unknown): Promise<void>;
  }
}

function setBody(ctx: ParameterizedContext, reply: Reply): void {
  applyHeaders(reply, headersOfNode(ctx.res));
  ctx.body = nodeBodyOf(reply, ctx.method === 'HEAD' || ctx.res.destroyed) ?? '';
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
    ctx.render = async (name, model) =>
      setBody(ctx, await renderView(engine, name, withLocals(model, ctx.state, engine)));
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
    const request = { url: ctx.url, headers: ctx.headers };
    await next();
    const headers = headersOfNode(ctx.res);
    if (ctx.headerSent || !mayBeStyled(engine, request, ctx.status, headers) || !ctx.body) return;
    ctx.body = await styleXml(engine, request, headers, ctx.body);
  };
}
