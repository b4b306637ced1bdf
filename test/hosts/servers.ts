import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import * as expressHost from '../../src/hosts/express.js';
import * as fastifyHost from '../../src/hosts/fastify.js';
import * as fetchHost from '../../src/hosts/fetch.js';
import * as honoHost from '../../src/hosts/hono.js';
import * as koaHost from '../../src/hosts/koa.js';
import * as nodeHost from '../../src/hosts/node.js';
import { type Reply, type XsltEngine, XSLTResult } from '../../src/index.js';
import type { RequestLike } from '../../src/results/index.js';

/**
 * The same application on each host. `/view?name=` renders `model` in the host's own way, any other path sends what
 * `answer` gives, and the host's error handling answers 500 with the code of the error.
 */
interface Application {
  engine: XsltEngine;
  model: object;
  options?: { stream: boolean };
  answer(request: RequestLike): Promise<Reply>;
}

const viewName = (url: string) => new URL(url, 'http://localhost').searchParams.get('name');
const report = (error) => `handled ${error.code}`;

function onNode({ engine, model, options, answer }: Application): RequestListener {
  const styled = nodeHost.xmlStylesheets(engine);
  return (request, response) => {
    const onError = (error) => response.headersSent || response.writeHead(500).end(report(error));
    const name = viewName(request.url);
    styled(request, response, (error) => {
      if (error) return onError(error);
      const reply = name
        ? new XSLTResult({ engine, stylesheetLocation: name, ...options }).executeAsync(model)
        : answer(request);
      reply.then((reply) => nodeHost.send(response, reply)).catch(onError);
    });
  };
}

function onFetch({ engine, model, options, answer }: Application) {
  const styled = fetchHost.xmlStylesheets(engine);
  return getRequestListener(
    async (request) => {
      const name = viewName(request.url);
      const reply = name
        ? new XSLTResult({ engine, stylesheetLocation: name, ...options }).executeAsync(model)
        : answer(request);
      return styled(request, fetchHost.toResponse(await reply));
    },
    { errorHandler: (error) => new Response(report(error), { status: 500 }), overrideGlobalObjects: false },
  );
}

const onExpress =
  (express) =>
  ({ engine, model, options, answer }: Application) =>
    express()
      .engine('xsl', expressHost.viewEngine(engine))
      .set('views', engine.loader.roots[0])
      .use(expressHost.xmlStylesheets(engine))
      .get('/view', (request, response) => expressHost.sendView(response, request.query.name, model, options))
      .use((request, response, next) =>
        answer(request)
          .then((reply) => expressHost.send(response, reply))
          .catch(next),
      )
      .use((error, _request, response, _next) => response.headersSent || response.status(500).send(report(error)));

async function onFastify({ engine, model, options, answer }: Application) {
  const app = Fastify().register(fastifyHost.viewEngine(engine)).register(fastifyHost.xmlStylesheets(engine));
  app.setErrorHandler((error, _request, reply) => reply.code(500).send(report(error)));
  app.get('/view', (request, reply) => reply.view(request.query.name, model, options));
  app.get('/*', async (request, reply) => fastifyHost.send(reply, await answer(request)));
  await app.ready();
  return app.routing;
}

function onKoa({ engine, model, options, answer }: Application) {
  return Object.assign(new Koa(), { silent: true })
    .use((ctx, next) => next().catch((error) => Object.assign(ctx, { status: 500, body: report(error) })))
    .use(koaHost.viewEngine(engine))
    .use(koaHost.xmlStylesheets(engine))
    .use(async (ctx) =>
      ctx.query.name ? ctx.render(ctx.query.name, model, options) : koaHost.send(ctx, await answer(ctx.request)),
    )
    .callback();
}

function onHono({ engine, model, options, answer }: Application) {
  const app = new Hono()
    .onError((error, c) => c.text(report(error), 500))
    .use(honoHost.viewEngine(engine), honoHost.xmlStylesheets(engine))
    .get('/view', (c) => c.render(c.req.query('name'), model, options))
    .get('*', async (c) => honoHost.send(c, await answer(c.req.raw)));
  return getRequestListener(app.fetch, { overrideGlobalObjects: false });
}

export const HOSTS = Object.entries({
  'node:http': onNode,
  Fetch: onFetch,
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  Fastify: onFastify,
  Koa: onKoa,
  Hono: onHono,
});

/** Serves on a free port of the loopback interface. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    get: (path: string, init?: RequestInit) => fetch(url + path, { redirect: 'manual', ...init }),
    close: () => void server.close().closeAllConnections(),
  };
}

/** A stream without an end, which counts the bytes that were taken from it. */
export function endless() {
  const chunk = Buffer.alloc(65_536);
  const source = new Readable({
    read() {
      source.taken += chunk.length;
      this.push(chunk);
    },
  });
  return Object.assign(source, { taken: 0 });
}
