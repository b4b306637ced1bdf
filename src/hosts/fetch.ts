import { checkHeaders, type Reply } from '../results/reply.js';
import { bodyOf } from '../results/serving/body.js';
import { mayBeStyled, styleXml } from '../results/serving/styled-xml.js';
import { checkEngine } from '../results/shared-engine.js';
import type { XsltEngine } from '../xslt/engine.js';

/**
 * Makes a `Response` of a reply.
 *
 * @example export const GET = () => toResponse(page.execute(model));
 */
export function toResponse(reply: Reply): Response {
  return new Response(bodyOf(reply) as BodyInit | null, { status: reply.status, headers: checkHeaders(reply.headers) });
}

/**
 * Gives a function that renders XML with an `xml-stylesheet` instruction for clients that prefer HTML. URL paths are
 * looked up below the engine's `root`.
 *
 * @example const styled = xmlStylesheets(engine); return styled(request, await handle(request));
 */
export function xmlStylesheets(engine?: XsltEngine): (request: Request, response: Response) => Promise<Response> {
  checkEngine(engine);
  return async (request, response) => {
    if (!response.headers.get('content-type')?.includes('xml')) return response;
    // The headers of a fetched response cannot be changed.
    const headers = new Headers(response.headers);
    const { status, statusText, body } = response;
    const styled = mayBeStyled(engine, request, status, headers) && body !== null;
    const sent = styled ? await styleXml(engine, request, headers, body) : body;
    return new Response(sent as BodyInit | null, { status, statusText, headers });
  };
}
