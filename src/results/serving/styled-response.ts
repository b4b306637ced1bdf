import { discard } from './body.js';
import type { Styling } from './styling.js';

/** The request as the handler must see it to give the XML whole. */
export function disguised(request: Request, { hidden, asksAsGet }: Styling): Request {
  const names = Object.keys(hidden);
  if (names.length === 0 && !asksAsGet) return request;
  const headers = new Headers(request.headers);
  for (const name of names) headers.delete(name);
  const changes = { headers, method: asksAsGet ? 'GET' : request.method };
  try {
    return new Request(request, changes);
  } catch {
    // The requests of some servers only look like a Request.
    return new Request(request.url, { ...changes, signal: request.signal });
  }
}

/** The response to send in place of the handler's. One that needs no change is handed back untouched. */
export async function styleResponse(response: Response, styling: Styling): Promise<Response> {
  const isDisguised = styling.asksAsGet || Object.keys(styling.hidden).length > 0;
  if (!isDisguised && !styling.varies(response.status, response.headers)) return response;
  // The headers of a fetched response cannot be changed.
  const headers = new Headers(response.headers);
  const { status, body } = await styling.finish(response.status, headers, response.body);
  const statusText = status === response.status ? response.statusText : undefined;
  if (styling.asksAsGet) discard(body);
  return new Response(styling.asksAsGet ? null : (body as BodyInit | null), { status, statusText, headers });
}
