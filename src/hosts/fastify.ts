import { Readable } from 'node:stream';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import type { Reply } from '../results/reply.js';
import { discard, isStream } from '../results/serving/body.js';
import { disguise } from '../results/serving/disguise.js';
import { applyHeaders, type HeaderStore } from '../results/serving/header-store.js';
import { withLocals } from '../results/serving/locals.js';
import { asBuffer, nodeBodyOf } from '../results/serving/node-body.js';
import { Styling } from '../results/serving/styling.js';
import { renderView } from '../results/serving/view.js';
import { checkEngine } from '../results/shared-engine.js';
import type { View, ViewOptions } from '../results/view.js';
import type { XsltEngine } from '../xslt/engine.js';

declare module 'fastify' {
  interface FastifyReply {
    /** Renders a stylesheet and sends the page, or the error. */
    view(view: View, model?: unknown, options?: ViewOptions): FastifyReply;
    /** Renders a stylesheet and sets the content type. The handler returns the page. */
    viewAsync(view: View, model?: unknown, options?: Omit<ViewOptions, 'encoding'>): Promise<string>;
    /** Merged into the model of a view. */
    locals?: Record<string, unknown> | null;
  }
}

const headersOf = (reply: FastifyReply): HeaderStore => ({
  get: (name) => reply.getHeader(name),
  set: (name, value) => reply.header(name, value),
  // Fastify appends cookies by itself.
  append: (name, value) => reply.header(name, value),
  delete: (name) => reply.removeHeader(name),
});

/** Makes a plugin apply to the instance that registers it, as `fastify-plugin` does. */
const shared = (plugin: FastifyPluginAsync): FastifyPluginAsync =>
  Object.assign(plugin, { [Symbol.for('skip-override')]: true });

/**
 * Sends the reply of a result.
 *
 * @example app.get('/orders', async (request, reply) => send(reply, await actions.run('orders', {}, request)));
 */
export function send(target: FastifyReply, reply: Reply): FastifyReply {
  applyHeaders(reply, headersOf(target));
  return target.code(reply.status).send(payloadOf(reply, target));
}

function payloadOf(reply: Reply, target: FastifyReply): ReturnType<typeof nodeBodyOf> {
  const body = nodeBodyOf(reply, target.raw);
  // When a stream is broken off, Fastify 4.0 answers a second time, and the error of that ends the process.
  if (body instanceof Readable)
    target.raw.once('close', () => target.raw.headersSent && !target.sent && target.hijack());
  return body;
}

/**
 * A plugin that adds `reply.view`, `reply.viewAsync` and `reply.locals`, as `@fastify/view` does.
 *
 * @example app.register(viewEngine(new XsltEngine({ root: 'views' })));
 */
export function viewEngine(engine?: XsltEngine): FastifyPluginAsync {
  checkEngine(engine);
  async function page(target: FastifyReply, view: View, model: unknown, options?: ViewOptions): Promise<unknown> {
    const reply = await renderView(engine, view, withLocals(view, model, target.locals, engine), options);
    applyHeaders(reply, headersOf(target));
    return payloadOf(reply, target) ?? '';
  }
  return shared(async (app) => {
    if (!app.hasReplyDecorator('locals')) app.decorateReply('locals', null);
    app.addHook('onRequest', async (_request, reply) => void (reply.locals ??= {}));
    app.decorateReply('viewAsync', function (view, model, options) {
      return page(this, view, model, { ...options, encoding: 'UTF-8', stream: false }) as Promise<string>;
    });
    app.decorateReply('view', function (view, model, options) {
      const deliver = (payload: unknown): void => void this.send(payload);
      page(this, view, model, options).then(deliver, deliver);
      return this;
    });
  });
}

/**
 * A plugin that renders XML with an `xml-stylesheet` instruction for clients that prefer HTML.
 *
 * @example app.register(xmlStylesheets(new XsltEngine({ root: 'public' })));
 */
export function xmlStylesheets(engine?: XsltEngine): FastifyPluginAsync {
  checkEngine(engine);
  const begun = new WeakMap<FastifyRequest, { styling: Styling; unmask(): void }>();
  return shared(async (app) => {
    app.addHook('onRequest', async (request, reply) => {
      const styling = new Styling(engine, request.raw);
      // The route has been chosen, and @fastify/static looks at the method before it names a type.
      const needsBody = (): boolean =>
        reply.hasHeader('content-type') ? styling.mayRender(reply.statusCode, headersOf(reply)) : styling.asksAsGet;
      begun.set(request, { styling, unmask: disguise(request.raw, styling, needsBody) });
    });
    app.addHook('onSend', async (request, reply, payload) => {
      // An earlier hook may have answered before ours ran.
      const { styling = new Styling(engine, request.raw), unmask } = begun.get(request) ?? {};
      unmask?.();
      const { status, body } = await styling.finish(reply.statusCode, headersOf(reply), payload);
      if (status !== reply.statusCode) reply.code(status);
      if (body !== payload) return body && asBuffer(body as Uint8Array);
      if (!styling.asksAsGet || !isStream(body)) return body;
      discard(body);
      return Readable.from([]);
    });
  });
}
