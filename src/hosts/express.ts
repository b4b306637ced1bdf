import type { ServerResponse } from 'node:http';
import { watchModel } from '../adapters/early-failures.js';
import type { Reply } from '../results/reply.js';
import { withLocals } from '../results/serving/locals.js';
import { renderView } from '../results/serving/view.js';
import { checkEngine } from '../results/shared-engine.js';
import type { View, ViewOptions } from '../results/view.js';
import { XsltEngine } from '../xslt/engine.js';

import { send } from './node.js';

export { send, xmlStylesheets } from './node.js';

/** The key under which `sendView` asks for the whole reply. */
const ASK = '_xsltView';

/** The value under that key. It is a class, because a model parsed from a request cannot forge an instance of one. */
class WholeReply {
  constructor(readonly options: ViewOptions) {}
}

/** Express mixes these into the model. The model can override them, so nothing is taken from them. */
function isOfExpress([key, value]: [string, unknown]): boolean {
  if (key === 'settings') return typeof (value as { view?: unknown } | null)?.view === 'function';
  return key === 'cache' ? typeof value === 'boolean' : key === '_locals' || key === ASK;
}

const withoutExpress = (model: object): object =>
  Object.fromEntries(Object.entries(model).filter((entry) => !isOfExpress(entry)));

/** Gives the engine for the view folders, which are known only when a view is rendered. */
function enginesByFolders(engine?: XsltEngine): (root: string | string[] | undefined) => XsltEngine | undefined {
  const engines = new Map<string, XsltEngine>();
  return (root) => {
    if (root === undefined) return engine;
    const key = [root].flat().join('\0');
    if (!engines.has(key)) engines.set(key, engine?.withDefaultRoot(root) ?? new XsltEngine({ root }));
    return engines.get(key);
  };
}

type Callback = (error: unknown, rendered?: string) => void;

/** The part of Express's response that `sendView` uses, so that these types need no `@types/express`. */
interface ViewResponse extends ServerResponse {
  render(name: string, model: object, callback: (error: Error | null, rendered: unknown) => void): void;
  send(body: unknown): unknown;
  locals?: object;
  app?: { locals?: object };
}

/**
 * The view engine for Express 4 and 5. An engine without a `root` reads below the application's view folders.
 *
 * @example app.engine('xsl', viewEngine());
 */
export function viewEngine(engine?: XsltEngine): (path: string, options: object, callback: Callback) => void {
  checkEngine(engine);
  const engineFor = enginesByFolders(engine);
  return function (this: { root?: string | string[] } | undefined, path, options, callback) {
    const asked = (options as Record<string, unknown>)[ASK];
    const whole = asked instanceof WholeReply;
    const model = withoutExpress(options);
    // Express sends a string as HTML in UTF-8, so the page must not declare anything else.
    renderView(engineFor(this?.root), path, model, whole ? asked.options : { encoding: 'UTF-8' }, !whole)
      .then((reply) => callback(null, (whole ? reply : reply.body) as string))
      .catch(callback);
  };
}

/**
 * Like `response.render`, which always says HTML in UTF-8, but with the media type and encoding of `xsl:output`.
 * It also takes a precompiled stylesheet, and the options of a render. A failure goes to the application's error handlers.
 *
 * @example app.get('/feed', (request, response) => sendView(response, 'feed.xsl', { posts }));
 */
export function sendView(response: ViewResponse, view: View, model: object = {}, options: ViewOptions = {}): void {
  const { next } = response.req as unknown as { next: (error: unknown) => void };
  const deliver = ({ headers, body }: Reply): void => {
    if (body instanceof ReadableStream) send(response, { status: response.statusCode, headers, body }).catch(next);
    else response.setHeader('content-type', headers['content-type']).send(Buffer.from(body as string | Uint8Array));
  };
  if (typeof view !== 'string') {
    // Express looks up every view as a file, so a precompiled stylesheet bypasses it.
    const locals = withoutExpress({ ...response.app?.locals, ...response.locals });
    return void renderView(undefined, view, withLocals(view, model, locals), options)
      .then(deliver)
      .catch(next);
  }
  // If Express does not find the view, the model never reaches a render.
  if (options.stream) watchModel(model);
  response.render(view, { ...model, [ASK]: new WholeReply(options) }, (error, rendered) => {
    if (error) next(error);
    // A string is the page of another view engine.
    else if (typeof rendered === 'string') response.send(rendered);
    else deliver(rendered as Reply);
  });
}
