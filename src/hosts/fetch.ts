import { checkHeaders, type Reply } from '../results/reply.js';
import { bodyOf } from '../results/serving/body.js';
import { disguised, styleResponse } from '../results/serving/styled-response.js';
import { Styling } from '../results/serving/styling.js';
import { checkEngine } from '../results/shared-engine.js';
import type { XsltEngine } from '../xslt/engine.js';

/**
 * Makes a `Response` of a reply.
 *
 * @example export const GET = () => toResponse(page.execute(model));
 */
export function toResponse(reply: Reply): Response {
  const body = bodyOf(reply) as BodyInit | null;
  // The Response of @hono/node-server 1 forgets later changes to its headers, unless they are given as Headers.
  return new Response(body, { status: reply.status, headers: new Headers(checkHeaders(reply.headers)) });
}

/**
 * Gives a function that renders XML with an `xml-stylesheet` instruction for clients that prefer HTML. URL paths are
 * looked up below the engine's `root`. It takes the handler, or the response that the handler has given; only with
 * the handler can it get the XML for HEAD and for a browser that holds the XML in its cache.
 *
 * @example const styled = xmlStylesheets(engine); return styled(request, handle);
 */
export function xmlStylesheets(
  engine?: XsltEngine,
): (request: Request, response: Response | ((request: Request) => Response | Promise<Response>)) => Promise<Response> {
  checkEngine(engine);
  return async (request, answer) => {
    const styling = new Styling(engine, request);
    return styleResponse(typeof answer === 'function' ? await answer(disguised(request, styling)) : answer, styling);
  };
}
