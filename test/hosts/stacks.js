import { ServerResponse } from 'node:http';
import fastifyCompress from '@fastify/compress';
import fastifyCookie from '@fastify/cookie';
import fastifyCors from '@fastify/cors';
import fastifyEtag from '@fastify/etag';
import fastifySession from '@fastify/session';
import fastifyStatic from '@fastify/static';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import koaCors from '@koa/cors';
import compression from 'compression';
import cors from 'cors';
import expressNewest from 'express';
import expressOldest from 'express-oldest';
import session from 'express-session';
import express4 from 'express4';
import FastifyNewest from 'fastify';
import FastifyOldest from 'fastify-oldest';
import fastify4Compress from 'fastify4-compress';
import fastify4Cors from 'fastify4-cors';
import fastify4Etag from 'fastify4-etag';
import fastify4Static from 'fastify4-static';
import { getRequestListener as getRequestListener2 } from 'hono-node-server2';
import KoaNewest from 'koa';
import koaCompress from 'koa-compress';
import koaCompress3 from 'koa-compress3';
import conditionalGet from 'koa-conditional-get';
import koaEtag from 'koa-etag';
import KoaOldest from 'koa-oldest';
import koaSession from 'koa-session';
import koaStatic from 'koa-static';
import Koa2 from 'koa2';
import * as expressHost from '../../src/hosts/express.js';
import * as fastifyHost from '../../src/hosts/fastify.js';
import * as honoHost from '../../src/hosts/hono.js';
import * as koaHost from '../../src/hosts/koa.js';

// One application on each host, under compression, CORS, ETags and sessions. `/view` renders a view, `/reply/…` sends
// what `answer` gives, and all else is a static file. `arrange` puts `xmlStylesheets` before or after the middleware.

const SECRET = 'a secret of more than thirty-two characters';
const report = (error) => `handled ${error.code}`;

const onExpress =
  (express) =>
  ({ engine, root, model, answer, arrange }) => {
    const app = express().engine('xsl', expressHost.viewEngine(engine)).set('views', root);
    const sessions = session({ secret: SECRET, resave: false, saveUninitialized: true });
    const others = [compression(), cors({ origin: true }), sessions];
    for (const middleware of arrange(expressHost.xmlStylesheets(engine), others)) app.use(middleware);
    app.get('/view', (_, response) => expressHost.sendView(response, 'page.xsl', model));
    app.get('/reply/:name', (request, response, next) =>
      answer(request.params.name, request)
        .then((reply) => expressHost.send(response, reply))
        .catch(next),
    );
    app.use(express.static(root));
    app.use((error, _request, response, _next) => response.headersSent || response.status(500).send(report(error)));
    return app;
  };

const onFastify =
  (Fastify, compress, allow, etag, files, withSessions) =>
  async ({ engine, root, model, answer, arrange }) => {
    const app = Fastify().register(fastifyHost.viewEngine(engine));
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(report(error)));
    const others = [[compress], [allow, { origin: true }], [etag]];
    if (withSessions) others.push([fastifyCookie], [fastifySession, { secret: SECRET, cookie: { secure: false } }]);
    for (const [plugin, options] of arrange([fastifyHost.xmlStylesheets(engine)], others)) {
      await app.register(plugin, options);
    }
    app.get('/view', (_, reply) => reply.view('page', model));
    app.get('/reply/:name', async (request, reply) =>
      fastifyHost.send(reply, await answer(request.params.name, request)),
    );
    await app.register(files, { root });
    await app.ready();
    return app.routing;
  };

const onKoa =
  (Koa, compress) =>
  ({ engine, root, model, answer, arrange }) => {
    const app = Object.assign(new Koa(), { silent: true, keys: [SECRET] });
    app.use((ctx, next) => next().catch((error) => Object.assign(ctx, { status: 500, body: report(error) })));
    const visit = (ctx, next) => ((ctx.session.seen = true), next());
    const allow = koaCors({ origin: (ctx) => ctx.get('origin') });
    const others = [compress(), allow, conditionalGet(), koaEtag(), koaSession(app), visit];
    for (const middleware of arrange(koaHost.xmlStylesheets(engine), others)) app.use(middleware);
    app.use(koaHost.viewEngine(engine));
    app.use(async (ctx, next) => {
      if (ctx.path === '/view') return ctx.render('page', model);
      return ctx.path.startsWith('/reply/') ? koaHost.send(ctx, await answer(ctx.path.slice(7), ctx.request)) : next();
    });
    return app.use(koaStatic(root)).callback();
  };

const onHono =
  (name, listenerFor) =>
  async ({ engine, root, model, answer, arrange }) => {
    const parts = await Promise.all(['', '/compress', '/cors', '/etag', '/cookie'].map((part) => import(name + part)));
    const { Hono, compress, cors: allow, etag, setCookie } = Object.assign({}, ...parts);
    const app = new Hono().onError((error, c) => c.text(report(error), 500));
    const visit = (c, next) => (setCookie(c, 'session', '1'), next());
    const others = [compress(), allow({ origin: (origin) => origin }), etag(), visit];
    app.use(...arrange(honoHost.xmlStylesheets(engine), others), honoHost.viewEngine(engine));
    app.get('/view', (c) => c.render('page', model));
    app.get('/reply/:name', async (c) => honoHost.send(c, await answer(c.req.param('name'), c.req.raw)));
    // After its cors(), Hono 4.0 would send every static file as text.
    app.use((c, next) => (c.res.headers.delete('content-type'), next()));
    app.use(serveStatic({ root }));
    // As in production, this puts the server's own Request and Response in place of the global ones.
    return listenerFor(app.fetch);
  };

export const STACKS = Object.entries({
  'Express 4.0': onExpress(expressOldest),
  'Express 4': onExpress(express4),
  'Express 5': onExpress(expressNewest),
  'Fastify 4.0': onFastify(FastifyOldest, fastify4Compress, fastify4Cors, fastify4Etag, fastify4Static, false),
  'Fastify 5': onFastify(FastifyNewest, fastifyCompress, fastifyCors, fastifyEtag, fastifyStatic, true),
  // It reads a property of responses that Node 24 no longer has.
  ...('_headers' in ServerResponse.prototype && { 'Koa 2.0': onKoa(KoaOldest, koaCompress3) }),
  'Koa 2': onKoa(Koa2, koaCompress),
  'Koa 3': onKoa(KoaNewest, koaCompress),
  'Hono 4.0': onHono('hono-oldest', getRequestListener),
  'Hono 4 on its server 1': onHono('hono', getRequestListener),
  'Hono 4 on its server 2': onHono('hono', getRequestListener2),
});
